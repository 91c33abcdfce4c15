package org.arboretum.family.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.tree.Assets;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The algorithm: where the forks are, and that they stay inside and spread evenly. */
class FillingTest {
    private static final int OUTLINES = Integer.getInteger("outlines", 300);

    @Test
    void theRectangleForksAtItsCheckValues() {
        Branch trunk = grow("window?outline=-0.8,0,0.8,0,0.8,1.7,-0.8,1.7&stem=0,0")
                .branches
                .get(0);
        assertAt(trunk.start(), 0, 0);
        assertAt(trunk.end(), 0, 0.566667);
        assertAt(trunk.left().end(), -0.266667, 0.755556);
        assertAt(trunk.right().end(), 0.266667, 0.755556);
    }

    /** From a corner the chord is the median, which holds the centroid (1, 1). */
    @Test
    void aTriangleForksTwoThirdsOfTheWayToItsCentroid() {
        Branch trunk = grow("window?outline=0,0,3,0,0,3&stem=3,0").branches.get(0);
        assertAt(trunk.chordEnd(), 0, 1.5);
        assertAt(trunk.end(), 5.0 / 3, 2.0 / 3);
    }

    /**
     * From (1, 0) in the triangle of area 8, the chord to (4/3, 8/3) cuts off half. The paper's fork, (11/9, 8/9),
     * is off that chord, and its foot is 22/65 of the way along.
     */
    @Test
    void aForkThatMissesItsChordMovesToTheNearestPointOfIt() {
        Branch trunk = grow("window?outline=0,0,4,0,0,4&stem=1,0").branches.get(0);
        assertAt(trunk.chordEnd(), 4.0 / 3, 8.0 / 3);
        assertAt(trunk.end(), 1 + 22.0 / 65 / 3, 22.0 / 65 * 8 / 3);
    }

    @Test
    void everyPieceOfAConvexOutlineIsHalvedUntilItIsUnderTheBound() {
        for (int seed = 0; seed < OUTLINES / 3; seed++) {
            Random random = new Random(seed);
            Skeleton skeleton = grow(RandomOutlines.tree(RandomOutlines.convex(random), random, "area=0.01"));
            assertThat(skeleton.branches).as("seed %d", seed).hasSize(255);
            for (Branch branch : skeleton.branches) {
                assertThat(branch.piece().area() * Math.pow(2, branch.depth()))
                        .isCloseTo(skeleton.window.area(), withinPercentage(1e-4));
            }
        }
    }

    @Test
    void aPieceExactlyAtTheBoundStillForks() {
        assertThat(grow("window?outline=hexagon&area=0.25").branches).hasSize(15);
        assertThat(grow("window?outline=hexagon&area=0.26").branches).hasSize(7);
        assertThat(grow("window?outline=hexagon&depth=2").branches).hasSize(7);
    }

    @Test
    void noBranchLeavesARandomOutline() {
        for (int seed = 0; seed < OUTLINES; seed++) {
            Skeleton skeleton = random(seed, "area=0.005");
            Shape inside = RandomOutlines.shape(skeleton.window);
            List<Line2D> edges = IntStream.range(0, skeleton.window.size())
                    .mapToObj(i -> RandomOutlines.line(skeleton.window.corner(i), skeleton.window.corner(i + 1)))
                    .toList();
            for (Branch branch : skeleton.branches) {
                Point start = branch.start().towards(branch.end(), branch.depth() == 0 ? 1e-3 : 0);
                Line2D line = RandomOutlines.line(start, branch.end());
                if (!inside.contains(line.getP2()) || edges.stream().anyMatch(line::intersectsLine)) {
                    throw new AssertionError("With seed " + seed + " a branch leaves for " + branch.end());
                }
            }
        }
    }

