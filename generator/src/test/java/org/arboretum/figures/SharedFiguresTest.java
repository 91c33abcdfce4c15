package org.arboretum.figures;

import static org.assertj.core.api.Assertions.assertThat;

import org.arboretum.link.Link;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Figures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedFiguresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vee?ratio=0.6                         | 1.357 (an upper bound if copies overlap)  | the same, or less
            vee?ratio=0.8                         | 3.106 (only an upper bound)               | at most 2
            vee?ratio=0.7&upright=on              | 1.943 (only an upper bound)               | at most 1
            vee?ratio=1/3&upright=on              | 0.6309 (an upper bound if copies overlap) | the same, or less
            vee?angle=0                           | 1 (only an upper bound)                   | 0:
            vee?ratio=1&depth=3                   | none: the branches do not shrink          | unknown
            branching?b=3                         | 2 (an upper bound if copies overlap)      | the same, or less
            branching?b=1&v=1.25                  | 2.95 (only an upper bound)                | at most 2
            branching?b=1&angle=0                 | 2 (only an upper bound)                   | at most 1
            spatial?b=1&v=1.25&depth=3            | 2.95 (an upper bound if copies overlap)   | the same, or less
            spatial?b=1&v=1.25&depth=3&twist=0    | 2.95 (only an upper bound)                | at most 2
            cantor?p=2.3&gradient=0.2&splits=2    | 2.3 (only an upper bound)                 | at most 2
            """)
    void aDimensionSaysWhatItIsOfAndWhatItBounds(String tree, String shown, String note) {
        assertThat(figure(tree, "dimension").label().english()).isEqualTo("Similarity dimension of the tips");
        assertThat(figure(tree, "dimension").display().english()).isEqualTo(shown);
        assertThat(figure(tree, "dimensionNote").json()).startsWith("\"True dimension of the tips: " + note);
    }

    /** An equal fork has 2^(1 − 2/x) of its parent's cross-section: 1.26 at x = 3, and a half at x = 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            branching?v=1                       | true  | holds
            branching?v=1.06                    | false | nearly holds: gains 6% at each fork
            branching?v=0.9                     | false | broken: loses 10% at each fork
            vee?ratio=0.6                       | true  | holds
            vee?exponent=3                      | false | broken: gains 26% at an equal fork
            window?depth=2&exponent=1           | false | broken: loses 50% at an equal fork
            window?depth=2&exponent=2           | true  | holds
            cantor?lock=leonardo&splits=2       | true  | holds
            cantor?c=0.5&gradient=0&splits=2    | true  | holds
            cantor?p=1.9&gradient=0.2&splits=2  | false | nearly holds: loses 3.58% at an equal fork
            plant?steps=3                       | true  | holds
            """)
    void everyFamilyWithAnExponentSaysWhetherLeonardosRuleHolds(String tree, String json, String shown) {
        assertThat(figure(tree, "leonardoRule").json()).isEqualTo(json);
        assertThat(figure(tree, "leonardoRule").display().english()).isEqualTo(shown);
    }

    private static Figure figure(String tree, String key) {
        return Figures.figure(Link.parse(tree).tree().grow(Assets.NONE).figures(), key);
    }
}
