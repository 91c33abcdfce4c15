package org.arboretum.site.scores;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arboretum.BadInputException;
import org.arboretum.link.Families;
import org.arboretum.link.ParsedLink;
import org.arboretum.param.Range;
import org.arboretum.param.TextKind;
import org.arboretum.site.csv.CsvTable;
import org.arboretum.site.csv.TreeCells;
import org.arboretum.site.io.Numbers;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Reads a scores file: a CSV table with a row for each parameter set. */
final class ScoresFile {
    static final int MOST_ROWS = 20_000;

    private static final CsvTable.Limits LIMITS = new CsvTable.Limits(MOST_ROWS, 1_000_000);
    private static final String SCORE_PREFIX = "p_";
    private static final int MOST_REMARKS = 8;

    private final CsvTable csv;
    private final String scoreColumn;
    private final @Nullable Tree shared;

    /** Each parameter's name, by its column's. */
    private final Map<String, String> parameters = new LinkedHashMap<>();

    private final List<String> remarks = new ArrayList<>();

    private ScoresFile(CsvTable csv, @Nullable Tree shared) {
        this.csv = csv;
        this.shared = shared;
        List<String> scores = csv.header().stream().filter(ScoresFile::isScore).toList();
        if (scores.size() != 1) {
            throw new BadInputException(
                    "One column must hold the score, and " + scores + " all start with p_. Rename the others.");
        }
        if (csv.rows().isEmpty()) {
            throw new BadInputException("It has 0 rows. A scores file has from 1 to " + MOST_ROWS + ".");
        }
        scoreColumn = scores.get(0);
        for (String column : csv.header()) {
            if (isReserved(column)) {
                continue;
            }
            String name = column.startsWith(Score.PARAMETER_PREFIX)
                    ? column.substring(Score.PARAMETER_PREFIX.length())
                    : column;
            if (Families.ALL.stream().anyMatch(family -> TreeCells.has(family, name))) {
                parameters.put(column, name);
            } else {
                remarks.add(column);
            }
        }
        if (remarks.size() > MOST_REMARKS) {
            throw new BadInputException(
                    "It has " + remarks.size() + " columns of its own. The limit is " + MOST_REMARKS + ".");
        }
    }

    /**
     * The table, or null once its mistakes have been reported.
     *
     * @param shared the gallery's tree, which stands in for a row that names no family
     */
    static @Nullable ScoreTable read(String name, String text, @Nullable Tree shared, Problems problems) {
        ScoresFile file = open(name, text, shared, problems);
        return file == null ? null : file.table(name, problems);
    }

    /** The same for a comparison, which also takes the scores of a folder of pictures. */
    static @Nullable ScoreList readList(String name, String text, @Nullable Tree shared, Problems problems) {
        ScoresFile file = open(name, text, shared, problems);
        if (file != null && file.csv.header().contains("file") && !file.namesTrees()) {
            return file.pictures(name, problems);
        }
        ScoreTable table = file == null ? null : file.table(name, problems);
        return table == null ? null : ScoreList.of(name, table);
    }

    private static @Nullable ScoresFile open(String name, String text, @Nullable Tree shared, Problems problems) {
        return problems.attempt(new Origin(name, 0), () -> {
            CsvTable csv = CsvTable.parse(text, ScoresFile::isScore, LIMITS);
            if (csv == null) {
                throw new BadInputException(
                        "No header names the score. Call its column p_ and the class, as in p_tree.");
            }
            return new ScoresFile(csv, shared);
        });
    }

    private boolean namesTrees() {
        return csv.header().contains("family") || csv.header().contains("tree");
    }

    private @Nullable ScoreList pictures(String name, Problems problems) {
        List<ScoreList.Entry> entries = new ArrayList<>();
        for (CsvTable.Row line : csv.rows()) {
            Origin origin = new Origin(name, line.line());
            String picture = csv.cell(line, "file").replace('\\', '/');
            problems.attempt(
                    origin,
                    () -> entries.add(new ScoreList.Entry(origin, picture, null, probability(line, scoreColumn))));
        }
        return entries.size() < csv.rows().size()
                ? null
                : new ScoreList(name, scoreColumn.substring(SCORE_PREFIX.length()), entries);
    }

    /** Without class1 beside it, p1 is no class's probability. */
    private boolean isReserved(String column) {
        return column.matches("p[123]")
                ? csv.header().contains("class" + column.substring(1))
                : Score.COLUMNS.contains(column) || isScore(column);
    }

