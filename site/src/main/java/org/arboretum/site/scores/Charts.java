package org.arboretum.site.scores;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.ScoresMessages;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;

/**
 * How one family's scores vary with its parameters, after Figures 9 to 11 of Ruta, Mio and Damiani.
 *
 * @param omission says which parameters have no heat map; empty if all have
 */
public record Charts(List<HeatMap> maps, HeatMap.Scale scale, List<Plot> plots, Message omission) {
    private static final int MOST_PARAMETERS = 5;
    private static final int MOST_LEVELS = 30;

    static Charts of(List<ScoreTable.Row> rows, String measure, ScoreOptions options, Language language) {
        List<Parameter> varied = ScoreTable.variedIn(rows);
        List<Parameter> mapped = varied.stream()
                .filter(parameter -> FactorLevel.in(rows, parameter).size() <= MOST_LEVELS)
                .limit(options.showsChart("means") ? MOST_PARAMETERS : 0)
                .toList();
        Map<Message, CellMeans> tables = new LinkedHashMap<>();
        for (int i = 0; i < mapped.size(); i++) {
            for (Parameter across : mapped.subList(i + 1, mapped.size())) {
                List<Parameter> others = without(varied, List.of(mapped.get(i), across));
                Message first = name(mapped.get(i), language);
                Message second = name(across, language);
                Message caption = others.isEmpty()
                        ? ScoresMessages.heatMapCaption(measure, first, second)
                        : ScoresMessages.heatMapAveraged(measure, first, second, names(others, language));
                tables.put(caption, CellMeans.of(rows, mapped.get(i), across));
            }
        }
        if (mapped.size() >= 2 && varied.size() > 2 && options.shows("charts")) {
            addSlice(tables, rows, mapped.subList(0, 2), without(varied, mapped.subList(0, 2)), measure, language);
        }
        HeatMap.Scale scale = HeatMap.Scale.spanning(List.copyOf(tables.values()));
        List<HeatMap> maps = new ArrayList<>();
        tables.forEach((caption, means) -> maps.add(HeatMap.of(means, scale, caption)));
        Message omission = varied.size() < 2 || mapped.size() == varied.size() || !options.showsChart("means")
                ? Message.EMPTY
                : ScoresMessages.heatMapOmission(
                        MOST_PARAMETERS, MOST_LEVELS, names(without(varied, mapped), language));
        List<Plot> plots = Stream.concat(
                        Stream.ofNullable(
                                options.showsChart("curves") ? Plot.curves(rows, varied, measure, language) : null),
                        Stream.ofNullable(options.showsChart("sorted") ? Plot.sorted(rows, measure, language) : null))
                .toList();
        return new Charts(maps, scale, plots, omission);
    }

    /** The first pair again, with the other parameters held where the best row has them. */
    private static void addSlice(
            Map<Message, CellMeans> tables,
            List<ScoreTable.Row> rows,
            List<Parameter> pair,
            List<Parameter> held,
            String measure,
            Language language) {
        Tree best = rows.get(0).tree();
        List<ScoreTable.Row> slice = rows.stream()
                .filter(row -> held.stream().allMatch(parameter -> row.tree().is(parameter, best.value(parameter))))
                .toList();
        Message where = Message.listOf(held.stream()
                .map(parameter -> ScoresMessages.heatMapValue(
                        name(parameter, language),
                        FactorLevel.of(best, parameter).label()))
                .toList());
        if (slice.size() > 1) {
            tables.put(
                    ScoresMessages.heatMapSlice(
                            measure, name(pair.get(0), language), name(pair.get(1), language), where),
                    CellMeans.of(slice, pair.get(0), pair.get(1)));
        }
    }

    private static List<Parameter> without(List<Parameter> all, List<Parameter> some) {
        return all.stream().filter(parameter -> !some.contains(parameter)).toList();
    }

    private static Message names(List<Parameter> parameters, Language language) {
        return Message.allOf(
                parameters.stream().map(parameter -> name(parameter, language)).toList());
    }

    /** A parameter's label for the middle of a caption. */
    static Message name(Parameter parameter, Language language) {
        return Message.verbatim(language.midSentence(parameter.label().in(language)));
    }
}
