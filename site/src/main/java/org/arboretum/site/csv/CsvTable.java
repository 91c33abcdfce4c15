package org.arboretum.site.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.arboretum.BadInputException;
import org.arboretum.csv.DelimitedRow;
import org.arboretum.csv.Delimiter;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;

/**
 * A table as spreadsheets save it: with commas, semicolons or tabs, and perhaps with a title above the header,
 * empty rows and empty columns.
 *
 * @param header the columns' names, in lower case
 * @param decimalCommas whether a comma in a number can only be its decimal sign
 */
public record CsvTable(List<String> header, List<Row> rows, boolean decimalCommas) {
    private static final CsvFactory FACTORY =
            CsvFactory.builder().enable(CsvReadFeature.TRIM_SPACES).build();
    private static final int LAST_HEADER_LINE = 20;

    /** A row, with one cell for each column. */
    public record Row(int line, List<String> cells) {}

    /**
     * The table under the first line that has a telling column's name, or null if no line near the top has one.
     *
     * @throws BadInputException for broken quoting, a repeated column or a row that does not fit the header
     */
    public static @Nullable CsvTable parse(String text, Predicate<String> telling) {
        String top = text.substring(0, startOfLine(text, LAST_HEADER_LINE + 1)).replace("\r\n", "\n");
        HeaderEvidence evidence = new HeaderEvidence(cell -> telling.test(name(cell)));
        char delimiter = Delimiter.sniff(top, evidence);
        DelimitedRow header = evidence.header(DelimitedRow.split(top, delimiter, LAST_HEADER_LINE));
        return header == null
                ? null
                : of(rows(text.substring(startOfLine(text, header.line())), delimiter, header.line()), delimiter);
    }

    /** The row's cell in this column, which is empty if there is no such column. */
    public String cell(Row row, String column) {
        int index = header.indexOf(column);
        return index < 0 ? "" : row.cells.get(index);
    }

    private static CsvTable of(List<Row> all, char delimiter) {
        List<String> names = all.get(0).cells.stream().map(CsvTable::name).toList();
        List<String> header = names.stream().filter(name -> !name.isEmpty()).toList();
        Set<String> seen = new HashSet<>();
        for (String name : header) {
            if (!seen.add(name)) {
                throw new BadInputException("Two columns are named " + Words.quote(name) + ". Rename one.");
            }
        }
        List<Row> rows = new ArrayList<>();
        for (Row row : all.subList(1, all.size())) {
            if (row.cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new BadInputException("Line " + row.line + " has " + row.cells.size() + " cells, and the header "
                        + names.size() + ". Write decimals with a point, and put text with commas in quotes.");
            }
            List<String> cells = IntStream.range(0, names.size())
                    .filter(column -> !names.get(column).isEmpty())
                    .mapToObj(column -> column < row.cells.size() ? row.cells.get(column) : "")
                    .toList();
            rows.add(new Row(row.line, cells));
        }
        return new CsvTable(header, rows, delimiter != ',');
    }

    private static List<Row> rows(String text, char delimiter, int firstLine) {
        ObjectReadContext context = new ObjectReadContext.Base() {
            @Override
            public CsvSchema getSchema() {
                return CsvSchema.emptySchema().withColumnSeparator(delimiter);
            }
        };
        List<Row> rows = new ArrayList<>();
        int line = firstLine;
        try (JsonParser parser = FACTORY.createParser(context, text)) {
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                List<String> cells = new ArrayList<>();
                int lines = 1;
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    lines += (int) parser.getString()
                            .chars()
                            .filter(letter -> letter == '\n')
                            .count();
                    cells.add(FormulaEscape.remove(trimmed(parser.getString())));
                }
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(new Row(line, cells));
                }
                line += lines;
            }
        } catch (JacksonException e) {
            throw new BadInputException(
                    "Line " + line + " has a quotation mark that is not closed, or text after one.");
        }
        return rows;
    }

    private static int startOfLine(String text, int line) {
        int start = 0;
        for (int passed = 1; passed < line; passed++) {
            int end = text.indexOf('\n', start);
            start = end < 0 ? text.length() : end + 1;
        }
        return start;
    }

    private static String name(String cell) {
        return Words.lower(trimmed(cell));
    }

    private static String trimmed(String cell) {
        return cell.replace('\u00a0', ' ').strip();
    }
}
