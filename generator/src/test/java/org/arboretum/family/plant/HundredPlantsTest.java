package org.arboretum.family.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.diagram.Diagram;
import org.arboretum.link.Link;
import org.arboretum.message.Language;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Figures;
import org.arboretum.tree.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HundredPlantsTest {
    /** The expected values are (children · p1 + p3) to the power steps + 1. */
    @ParameterizedTest
    @CsvSource({
        "p1=0.5&p2=0.15&steps=5, 57, 0, 6.05",
        "p1=0.4&p2=0.3&children=3&leader=on&steps=4, 1200, 1200, 7.59",
        "p1=1&steps=5, 199, 100, 64",
        "p2=1&steps=3, 0, 0, 0",
        "p1=0.5&p2=0.5&steps=3, 2147483647, 2147483548, 1"
    })
    void theChartCountsTheVeryPlantsThatItsSeedsGrow(String odds, int seed, int first, String expected) {
        int[] buds = IntStream.range(0, 100).map(i -> living(odds, first + i)).toArray();
        IntSummaryStatistics all = IntStream.of(buds).summaryStatistics();

        assertThat(chart(odds + "&seed=" + seed))
                .contains(
                        "Seeds " + first + " to " + (first + 99) + "<",
                        "Mean of these: " + Decimals.format(all.getAverage()) + "<",
                        "Expected: " + expected + "<",
                        "Died out: "
                                + IntStream.of(buds).filter(count -> count == 0).count() + "<",
                        "Most buds: " + all.getMax() + "<",
                        "The pictured plant: " + living(odds, seed) + " bud")
                .doesNotContain("NaN");
    }

    @Test
    void plantsThatWouldBeCutShortAreNotCounted() {
        assertThat(chart("p1=0.8&steps=100")).contains("too large").doesNotContain("Mean");
    }

    @Test
    void ageingPlantsHaveNoBudsToCount() {
        assertThat(grow("odds=ageing").diagrams()).extracting(Diagram::name).containsExactly("odds");
    }

    private static String chart(String values) {
        List<Diagram> diagrams = grow(values).diagrams();
        return diagrams.get(diagrams.size() - 1).svg(Language.ENGLISH);
    }

    private static int living(String odds, int seed) {
        return Integer.parseInt(Figures.figure(grow(odds + "&seed=" + seed), "living"));
    }

    private static Model grow(String values) {
        return Link.parse("plant?" + values).tree().grow(Assets.NONE);
    }
}
