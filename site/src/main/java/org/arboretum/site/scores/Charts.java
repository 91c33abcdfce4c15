package org.arboretum.site.scores;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.param.Parameter;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;

/**
 * How one family's scores vary with its parameters, after Figures 9 to 11 of Ruta, Mio and Damiani.
 *
 * @param omission says which parameters have no heat map; empty if all have
 */
public record Charts(List<HeatMap> maps, HeatMap.Scale scale, List<Plot> plots, String omission) {
    private static final int MOST_PARAMETERS = 5;
    private static final int MOST_LEVELS = 30;

    static Charts of(List<ScoreTable.Row> rows, String measure) {
        List<Parameter> varied = ScoreTable.variedIn(rows);
        List<Parameter> mapped = varied.stream()
                .filter(parameter -> Level.in(rows, parameter).size() <= MOST_LEVELS)
                .limit(MOST_PARAMETERS)
                .toList();
        Map<String, Means> tables = new LinkedHashMap<>();
        for (int i = 0; i < mapped.size(); i++) {
            for (Parameter across : mapped.subList(i + 1, mapped.size())) {
                List<Parameter> others = without(varied, List.of(mapped.get(i), across));
                String caption = measure + " by " + names(List.of(mapped.get(i), across))
                        + (others.isEmpty() ? "" : ", averaged over " + names(others));
                tables.put(caption, Means.of(rows, mapped.get(i), across));
            }
        }
        if (mapped.size() >= 2 && varied.size() > 2) {
            addSlice(tables, rows, mapped.subList(0, 2), without(varied, mapped.subList(0, 2)), measure);
        }
        HeatMap.Scale scale = HeatMap.Scale.spanning(List.copyOf(tables.values()));
        List<HeatMap> maps = new ArrayList<>();
        tables.forEach((caption, means) -> maps.add(HeatMap.of(means, scale, caption)));
        String omission = varied.size() < 2 || mapped.size() == varied.size()
                ? ""
                : "Heat maps take at most " + MOST_PARAMETERS + " parameters of at most " + MOST_LEVELS
                        + " values, so none shows " + names(without(varied, mapped)) + ".";
        List<Plot> plots = Stream.concat(
                        Stream.ofNullable(Plot.curves(rows, varied, measure)),
                        Stream.ofNullable(Plot.sorted(rows, measure)))
                .toList();
        return new Charts(maps, scale, plots, omission);
    }

    /** The first pair again, with the other parameters held where the best row has them. */
    private static void addSlice(
            Map<String, Means> tables,
            List<ScoreTable.Row> rows,
            List<Parameter> pair,
            List<Parameter> held,
            String measure) {
        Tree best = rows.get(0).tree();
        List<ScoreTable.Row> slice = rows.stream()
                .filter(row -> held.stream().allMatch(parameter -> row.tree().is(parameter, best.value(parameter))))
                .toList();
        String where = held.stream()
                .map(parameter ->
                        name(parameter) + " " + Level.of(best, parameter).label())
                .collect(Collectors.joining(", "));
        if (slice.size() > 1) {
            tables.put(
                    measure + " by " + names(pair) + " at the best tree’s " + where,
                    Means.of(slice, pair.get(0), pair.get(1)));
        }
    }

    private static List<Parameter> without(List<Parameter> all, List<Parameter> some) {
        return all.stream().filter(parameter -> !some.contains(parameter)).toList();
    }

    static String names(List<Parameter> parameters) {
        List<String> names = parameters.stream().map(Charts::name).toList();
        int last = names.size() - 1;
        return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
    }

    private static String name(Parameter parameter) {
        return Words.lower(parameter.label().english().substring(0, 1))
                + parameter.label().english().substring(1);
    }
}
