package org.arboretum.site.scores;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.arboretum.param.Parameter;

/**
 * The mean score at each pair of values of two parameters. Every parameter set counts once.
 *
 * @param cells by row and column; NaN where the file has no such set
 */
record CellMeans(
        Parameter down, Parameter across, List<FactorLevel> rows, List<FactorLevel> columns, List<List<Double>> cells) {
    static CellMeans of(List<ScoreTable.Row> scored, Parameter down, Parameter across) {
        Map<List<FactorLevel>, Double> means = scored.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(FactorLevel.of(row.tree(), down), FactorLevel.of(row.tree(), across)),
                        Collectors.averagingDouble(row -> row.score().value())));
        List<FactorLevel> rows = FactorLevel.in(scored, down);
        List<FactorLevel> columns = FactorLevel.in(scored, across);
        List<List<Double>> cells = rows.stream()
                .map(row -> columns.stream()
                        .map(column -> means.getOrDefault(List.of(row, column), Double.NaN))
                        .toList())
                .toList();
        return new CellMeans(down, across, rows, columns, cells);
    }

    DoubleStream values() {
        return cells.stream().flatMap(List::stream).mapToDouble(mean -> mean).filter(mean -> !Double.isNaN(mean));
    }
}
