package org.arboretum.site.classifier;

import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.param.Parameter;
import org.arboretum.site.csv.CsvOutput;
import org.arboretum.site.csv.TreeCells;
import org.arboretum.site.scores.Score;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Lays results out in the columns of Ruta, Mio and Damiani's Table 1, which is the form that galleries read. */
final class ResultTable {
    private static final int DIGITS = 6;

    private final Map<String, Function<Results.Result, String>> columns = new LinkedHashMap<>();

    private ResultTable(List<Results.Result> results, Labels labels) {
        boolean singles = !results.get(0).model().isEmpty();
        List<Tree> trees = results.stream()
                .flatMap(result -> Stream.ofNullable(result.sample().tree()))
                .toList();
        if (trees.isEmpty() || (singles && !results.get(0).sample().file().isEmpty())) {
            columns.put("file", result -> result.sample().file());
        }
        if (singles) {
            columns.put("model", Results.Result::model);
        }
        for (Parameter parameter : TreeCells.varied(trees)) {
            if (singles || parameter.role() != Parameter.Role.SEED) {
                String name = parameter.name();
                addOfTree(
                        Score.COLUMNS.contains(name) ? Score.PARAMETER_PREFIX + name : name,
                        tree -> TreeCells.value(tree, name));
            }
        }
        columns.put("p_" + labels.target(), result -> number(result.score().value()));
        if (!singles) {
            columns.put("sd", result -> number(result.score().deviation()));
            columns.put("n", result -> String.valueOf(result.score().count()));
        }
        if (results.stream().noneMatch(result -> Double.isNaN(result.ink()))) {
            columns.put("ink", result -> number(result.ink()));
        }
        addOfGuesses("class", Score.Guess::label, labels);
        addOfGuesses("p", guess -> number(guess.probability()), labels);
        if (!trees.isEmpty()) {
            addOfTree("tree", Tree::text);
        }
    }

    static byte[] csv(List<Results.Result> results, Labels labels) {
        Map<String, Function<Results.Result, String>> columns = new ResultTable(results, labels).columns;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvOutput csv = new CsvOutput(bytes)) {
            csv.row(List.copyOf(columns.keySet()));
            results.forEach(result -> csv.row(
                    columns.values().stream().map(cell -> cell.apply(result)).toList()));
        }
        return bytes.toByteArray();
    }

    private void addOfTree(String name, Function<Tree, String> cell) {
        columns.put(
                name,
                result -> result.sample().tree() == null
                        ? ""
                        : cell.apply(result.sample().tree()));
    }

    private void addOfGuesses(String stem, Function<Score.Guess, String> cell, Labels labels) {
        IntStream.range(0, Math.min(Score.GUESSES, labels.names().size()))
                .forEach(i -> columns.put(
                        stem + (i + 1),
                        result -> cell.apply(result.score().likeliest().get(i))));
    }

    private static String number(@Nullable Double value) {
        return value == null ? "" : Decimals.significant(value, DIGITS);
    }
}
