package org.arboretum.family.plant;

import static org.arboretum.tree.Figures.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.arboretum.family.plant.artwork.Branch;
import org.arboretum.family.plant.artwork.Plant;
import org.arboretum.family.plant.artwork.Species;
import org.arboretum.family.plant.growth.Fate;
import org.arboretum.family.plant.growth.Growth;
import org.arboretum.tree.Model;
import org.arboretum.tree.PathHash;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowthTest {
    @ParameterizedTest
    @CsvSource({"2, 10, 4095, 2048", "3, 4, 364, 243", "4, 2, 85, 64", "5, 1, 31, 25"})
    void certainForkingGivesThePerfectTree(int children, int last, String nodes, String tips) {
        Model model = Plants.model("p1=1&children=" + children + "&steps=" + last);
        assertThat(figure(model, "nodes")).isEqualTo(nodes);
        assertThat(figure(model, "expectedNodes")).isEqualTo(nodes);
        assertThat(figure(model, "living")).isEqualTo(tips);
        assertThat(figure(model, "levels")).isEqualTo(Integer.toString(last + 2));
    }

    @Test
    void thePerfectTreeIsSelfSimilarOnThePage() {
        Plant plant = Plants.plant("p1=1&steps=6&angle=30&shrink=0.7&jitter=0&curve=0&droop=0", 5);
        assertSelfSimilar(plant.trunk, 0, 0, Math.PI / 2, 1);
    }

    /** The means are 1 + c·p1·(m^11 − 1)/(m − 1) with m = c·p1 + p3, and for ageing odds the same sum step by step. */
    @ParameterizedTest
    @CsvSource({"'', 75.6967", "children=3&p1=0.3&p2=0.2, 89.8652", "leader=on, 75.6967", "odds=ageing, 44.6465"})
    void nodeCountsOverManySeedsMatchTheirExpectation(String values, double expected) {
        Species species = new Species(Plants.tree(values));
        int seeds = 16_000;
        double sum = 0;
        double squares = 0;
        for (int seed = 0; seed < seeds; seed++) {
            double nodes = new Growth(species.odds, species.children, species.leader, PathHash.root(seed)).nodes.size();
            sum += nodes;
            squares += nodes * nodes;
        }
        double mean = sum / seeds;
        double standardError = Math.sqrt((squares / seeds - mean * mean) / seeds);
        assertThat(standardError).isLessThan(0.012 * expected);
        assertThat(mean).isCloseTo(expected, within(3.5 * standardError));
        assertThat(species.odds.expectedNodes(species.children)).isCloseTo(expected, within(1e-3));
    }

    @Test
    void ageingOddsLeaveNothingAlive() {
        for (int seed = 0; seed < 50; seed++) {
            assertThat(Plants.plant("odds=ageing", seed).growth.nodes).allMatch(node -> node.died <= 10);
        }
    }

    @Test
    void everyForkHasOneLeaderThatKeepsItsLevelAndDirection() {
        Branch branch = Plants.plant("p1=1&steps=5&children=3&leader=on&curve=0", 2).trunk;
        for (int fork = 0; fork <= 5; fork++) {
            assertThat(branch.children).extracting(child -> child.node.level).containsExactlyInAnyOrder(1, 2, 2);
            branch = branch.children.stream()
                    .filter(child -> child.node.level == 1)
                    .findFirst()
                    .orElseThrow();
            assertThat(branch.endX).isCloseTo(0, within(1e-12));
        }
    }

    @Test
    void everyForkKeepsLeonardosRule() {
        assertKeepsArea(Plants.plant("children=3", 1).trunk);
        assertThat(Plants.model("p1=1&steps=2&thickness=0.4").diameters())
                .hasSize(15)
                .startsWith(new double[] {0.4, 0.2828, 0.2828, 0.2}, within(1e-4));
    }

    @Test
    void styleAndAngleKeepTheSamePlant() {
        assertThat(Plants.history(Plants.plant("angle=80&jitter=30&curve=5&leaf=oak&flower=bell&stems=random", 1)))
                .hasSizeGreaterThan(50)
                .isEqualTo(Plants.history(Plants.plant("", 1)));
    }

    @Test
    void moreStepsOnlyAddToAPlantWithConstantOdds() {
        List<Integer> young = Plants.plant("steps=8", 1).growth.nodes.stream()
                .map(node -> node.hash)
                .toList();
        List<Integer> old = Plants.plant("steps=12", 1).growth.nodes.stream()
                .map(node -> node.hash)
                .toList();
        assertThat(old).hasSizeGreaterThan(young.size()).startsWith(young.toArray(Integer[]::new));
    }

    @Test
    void growthStopsAtTheLastWholeStepWithinTheLimitAndSaysSo() {
        Model model = Plants.model("p1=1&children=5&steps=100");
        assertThat(figure(model, "nodes")).isEqualTo("19531");
        assertThat(model.warnings()).singleElement().asString().contains("before step 6", "50,000 nodes");
        assertThat(Plants.model("p1=1&children=5&steps=5").warnings()).isEmpty();
    }

    @Test
    void eachStepsFatesAccountForTheNextStepsLivingNodes() {
        Growth growth = Plants.plant("children=3", 1).growth;
        int living = 1;
        for (int step = 0; step <= 10; step++) {
            int forks = growth.count(Fate.FORKS, step);
            int sleeps = growth.count(Fate.SLEEPS, step);
            assertThat(forks + sleeps + growth.count(Fate.FLOWERS, step)).isEqualTo(living);
            living = 3 * forks + sleeps;
        }
        assertThat(figure(Plants.model("children=3"), "living")).isEqualTo(Integer.toString(living));
    }

    private static void assertKeepsArea(Branch branch) {
        if (!branch.children.isEmpty()) {
            double area = branch.children.stream()
                    .mapToDouble(child -> child.width * child.width)
                    .sum();
            assertThat(area).isCloseTo(branch.width * branch.width, within(1e-12));
            branch.children.forEach(GrowthTest::assertKeepsArea);
        }
    }

    private static void assertSelfSimilar(Branch branch, double x, double y, double theta, double length) {
        assertThat(branch.endX).isCloseTo(x + length * Math.cos(theta), within(1e-12));
        assertThat(branch.endY).isCloseTo(y + length * Math.sin(theta), within(1e-12));
        for (int i = 0; i < branch.children.size(); i++) {
            double turn = (i == 0 ? 1 : -1) * Math.PI / 12;
            assertSelfSimilar(branch.children.get(i), branch.endX, branch.endY, theta + turn, 0.7 * length);
        }
    }
}
