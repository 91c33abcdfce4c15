package org.arboretum.param;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import org.arboretum.BadInputException;
import org.arboretum.message.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedValueTest {
    private static final Language GERMAN = new Language() {
        @Override
        public String numeral(String digits) {
            return digits.replace('.', ',');
        }

        @Override
        public String pattern(String key, String english) {
            return key.equals("value.auto") ? "Automatisch" : english;
        }
    };

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0,4       | small | 0.4     | 0.4
            0.4       | small | 0.4     | 0.4
            ,5        | small | .5      | .5
            −1,5°     | small | -1.5°   | -1.5°
            ٠٫٤       | small | 0.4     | 0.4
            ۱۲        | small | 12      | 12
            －１．５  | small | -1.5    | -1.5
            1,5/2     | small | 1.5/2   | 1.5/2
            2,5e-1    | small | 2.5e-1  | 2.5e-1
            2,5 cm    | small | 2.5cm   | 2.5cm
            1,618     | small | 1.618   | 1.618
            1.618     | small | 1.618   | 1.618
            1,2,3     | small | 1,2,3   | 1,2,3
            1 1/2     | small | 1 1/2   | 1 1/2
            1,024     | whole | 1024    |
            1.024     | whole |         | 1024
            1.000     | whole |         | 1000
            1 024     | whole | 1024    | 1024
            1'024     | whole | 1024    | 1024
            1.000.000 | whole | 1000000 | 1000000
            1,000,000 | whole | 1000000 | 1000000
            1,31,072  | whole | 131072  | 131072
            1,31,07   | whole | 1,31,07 | 1,31,07
            10,000    | width | 10000   |
            10.000    | width |         | 10000
            1,000     | depth | 1000    |
            10,000    | print |         | 10.000
            10.000    | print | 10.000  |
            1,250     | large |         | 1.250
            1.250     | large | 1.250   |
            ١٫٢٥٠     | large | 1.250   | 1.250
            0,250     | large | 0.250   | 0.250
            1,2500    | large | 1.2500  | 1.2500
            1.234,5   | large | 1234.5  | 1234.5
            1,234.5   | large | 1234.5  | 1234.5
            """)
    void aNumberIsReadEitherWayOrRefusedIfItHasTwoReadings(String typed, String box, String english, String german) {
        Range range = switch (box) {
            case "small" -> Range.of(-10, 10);
            case "whole" -> Range.wholeNumbers(0, 5_000_000);
            case "width" -> Range.wholeNumbers(1, 8192);
            case "depth" -> Range.wholeNumbers(0, 100);
            case "print" -> Range.of(10, 1000);
            default -> Range.of(0, 1e6);
        };
        assertReads(typed, range, Language.ENGLISH, english);
        assertReads(typed, range, GERMAN, german);
    }

    @Test
    void aRefusalOffersTwoSpellingsThatAreEachTaken() {
        Range range = Range.of(0, 1e6);

        assertThatThrownBy(() -> TypedValue.spell("1.024", range, GERMAN)).hasMessageContainingAll("1024 ", "1,0240 ");
        assertThat(TypedValue.spell("1,0240", range, GERMAN)).isEqualTo("1.0240");
    }

    @Test
    void theLanguagesWordForAutoIsTaken() {
        assertThat(TypedValue.spell(" automatisch", Range.of(0, 1).orAuto(), GERMAN))
                .isEqualTo(Range.AUTO);
    }

    @Test
    void whatABoxShowsIsReadBackUnchanged() {
        Random random = new Random(22);
        for (int round = 0; round < 2000; round++) {
            int places = random.nextInt(5);
            String value = BigDecimal.valueOf(random.nextInt(200_000) - 100_000, places)
                    .stripTrailingZeros()
                    .toPlainString();
            Range range = places == 0 ? Range.wholeNumbers(-100_000, 100_000) : Range.degrees(-1e5, 1e5);
            Language language = random.nextBoolean() ? GERMAN : Language.ENGLISH;
            String shown = range.displayInField(value).in(language);

            assertThat(range.canonical("x", TypedValue.spell(shown, range, language)))
                    .isEqualTo(value);
        }
    }

    @Test
    void randomKeystrokesAreRefusedOrKeepTheirDigits() {
        Random random = new Random(23);
        String keys = "0112500.,.,' -−/e°٫٬\u200f\ud83c";
        for (int round = 0; round < 20_000; round++) {
            StringBuilder typed = new StringBuilder();
            random.ints(random.nextInt(9), 0, keys.length()).forEach(key -> typed.append(keys.charAt(key)));
            try {
                assertThat(TypedValue.spell(typed.toString(), Range.of(-1e6, 1e6), GERMAN)
                                .replaceAll("\\D", ""))
                        .isEqualTo(typed.toString().replaceAll("\\D", ""));
            } catch (BadInputException refusal) {
                assertThat(typed.toString().replace("\u200f", "")).containsPattern("[1-9]\\d{0,2}\\.\\d{3}(?!\\d)");
            }
        }
    }

    private static void assertReads(String typed, Range range, Language language, String expected) {
        if (expected == null) {
            assertThatThrownBy(() -> TypedValue.spell(typed, range, language)).hasMessageContaining("two ways");
        } else {
            assertThat(TypedValue.spell(typed, range, language)).isEqualTo(expected);
        }
    }
}
