package org.arboretum.family.branching;

import static org.arboretum.family.branching.PaperGrids.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arboretum.family.branching.Bars.Bar;
import org.arboretum.link.Link;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;

class ConstructionTest {
    @Property(tries = 60, seed = "1")
    void childrenMeetTheirParentsCornersAndShareItsCrossSection(@ForAll(supplier = RandomTrees.class) Tree tree) {
        List<Bar> bars = Bars.of(tree);
        int depth = tree.whole(BranchingFamily.DEPTH);

        assertThat(bars).hasSize((2 << depth) - 1);
        checkForks(tree, bars, 0, depth);
    }

    @Property(tries = 60, seed = "2")
    void everyBranchIsWhereThePapersFormulasPutIt(@ForAll(supplier = RandomTrees.class) Tree tree) {
        List<Bar> bars = Bars.of(tree);
        List<double[]> plain = new ArrayList<>();
        new PlainTree(tree).visit((x0, y0, x1, y1, level) -> plain.add(new double[] {x0, y0, x1, y1, level}));

        assertThat(bars).hasSameSizeAs(plain);
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double[] expected = plain.get(i);
            double[] found = {bar.x(), bar.y(), bar.x() + bar.dx(), bar.y() + bar.dy(), expected[4]};
            assertThat(found).containsExactly(expected, within(1e-8));
            double green = 255 * expected[4] / tree.whole(BranchingFamily.DEPTH);
            assertThat(bar.colour() & 0xffff00ff).isEqualTo(0xff000000);
            assertThat((double) (bar.colour() >> 8 & 0xff)).isCloseTo(green, within(0.5001));
        }
    }

    @Property(tries = 40, seed = "3")
    void aDeeperTreeExtendsTheShallowerOne(@ForAll(supplier = RandomTrees.class) Tree tree) {
        Tree deeper = tree.with("depth", "" + (tree.whole(BranchingFamily.DEPTH) + 2));

        assertThat(places(deeper)).containsSubsequence(places(tree));
    }

    @Property(tries = 100, seed = "4")
    void theTextFormRoundTrips(@ForAll(supplier = RandomTrees.class) Tree tree) {
        Tree read = Link.parse(tree.text()).tree();

        assertThat(read.text()).isEqualTo(tree.text());
        assertThat(Bars.of(read)).isEqualTo(Bars.of(tree));
    }

    @Property(tries = 30, seed = "5")
    void theListedDiametersHoldTheDrawnWidthsDownToTheThickestThatTheDepthLeavesOut(
            @ForAll(supplier = RandomTrees.class) Tree tree) {
        Rule rule = new Rule(tree);
        double[] listed = tree.grow(Assets.NONE).diameters();
        Arrays.sort(listed);
        double leftOut = rule.large < 1 ? Math.pow(rule.large, rule.depth + 1) : 0;
        double bound = Math.max(leftOut * (1 + 1e-7), listed[0] * (1 - 1e-7));
        double[] drawn = Bars.of(tree).stream()
                .mapToDouble(Bar::width)
                .filter(width -> width > bound)
                .sorted()
                .toArray();

        assertThat(Arrays.stream(listed).filter(width -> width > bound).toArray())
                .isNotEmpty()
                .containsExactly(drawn, within(1e-10));
    }

    @Example
    void forksFlipHalfOfTheTime() {
        List<Bar> bars = Bars.of(tree("b=2&depth=15"));
        int forks = (1 << 15) - 1;

        // Four standard deviations of a fair coin.
        assertThat((double) largerOnTheLeft(bars, 0, 15)).isCloseTo(forks / 2.0, within(2 * Math.sqrt(forks)));
        assertThat(largerOnTheLeft(Bars.of(tree("b=2&depth=15&flip=off")), 0, 15))
                .isEqualTo(forks);
    }

    private static int largerOnTheLeft(List<Bar> bars, int at, int remaining) {
        if (remaining == 0) {
            return 0;
        }
        int right = at + (1 << remaining);
        return (bars.get(at + 1).width() > bars.get(right).width() ? 1 : 0)
                + largerOnTheLeft(bars, at + 1, remaining - 1)
                + largerOnTheLeft(bars, right, remaining - 1);
    }

    private static List<List<Double>> places(Tree tree) {
        return Bars.of(tree).stream()
                .map(bar -> List.of(bar.x(), bar.y(), bar.dx(), bar.dy()))
                .toList();
    }

    private static void checkForks(Tree tree, List<Bar> bars, int at, int remaining) {
        if (remaining == 0) {
            return;
        }
        Bar parent = bars.get(at);
        Bar left = bars.get(at + 1);
        Bar right = bars.get(at + (1 << remaining));
        double squares = left.width() * left.width() + right.width() * right.width();
        double between = Math.atan2(
                right.dx() * left.dy() - right.dy() * left.dx(), right.dx() * left.dx() + right.dy() * left.dy());

        assertThat(left.corner(0, 0)).containsExactly(parent.corner(0, 1), within(1e-10));
        assertThat(right.corner(1, 0)).containsExactly(parent.corner(1, 1), within(1e-10));
        assertThat(squares / (parent.width() * parent.width())).isCloseTo(tree.number(BranchingFamily.V), within(1e-9));
        assertThat(Math.toDegrees(between)).isCloseTo(tree.number(BranchingFamily.ANGLE), within(1e-7));
        checkForks(tree, bars, at + 1, remaining - 1);
        checkForks(tree, bars, at + (1 << remaining), remaining - 1);
    }
}