    private static boolean isScore(String column) {
        return column.startsWith(SCORE_PREFIX) && column.length() > SCORE_PREFIX.length();
    }

    private @Nullable ScoreTable table(String name, Problems problems) {
        if (shared == null && !namesTrees()) {
            problems.error(
                    new Origin(name, 0),
                    "It does not say which trees were scored. Add a column family, or tree with each text form.");
            return null;
        }
        Map<Tree, ScoreTable.Row> rows = new LinkedHashMap<>();
        for (CsvTable.Row line : csv.rows()) {
            Origin origin = new Origin(name, line.line());
            ScoreTable.Row row = problems.attempt(origin, () -> row(origin, line, problems));
            ScoreTable.Row earlier = row == null ? null : rows.putIfAbsent(Seeds.reset(row.tree()), row);
            if (earlier != null) {
                problems.error(
                        origin,
                        "Line " + earlier.origin().line()
                                + " has these parameters too. Keep one row for each parameter set."
                                + (remarks.isEmpty()
                                        ? ""
                                        : " These columns are not parameters: " + String.join(", ", remarks) + "."));
            }
        }
        List<ScoreTable.Row> ranked = new ArrayList<>(rows.values());
        ranked.sort(Comparator.comparingDouble(row -> -row.score().value()));
        return ranked.size() < csv.rows().size()
                ? null
                : new ScoreTable(
                        scoreColumn.substring(SCORE_PREFIX.length()),
                        remarks,
                        csv.header().stream()
                                .map(column -> parameters.getOrDefault(column, column))
                                .toList(),
                        ranked,
                        ScoreTable.variedIn(ranked));
    }

    private ScoreTable.Row row(Origin origin, CsvTable.Row line, Problems problems) {
        List<Score.Guess> guesses = new ArrayList<>();
        for (int place = 1; place <= Score.GUESSES; place++) {
            String label = csv.cell(line, "class" + place);
            if (!label.isEmpty()) {
                guesses.add(new Score.Guess(label, probability(line, "p" + place)));
            }
        }
        String count = csv.cell(line, "n");
        Score score = new Score(
                probability(line, scoreColumn),
                csv.cell(line, "sd").isEmpty() ? null : probability(line, "sd"),
                count.isEmpty() ? 0 : Numbers.whole("n", number(count), 1, Integer.MAX_VALUE),
                guesses);
        return new ScoreTable.Row(
                origin,
                tree(line, warning -> problems.warn(origin, warning)),
                score,
                remarks.stream().map(column -> csv.cell(line, column)).toList());
    }

    /** The text form, the family's default tree or the gallery's tree, with the parameters' columns laid over it. */
    private Tree tree(CsvTable.Row line, Consumer<String> warn) {
        String text = csv.cell(line, csv.cell(line, "tree").isEmpty() ? "family" : "tree");
        Tree base = text.isEmpty() && shared != null ? shared : ParsedLink.treeAlone(text, warn);
        Map<String, String> values = new LinkedHashMap<>();
        parameters.forEach((column, name) -> {
            String cell = csv.cell(line, column);
            if (!cell.isEmpty()) {
                values.put(name, Tree.parameter(base.family(), name).kind() instanceof Range ? number(cell) : cell);
            } else if (needs(base, name) && csv.cell(line, "tree").isEmpty()) {
                throw new BadInputException(column + " is empty. Fill it in, or remove the row.");
            }
        });
        return base.with(values);
    }

    /** An empty cell is right where the row's family has no such parameter, or where it is a text. */
    private static boolean needs(Tree tree, String name) {
        return TreeCells.has(tree.family(), name)
                && !(Tree.parameter(tree.family(), name).kind() instanceof TextKind);
    }

    private double probability(CsvTable.Row line, String column) {
        String text = number(csv.cell(line, column));
        double value =
                text.endsWith("%") ? Decimals.parse(text.substring(0, text.length() - 1)) / 100 : Decimals.parse(text);
        if (!(value >= 0 && value <= 1)) {
            throw new BadInputException(column + " must be a number from 0 to 1, not " + Words.quote(text) + ".");
        }
        return value;
    }

    private String number(String cell) {
        return csv.decimalCommas() ? cell.replace(',', '.') : cell;
    }
}
