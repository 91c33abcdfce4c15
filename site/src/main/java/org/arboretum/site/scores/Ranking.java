package org.arboretum.site.scores;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;

/** The columns of a ranking that tell its rows apart: the varied parameters and the file's own, in the file's order. */
public final class Ranking {
    public record Line(RankedScore standing, List<Cell> cells) {}

    /** What a cell shows, and what its column is sorted by. */
    public record Cell(Message text, Message order) {}

    private record Column(String name, Message heading, Function<RankedScore, Cell> cell) {}

    private final ScoreSheet sheet;
    private final int total;
    private final List<Column> columns;

    Ranking(ScoreSheet sheet, ScoreTable table) {
        this.sheet = sheet;
        total = table.rows().size();
        Stream<Column> remarks = IntStream.range(0, table.remarks().size())
                .mapToObj(i -> remark(table.remarks().get(i), i));
        columns = Stream.concat(table.varied().stream().map(Ranking::parameter), remarks)
                .sorted(Comparator.comparingInt(column -> table.order().indexOf(column.name)))
                .toList();
    }

    public List<Message> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    /** How many rows the file has, which may be more than are shown. */
    public int total() {
        return total;
    }

    /** The line of one of the ranked trees. */
    public Line lineOf(Tree tree) {
        RankedScore standing = Objects.requireNonNull(sheet.of(tree), "The ranking has a tree that the file lacks");
        return new Line(
                standing,
                columns.stream().map(column -> column.cell.apply(standing)).toList());
    }

    private static Column parameter(Parameter parameter) {
        return new Column(parameter.name(), parameter.label(), standing -> {
            FactorLevel level = FactorLevel.of(standing.tree(), parameter);
            return new Cell(level.label(), level.isNumber() ? Message.verbatim(level.value()) : level.label());
        });
    }

    private static Column remark(String name, int index) {
        String heading = name.substring(0, 1).toUpperCase(Locale.ROOT)
                + name.substring(1).replace('_', ' ');
        return new Column(name, Message.verbatim(heading), standing -> {
            Message text = Message.verbatim(standing.remarks().get(index));
            return new Cell(text, text);
        });
    }
}
