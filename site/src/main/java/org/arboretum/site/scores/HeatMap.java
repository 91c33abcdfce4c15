package org.arboretum.site.scores;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.message.Message;

/** A table of mean scores whose cells are shaded. It is a real table, so it reads aloud and without colour. */
public record HeatMap(Message caption, Message down, Message across, List<Message> columns, List<Line> lines) {
    /** As many as scores.css has. */
    static final int SHADES = 9;

    public record Line(Message label, List<Cell> cells) {}

    /**
     * One mean.
     *
     * @param text empty where there is no score
     * @param shade from 0, for the lowest scores
     */
    public record Cell(Message text, int shade, boolean best) {}

    /** The range of scores that the shades span. Maps that stand together share one. */
    public record Scale(double low, double high) {
        static Scale spanning(List<CellMeans> maps) {
            DoubleSummaryStatistics all =
                    maps.stream().flatMapToDouble(CellMeans::values).summaryStatistics();
            return all.getCount() == 0 ? new Scale(0, 1) : new Scale(all.getMin(), all.getMax());
        }

        public Message printed(double score) {
            return RankedScore.fixed(score, Math.max(3, RankedScore.placesFor(high)));
        }

        public List<Integer> shades() {
            return IntStream.range(0, SHADES).boxed().toList();
        }

        int shade(double score) {
            return high == low ? SHADES / 2 : Math.min(SHADES - 1, (int) (SHADES * (score - low) / (high - low)));
        }
    }

    static HeatMap of(CellMeans means, Scale scale, Message caption) {
        double best = means.values().max().orElseThrow();
        List<Line> lines = new ArrayList<>();
        for (int row = 0; row < means.rows().size(); row++) {
            List<Cell> cells = means.cells().get(row).stream()
                    .map(mean -> mean.isNaN()
                            ? new Cell(Message.EMPTY, 0, false)
                            : new Cell(scale.printed(mean), scale.shade(mean), mean == best))
                    .toList();
            lines.add(new Line(means.rows().get(row).label(), cells));
        }
        return new HeatMap(
                caption,
                means.down().label(),
                means.across().label(),
                means.columns().stream().map(FactorLevel::label).toList(),
                lines);
    }
}
