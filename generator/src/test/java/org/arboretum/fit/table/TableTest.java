package org.arboretum.fit.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.arboretum.BadInputException;
import org.arboretum.fit.Diameters;
import org.arboretum.fit.Plots;
import org.arboretum.fit.PowerLawFit;
import org.arboretum.fit.Suggestions;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    /** Each holds the diameters 1250.5, 12 and 3.25. */
    static List<String> spellings() {
        return List.of(
                "1250.5\n12\n3.25",
                "1250,5\r\n12\r\n3,25\r\n",
                "\ufeffsize\r1250.5\r12\r3.25\r\r\r",
                "1250.5, 12, 3.25",
                "Oak; 1250,5; 12; 3,25\n",
                "1250.5 12 3.25",
                "１２５０．５\n１２\n3.25",
                "```csv\nsize\n\n1250.5\n12\n3.25\n```",
                "size,day\n1250.5,1 May 2024\nNA,2 May 2024\n12,2 May 2024\n3.25,3 May 2024",
                "1.2505E+03\n1.2e1\n+3.25",
                "1,250.5\n12\n3.25",
                "1.250,5\n12\n3,25",
                "1\u202f250,5\n12\n3,25",
                "1'250.5\n'12\n3.25",
                "1250.5 mm\n12mm\n3.25 MM",
                "Diameter, mm\n1250,5\n12,0\n3,25",
                "Oak survey\n\nDiameter\n1250.5\n12\n3.25\n\nMeasured in May",
                "# saved in 2024, by hand\n1250.5\n# a note\n12\n3.25",
                "id,diameter\n1,1250.5\n2,12\n3,3.25",
                "id, Diameter (mm) \n1, \"1,250.5\"\n2, 12\n3, 3.25",
                "id,diameter\n1,\"1250,5\"\n2,12\n3,\"3,25\"",
                "sep=;\nid;diameter\n1;1250,5\n2;12\n3;3,25",
                "Oak, north side;;\n;;\nname;size;note\na;1250,5;x\n;;\nb;12;\nc;3,25;y, z",
                "Year,2024,\nname,size,note\na,1250.5,\nb,12,\nc,3.25,",
                "Year,2024\n\nname,size\na,1250.5\nb,12\nc,3.25",
                "length\tdiameter\ncm\t(mm)\n7\t1250.5\n8\t12\n9\t3.25",
                "note,size\n\"two\nlines, \"\"quoted\"\"\",1250.5\n\"stray,12\n5\" nail; bent,3.25",
                "name,size\na,1250.5\nb,12\nname,size\nc,3.25\nTotal,1265.75\nMean:,421.92\nMax,1250.5",
                ",size,,\n,1250.5,,\n,12,,\n,3.25,,",
                "\"size\"\n\"a\" 1250.5\n\"b\" 12\n\"c\" 3.25",
                "length\tdiameter\na\t7\t1250.5\nb\t8\t12\nc\t9\t3.25",
                "id   diameter\n 1     1250.5\n 2       12  \n 3     3.25",
                "| id | diameter |\n|---|---|\n| 1 | 1250.5 |\n| 2 | 12 |\n| 3 | 3.25 |");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameDiameters(String text) {
        assertThat(values(read(text, ""))).containsExactly(1250.5, 12, 3.25);
    }

    @Test
    void arabicDigitsAndMarksAreRead() {
        assertThat(values(read("١٬٢٥٠٫٥\n١٢\n٣٫٢٥٠", ""))).containsExactly(1250.5, 12, 3.25);
    }

    @Test
    void onAPageThatWritesDecimalCommasALonePointBeforeThreeDigitsIsRefused() {
        Table table = new Table("850\n1.250", DecimalMark.AUTO, new TableAdvice.Menus(true));

        assertThatThrownBy(() -> table.column("", "")).hasMessageContaining("\"1.250\"");
        assertThat(values(read("850\n1.250", ""))).containsExactly(850, 1.25);
    }

    @Test
    void cellsWithNoDiameterAreCounted() {
        Column column = read("id,size\n1,NA\n2,\n3,5\n\n4,#N/A\n5,0\n6,-999\n7,n/a\n8,6\n9\n,\n", "size");
        assertThat(values(column)).containsExactly(6, 5);
        assertThat(column.notes())
                .map(Message::english)
                .containsExactly(
                        "Left out 2 blank cells.", "Left out 3 NA cells.", "Left out 2 zero or negative cells.");
    }

    @Test
    void anEmptyLineInOneColumnIsABlankCell() {
        Column column = read("NA\n5\n\n6\n\n\n", "");
        assertThat(column.blank()).isOne();
        assertThat(column.missing()).isOne();
    }

    @Test
    void aHeaderThatMayBeAMeasurementIsReported() {
        assertThat(read("about 12\n\n5\n6", "").notes())
                .map(Message::english)
                .containsExactly("Line 1 was read as the header.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Oak~diameter~mm~4~5~~about 6|Skipped 3 lines of titles, units or notes. See lines 1, 3 and 7.",
                "diameter~4~# 9~5|Skipped 1 line of titles, units or notes. See line 3.",
                "Year,2024,~name,size,note~a,4,~b,5,|Skipped 1 line of titles, units or notes. See line 1.",
                "oak~4 5 6 7 8|Skipped 1 line of titles, units or notes. See line 1.",
                "trunk,broken~b,4~c,5|Line 1 was read as the header.",
                "n,size~a,4~n,size~b,5|Skipped 1 repeat of the header. See line 3.",
                "tree,diameter~oak,4~\",5~\",6|Quotation marks join several lines into one in 1 row. See line 3."
            })
    void noLineIsDroppedInSilence(String lines, String note) {
        assertThat(read(lines.replace('~', '\n'), "").notes())
                .map(Message::english)
                .containsExactly(note);
    }

    @ParameterizedTest
    @ValueSource(strings = {"~45", "about 45", "≈45", ">45", "4O", "45?", "broken"})
    void aDamagedFirstRowIsRefusedAsALaterOneIs(String cell) {
        for (String text : List.of("branch,diameter\ntrunk,CELL\nb,1\nc,2", "diameter\nCELL\n1\n2")) {
            assertThatThrownBy(() -> read(text.replace("CELL", cell), ""))
                    .hasMessageContaining("Line 2: \"" + cell + "\" is not a number");
        }
    }

    @Test
    void weightsComeFromAColumnThatIsNamed() {
        Table table = tableOf("size;Count\n2;10\n4;2,5\n8;0\nNA;", DecimalMark.AUTO);
        Column column = table.column("", "count");
        assertThat(column.diameters().branches()).isEqualTo(12.5);
        assertThat(column.notes())
                .map(Message::english)
                .containsExactly("Left out 1 NA cell.", "Left out 1 zero or negative cell.");
        assertThat(table.likelyWeights()).isEqualTo("Count");
        assertThatThrownBy(() -> table.column("size", "size")).hasMessageContaining("their own weights");
        for (String weight : List.of("", "-1", "NA", "ten", "3 cm")) {
            assertThatThrownBy(() -> tableOf("d,w\n2,1\n5,1\n3," + weight, DecimalMark.AUTO)
                            .column("d", "w"))
                    .hasMessageContaining("Line 4: the weight");
        }
    }

    @Test
    void aColumnIsChosenByNameOrNumber() {
        Table table = tableOf("name,a,B,,a\nx,1,2,3,4\ny,5,6,7,8", DecimalMark.AUTO);
        assertThat(table.columns()).containsExactly("2", "B", "4", "5");
        assertThat(values(table.column(" b ", ""))).containsExactly(6, 2);
        assertThat(values(table.column("5", ""))).containsExactly(8, 4);
    }

    @Test
    void aHeaderOfTwoNamesMakesCommasDelimiters() {
        assertThat(values(read("id,diameter\n1,25\n2,125", ""))).containsExactly(125, 25);
    }

    @Test
    void commasWithNoHeaderAreDecimalMarksUnlessTheUserSaysNot() {
        Column column = read("1,25\n2,5", "");
        assertThat(values(column)).containsExactly(2.5, 1.25);
        assertThat(column.notes())
                .map(Message::english)
                .singleElement()
                .asString()
                .contains("read as decimal marks");
        assertThat(values(tableOf("1,25\n2,5", DecimalMark.POINT).column("2", "")))
                .containsExactly(25, 5);
    }

    @Test
    void aNumberWithTwoReadingsFollowsTheOthersOrTheUser() {
        assertThat(values(read("1,250\n0,125", ""))).containsExactly(1.25, 0.125);
        assertThat(values(read("1,250\n2.5", ""))).containsExactly(1250, 2.5);
        assertThat(values(read("d;h\n1.250;2,5\n980;3", "d"))).containsExactly(1250, 980);
        assertThat(values(read("1.250\n2.125", ""))).containsExactly(2.125, 1.25);
        assertThat(values(tableOf("1,250\n980", DecimalMark.POINT).column("", "")))
                .containsExactly(1250, 980);
        assertThat(values(tableOf("1,250\n980", DecimalMark.COMMA).column("", "")))
                .containsExactly(980, 1.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|''|No column of numbers",
                "oak~elm|''|No column of numbers",
                "12~13~1O~14|''|Line 3: \"1O\" is not a number",
                "12~about 13~14|''|Line 2: \"about 13\" is not a number",
                "12..5~13~14|''|Line 1: \"12..5\" is not a number",
                "a,12~b,13~c,broken~d,14|''|Line 3: \"broken\" is not a number",
                "note,d~\"a~b\",1~c,2~d,3/4|''|Line 5: \"3/4\" is not a number",
                "12 mm~13 mm~2 cm|''|Line 3: \"2 cm\" is not in mm",
                "1,250~980|''|Line 1: \"1,250\" can be read as a decimal or as thousands",
                "n;d~a;1.250~b;980|''|Line 2: \"1.250\" can be read as a decimal or as thousands",
                "name,size~a,1,5~b,2,5|size|Line 2: there are more cells than the header",
                "1~2~1e99|''|Line 3: a diameter must be",
                "a,b~1.5,2~3,4|''|Choose a column: a or b.",
                "size,b~1.5,2~3,4|sise|Did you mean \"size\"?",
                "a,b~1.5,2~3,4|3|Unknown column \"3\"",
                "a,a~1.5,2~3,4|a|by its number",
                "name,d~x,2~y,4|name|Line 2: \"x\" is not a number"
            })
    void whatCannotBeReadIsRefusedWithItsLine(String lines, String column, String reason) {
        assertThatThrownBy(() -> read(lines.replace('~', '\n'), column))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void limitsAreStated() {
        assertThatThrownBy(() -> read(" ".repeat(Table.LONGEST + 1), "")).hasMessageContaining("10 million");
        assertThatThrownBy(() -> read(("1;".repeat(1001) + "\n").repeat(2), "")).hasMessageContaining("1000 columns");
    }

    @Test
    void damagedTablesGiveAFitOrARefusal() {
        Random random = new Random(7);
        String letters = "0123456789,,;;..\t\n\n\"\" '-e#|NAm\u00a0\ud83c";
        int fitted = 0;
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            StringBuilder text =
                    new StringBuilder(spellings().get(round % spellings().size()));
            for (int edit = random.nextInt(round % 10 == 0 ? 200 : 6); edit >= 0; edit--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at, at + random.nextInt(3), String.valueOf(letters.charAt(random.nextInt(letters.length()))));
            }
            try {
                Table table = tableOf(text.toString(), DecimalMark.values()[random.nextInt(3)]);
                Diameters diameters = table.column(table.columns().get(0), "").diameters();
                Suggestions suggested = new Suggestions(diameters);
                PowerLawFit fit = PowerLawFit.of(diameters, suggested.lambda(), suggested.minimum(suggested.lambda()));
                assertThat(fit.standardError()).as(text.toString()).isFinite().isPositive();
                if (round % 10 == 1) {
                    assertThat(Plots.tail(diameters, fit, Language.ENGLISH)
                                    + Plots.byMinimum(diameters, fit, Language.ENGLISH)
                                    + Plots.byLambda(diameters, fit, Language.ENGLISH))
                            .doesNotContain("NaN");
                }
                fitted++;
            } catch (BadInputException refusal) {
                refused++;
            }
        }
        assertThat(Math.min(fitted, refused)).isGreaterThan(200);
    }

    private static Column read(String text, String column) {
        return tableOf(text, DecimalMark.AUTO).column(column, "");
    }

    private static double[] values(Column column) {
        Diameters diameters = column.diameters();
        return IntStream.rangeClosed(1, diameters.count())
                .mapToDouble(diameters::ranked)
                .toArray();
    }

    private static Table tableOf(String text, DecimalMark mark) {
        return new Table(text, mark, new TableAdvice.Menus(false));
    }
}
