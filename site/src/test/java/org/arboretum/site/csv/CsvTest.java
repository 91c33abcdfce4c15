package org.arboretum.site.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    private static String written(String... cells) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvOutput csv = new CsvOutput(bytes)) {
            csv.row(List.of(cells));
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Test
    void formulasAreMarkedAsTextAndNumbersAreNot() {
        assertThat(written("=1+1", "+A1", "-A1", "@SUM(A1)", "a;=1", "-1.5", "2e-9", "oak"))
                .isEqualTo("'=1+1,'+A1,'-A1,'@SUM(A1),a;'=1,-1.5,2e-9,oak\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "'=1", "'tis", "a, \"b\"", "two\nlines", "#1", "Eiche 🌳", "x;-y", "-3"})
    void textComesBackAsItWasWritten(String text) {
        CsvTable table = CsvTable.parse(written("name", "other") + written(text, ""), "name"::equals);

        assertThat(table.rows()).containsExactly(new CsvTable.Row(2, List.of(text, "")));
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", "|"})
    void theHeaderShowsTheDelimiterWhateverItsNamesHold(String delimiter) {
        String text =
                "A title, with; signs\r\n\"a, b; c\"_Name_a long note of many more words than that\r\n1_oak_3\r\n";
        CsvTable table = CsvTable.parse(text.replace("_", delimiter), "name"::equals);

        assertThat(table.rows()).containsExactly(new CsvTable.Row(3, List.of("1", "oak", "3")));
    }

    @Test
    void rowsKnowTheirLinesPastTitlesBlanksAndLineBreaksInCells() {
        CsvTable table = CsvTable.parse("My table;;\n\n;Name;Other\n;\"a\nb\";1\n;;\n\n;c\n", "name"::equals);

        assertThat(table.header()).containsExactly("name", "other");
        assertThat(table.rows())
                .containsExactly(new CsvTable.Row(4, List.of("a\nb", "1")), new CsvTable.Row(8, List.of("c", "")));
    }
}