    @Test
    void theTipsShareARandomOutlineWithNoGapOrOverlapAndNoneIsOverTheBound() {
        for (int seed = 0; seed < OUTLINES / 3; seed++) {
            Skeleton skeleton = random(seed, "area=0.01");
            List<Branch> tips = tips(skeleton);
            assertThat(tips.size()).as("seed %d", seed).isBetween(128, 128 + 2 * skeleton.window.size());
            for (Branch tip : tips) {
                assertThat(tip.piece().area() / skeleton.window.area()).isStrictlyBetween(0.0, 0.01);
            }
            List<Shape> pieces =
                    tips.stream().map(tip -> RandomOutlines.shape(tip.piece())).toList();
            Shape inside = RandomOutlines.shape(skeleton.window);
            Random random = new Random(-seed - 1);
            Box box = skeleton.window.box();
            for (int probe = 0; probe < 40; probe++) {
                double x = box.x0() + box.width() * random.nextDouble();
                double y = box.y0() + box.height() * random.nextDouble();
                assertThat(pieces.stream().filter(piece -> piece.contains(x, y)).count())
                        .as("seed %d", seed)
                        .isEqualTo(inside.contains(x, y) ? 1 : 0);
            }
        }
    }

    /** A disc of 2% of the window should hold about 2% of the tips, wherever it lies inside. */
    @ParameterizedTest
    @MethodSource("shapes")
    void tipsAreSpreadEvenlyOverEveryBuiltInShape(String shape) {
        Skeleton skeleton = grow("window?area=0.0005&outline=" + shape);
        List<Branch> tips = tips(skeleton);
        Polygon window = skeleton.window;
        double radius = Math.sqrt(0.02 * window.area() / Math.PI);
        Random random = new Random(1);
        for (int discs = 0; discs < 60; ) {
            Point centre = new Point(2 * random.nextDouble() - 1, 2 * random.nextDouble());
            if (window.contains(centre) && window.clears(centre, centre, radius)) {
                discs++;
                long held = tips.stream()
                        .filter(tip -> tip.end().distance(centre) < radius)
                        .count();
                assertThat(held / (0.02 * tips.size())).as("at %s", centre).isBetween(0.75, 1.25);
            }
        }
    }

    @Test
    void diametersKeepThePowerLawAtEveryForkEvenWherePiecesAreUnequal() {
        int unequal = 0;
        for (int seed = 0; seed < 40; seed++) {
            double exponent = 1 + seed % 5 / 2.0;
            Skeleton skeleton = random(seed, "area=0.01&exponent=" + exponent);
            for (Branch branch : skeleton.branches) {
                if (branch.forks()) {
                    double left = skeleton.diameter(branch.left());
                    double right = skeleton.diameter(branch.right());
                    assertThat(Math.pow(left, exponent) + Math.pow(right, exponent))
                            .isCloseTo(Math.pow(skeleton.diameter(branch), exponent), withinPercentage(1e-9));
                    unequal += Math.abs(left / right - 1) > 0.1 ? 1 : 0;
                }
            }
        }
        assertThat(unequal).isPositive();
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aSymmetricWindowGetsASymmetricTree(String shape) {
        List<Point> ends =
                grow("window?area=0.01&outline=" + shape + (shape.equals("ell") ? "&stem=-1,0" : "")).branches.stream()
                        .map(Branch::end)
                        .toList();
        for (Point end : ends) {
            Point mirrored = shape.equals("ell") ? new Point(end.y() - 1, end.x() + 1) : new Point(-end.x(), end.y());
            assertThat(ends.stream().mapToDouble(mirrored::distance).min().orElseThrow())
                    .isLessThan(0.005);
        }
    }

    static List<String> shapes() {
        return Window.SHAPES;
    }

    private static List<Branch> tips(Skeleton skeleton) {
        return skeleton.branches.stream().filter(branch -> !branch.forks()).toList();
    }

    private static Skeleton random(int seed, String values) {
        Random random = new Random(seed * 7919L);
        return grow(RandomOutlines.tree(RandomOutlines.any(random), random, values));
    }

    private static Skeleton grow(String text) {
        return grow(Link.parse(text).tree());
    }

    private static Skeleton grow(Tree tree) {
        return new Skeleton(tree, Window.of(tree, Assets.NONE), new GrowthCache());
    }

    private static void assertAt(Point point, double x, double y) {
        assertThat(new double[] {point.x(), point.y()}).containsExactly(new double[] {x, y}, within(1e-6));
    }
}
