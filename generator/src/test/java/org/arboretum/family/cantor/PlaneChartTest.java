package org.arboretum.family.cantor;

import static org.arboretum.family.cantor.CantorTrees.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.link.Link;
import org.arboretum.message.Language;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;

class PlaneChartTest {
    private static final Pattern DOT = Pattern.compile("href=\"([^\"]+)\".*?<title>p = ([\\d.]+), gradient ([\\d.]+)<");

    @Test
    void everyDotLinksToTheTreeThatItNamesInTheSameStyle() {
        Matcher dots = DOT.matcher(chart("c=0.7&palette=gold&background=night"));
        Set<String> locks = new HashSet<>();
        while (dots.find()) {
            Tree linked = Link.parse(dots.group(1)).tree();
            Proportions solved = Solver.solve(linked);
            assertThat(solved.p()).isCloseTo(Double.parseDouble(dots.group(2)), within(0.0051));
            assertThat(solved.gradient()).isCloseTo(Double.parseDouble(dots.group(3)), within(0.0051));
            assertThat(linked.text()).endsWith("palette=gold&background=night");
            locks.add(linked.value("lock"));
        }
        assertThat(locks).containsExactlyInAnyOrder("none", "leonardo", "cantor", "thin", "balanced");
    }

    @Test
    void theRingLiesOnTheDotOfItsTree() {
        String svg = chart("gradient=0.3&p=1.7");
        Matcher dot = Pattern.compile("p = 1.7, gradient 0.3</title><circle (cx=\\S+ cy=\\S+)")
                .matcher(svg);
        assertThat(dot.find()).isTrue();
        assertThat(svg).contains("pointer-events=\"none\" " + dot.group(1) + "/>");
        assertThat(chart("gradient=0.3&p=3")).doesNotContain("pointer-events");
    }

    private static String chart(String values) {
        return model(values).diagrams().get(1).svg(Language.ENGLISH);
    }
}
