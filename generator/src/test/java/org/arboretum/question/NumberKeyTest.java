package org.arboretum.question;

import static org.assertj.core.api.Assertions.assertThat;

import org.arboretum.text.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberKeyTest {
    private static Verdict judge(String right, String within, String unit, String typed) {
        return new NumberKey(Decimals.parse(right), Tolerance.parse(within), unit).judge(typed, '.');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1.5     |      |     | 1.5
            1.5     |      |     | 1,5
            1.5     |      |     | 1,50
            1.5     |      |     | 3/2
            1.5     |      |     | " 3 / 2 "
            1.5     |      |     | 1 1/2
            1.5     |      |     | 1½
            1.5     |      |     | 4,5/3
            1.5     |      |     | = +1.5
            1.5     |      |     | ١٫٥
            1.5     |      |     | １．５
            0.5     |      |     | ,5
            0.707   |      |     | 0,707
            1.414   |      |     | 1,414
            1       |      |     | 1.000
            -1.5    |      |     | −1,5
            -1.5    |      |     | -1 1/2
            -1.5    |      |     | 3/–2
            1/3     |      |     | ⅓
            1/3     |      |     | 2/6
            0       |      |     | -0
            1024    |      |     | 1,024
            1000    |      |     | 1,000
            1024    |      |     | 1 024
            131072  |      |     | 1,31,072
            1024    |      |     | 1'024
            1234.5  |      |     | 1,234.5
            1234.5  |      |     | 1.234,5
            1234567 |      |     | 1.234.567
            0.001   |      |     | 1/1 000
            2500    |      |     | 2,5e3
            0.0025  |      |     | 2.5 × 10⁻³
            2500    |      |     | 2.5x10^3
            1000000 |      |     | 10^6
            0.01    |      | m   | 10⁻² m
            -2.5    |      |     | \u200f-2,5\u200e
            30      |      | cm  | 30
            30      |      | cm  | 30cm
            30      |      | cm  | 30 CM
            25      |      | cm² | 25 cm2
            25      |      | cm² | 25 cm^2
            90      |      | °   | 90º
            35      |      | %   | 35 %
            5       |      | $   | $5
            2000    |      | eV  | 2e3 eV
            0.3     | 0.1  |     | 0.4
            0.3     | 0.1  |     | 0.2
            200     | 1%   |     | 198
            -200    | 1%   |     | -202
            """)
    void aRightAnswerIsRightHoweverItIsWritten(String right, String within, String unit, String typed) {
        assertThat(judge(right, orEmpty(within), orEmpty(unit), typed).mark()).isEqualTo(Mark.RIGHT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5     |     | 15
            1.5     |     | -1.5
            5.5     |     | 1 1/2
            15      |     | 1,5
            30      |     | 30.0001
            707     |     | 0,707
            1/3     |     | 0.3
            0.3     | 0.1 | 0.4001
            200     | 1%  | 197.9
            1e-15   |     | 0
            1048576 |     | 1048577
            7       |     | 1,000
            """)
    void aWrongAnswerIsWrong(String right, String within, String typed) {
        assertThat(judge(right, orEmpty(within), "", typed).mark()).isEqualTo(Mark.WRONG);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                ",",
                "-",
                "thirty",
                "30 m",
                "30 mm",
                "30 cm²",
                "300 mm",
                "3 0",
                "30,0,0",
                "30..0",
                "3,0.0",
                "30/0",
                "0/0",
                "60/2/1",
                "28 4/2",
                "29+1",
                "--30",
                "30 or 40",
                "30e",
                "0x1e",
                "Infinity",
                "1e999",
                "cm",
                "30%"
            })
    void whatIsNotOneNumberInTheUnitGetsNoMarkAndSaysWhy(String typed) {
        Verdict verdict = judge("30", "", "cm", typed);

        assertThat(verdict.mark()).isEqualTo(Mark.OPEN);
        assertThat(verdict.remark().english()).startsWith("Type one number in cm");
    }

    @Test
    void whereACommaMarksTheDecimalsTheTwoMarksChangePlaces() {
        assertThat(new NumberKey(1.5, Tolerance.NONE, "").judge("1,500", ',').mark())
                .isEqualTo(Mark.RIGHT);
        assertThat(new NumberKey(1.5, Tolerance.NONE, "").judge("1.500", ',').mark())
                .isEqualTo(Mark.OPEN);
        assertThat(new NumberKey(1024, Tolerance.NONE, "").judge("1.024", ',').mark())
                .isEqualTo(Mark.RIGHT);
        assertThat(new NumberKey(1024, Tolerance.NONE, "").judge("1,024", ',').mark())
                .isEqualTo(Mark.OPEN);
    }

    @Test
    void milliIsNotMega() {
        assertThat(judge("5", "", "mW", "5 MW").mark()).isEqualTo(Mark.OPEN);
    }

    @Test
    void aMarkBeforeThreeDigitsIsNeverSettledInSilence() {
        assertThat(judge("1", "", "", "1,000"))
                .extracting(Verdict::mark, verdict -> verdict.remark().english())
                .containsExactly(Mark.OPEN, "1,000 can mean 1 or 1000. Type the one that you mean.");
        assertThat(judge("1.5", "", "", "1,500").mark()).isEqualTo(Mark.OPEN);
        assertThat(judge("1024", "", "", "1.024").mark()).isEqualTo(Mark.OPEN);
        assertThat(judge("1024", "", "", "1,024").remark().english()).isEqualTo("Right. 1,024 was read as 1024.");
        assertThat(judge("1.024", "", "", "1,024").remark().english()).isEqualTo("Right. 1,024 was read as 1.024.");
    }

    @Test
    void anAnswerThatIsOnlyRoundedTooFarIsToldSo() {
        assertThat(judge("1/3", "", "", "0,33").remark().english()).contains("rounded");
        assertThat(judge("1024", "", "", "1023").remark().english()).doesNotContain("rounded");
    }

    private static String orEmpty(String cell) {
        return cell == null ? "" : cell;
    }
}
