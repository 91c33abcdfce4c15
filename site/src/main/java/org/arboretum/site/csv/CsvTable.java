package org.arboretum.site.csv;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    /** The header is looked for in this many characters. */
    private static final int LONGEST_TOP = 400_000;

    private static final int MOST_COLUMNS = 1000;

    /** The most rows that a table may have, and the most cells that are not empty. */
    public record Limits(int rows, int cells) {
        void check(int rowsRead, long cellsRead) {
            if (rowsRead > rows || cellsRead > cells) {
                throw new BadInputException("It has more than "
                        + (rowsRead > rows ? rows + " rows" : cells + " cells that are not empty")
                        + ", which is the limit. Split it, or remove what is not needed.");
            }
        }
    }

    /** A row, with one cell for each column. */
    public record Row(int line, List<String> cells) {}

    /**
     * The table under the first line that has a telling column's name, or null if no line near the top has one.
     *
     * @throws BadInputException for broken quoting, a repeated column or a row that does not fit the header
     */
    public static @Nullable CsvTable parse(String text, Predicate<String> telling) {
        return parse(text, telling, new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE));
    }

    /** The same, but a table is refused as soon as it passes a limit, before it can fill the memory. */
    public static @Nullable CsvTable parse(String text, Predicate<String> telling, Limits limits) {
        String top = text.substring(0, Math.min(LONGEST_TOP, startOfLine(text, LAST_HEADER_LINE + 1)))
                .replace("\r\n", "\n");
        HeaderEvidence evidence = new HeaderEvidence(cell -> telling.test(name(cell)));
        char delimiter = Delimiter.sniff(top, evidence);
        DelimitedRow header = evidence.header(DelimitedRow.split(top, delimiter, LAST_HEADER_LINE));
        return header == null
                ? null
                : read(text.substring(startOfLine(text, header.line())), delimiter, header.line(), limits);
    }

    /** The row's cell in this column, which is empty if there is no such column. */
    public String cell(Row row, String column) {
        int index = header.indexOf(column);
        return index < 0 ? "" : row.cells.get(index);
    }

    private static CsvTable read(String text, char delimiter, int firstLine, Limits limits) {
        ObjectReadContext context = new ObjectReadContext.Base() {
            @Override
            public CsvSchema getSchema() {
                return CsvSchema.emptySchema().withColumnSeparator(delimiter);
            }
        };
        List<String> names = null;
        List<Row> rows = new ArrayList<>();
        long filled = 0;
        int line = firstLine;
        try (JsonParser parser = FACTORY.createParser(context, new StringReader(text))) {
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                List<String> cells = new ArrayList<>();
                int lines = readCells(parser, line, cells);
                long here = cells.stream().filter(cell -> !cell.isEmpty()).count();
                if (here > 0 && names != null) {
                    rows.add(underNames(new Row(line, cells), names));
                } else if (here > 0) {
                    names = namesIn(cells);
                }
                filled += here;
                limits.check(rows.size(), filled);
                line += lines;
            }
        } catch (JacksonException e) {
            throw new BadInputException(
                    "Line " + line + " has a quotation mark that is not closed, or text after one.");
        }
        List<String> header = Stream.ofNullable(names)
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty())
                .toList();
        return new CsvTable(header, rows, delimiter != ',');
    }

    /** Reads the cells of a row, and gives the number of its lines. */
    private static int readCells(JsonParser parser, int line, List<String> cells) {
        int lines = 1;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            String written = parser.getString();
            for (int at = written.indexOf('\n'); at >= 0; at = written.indexOf('\n', at + 1)) {
                lines++;
            }
            String cell = written.isEmpty() ? "" : FormulaEscape.remove(trimmed(written));
            if (cells.size() < MOST_COLUMNS) {
                cells.add(cell);
            } else if (!cell.isEmpty()) {
                throw new BadInputException("Line " + line + " has more than " + MOST_COLUMNS
                        + " columns. Remove those that are not needed.");
            }
        }
        return lines;
    }

    private static List<String> namesIn(List<String> cells) {
        List<String> names = cells.stream().map(CsvTable::name).toList();
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!name.isEmpty() && !seen.add(name)) {
                throw new BadInputException("Two columns are named " + Words.quote(name) + ". Rename one.");
            }
        }
        return names;
    }

    private static Row underNames(Row row, List<String> names) {
        if (row.cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new BadInputException("Line " + row.line + " has " + row.cells.size() + " cells, and the header "
                    + names.size() + ". Write decimals with a point, and put text with commas in quotes.");
        }
        List<String> cells = IntStream.range(0, names.size())
                .filter(column -> !names.get(column).isEmpty())
                .mapToObj(column -> column < row.cells.size() ? row.cells.get(column) : "")
                .toList();
        return new Row(row.line, cells);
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
