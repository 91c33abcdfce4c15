package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(value = OS.LINUX, disabledReason = "Elsewhere Chromium does not read fontconfig")
class FontsIT {
    /** The widths are those of M in DejaVu's own tables, in which an em has 2048 units. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            system-ui                                                                        | 1767
            "Noto Sans", "Liberation Sans", Arial, "DejaVu Sans Condensed", sans-serif       | 1767
            P052, Georgia, "Liberation Serif", "Noto Serif", "DejaVu Serif Condensed", serif | 2097
            ui-monospace, "Liberation Mono", monospace                                       | 1233
            """)
    void theBrowserSetsEveryTextInDejaVuWhateverIsInstalled(String families, double units) {
        try (Visit visit = new Visit(320, 320)) {
            Number width = (Number) visit.page.evaluate("""
                    families => {
                      const ruler = document.createElement('canvas').getContext('2d');
                      ruler.font = '2048px ' + families;
                      return ruler.measureText('M').width;
                    }""", families);
            assertThat(width.doubleValue()).isCloseTo(units, within(1.0));
        }
    }
}
