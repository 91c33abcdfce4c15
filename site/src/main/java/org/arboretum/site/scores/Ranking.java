package org.arboretum.site.scores;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.message.Message;
import org.arboretum.message.ScoresMessages;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The columns of a ranking that tell its rows apart: a compared score, the varied parameters and the file's own. */
public final class Ranking {
    public record Line(RankedScore standing, List<Cell> cells) {}

    /** What a cell shows, and what its column is sorted by. */
    public record Cell(Message text, Message order) {}

    private record Column(String name, Message heading, Function<RankedScore, Cell> cell) {}

    private final ScoreSheet sheet;
    private final int total;
    private final List<Column> columns;

    Ranking(ScoreSheet sheet, ScoreTable table, @Nullable ComparedScores compared) {
        this.sheet = sheet;
        total = table.rows().size();
        Stream<Column> remarks = IntStream.range(0, table.remarks().size())
                .mapToObj(i -> remark(table.remarks().get(i), i));
        Stream<Column> own = Stream.concat(table.varied().stream().map(Ranking::parameter), remarks)
                .sorted(Comparator.comparingInt(column -> table.order().indexOf(column.name)));
        columns = Stream.concat(Stream.ofNullable(compared).map(Ranking::otherScore), own)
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

    /** A row with no partner sorts below every score. */
    private static Column otherScore(ComparedScores compared) {
        return new Column("", compared.label(), standing -> {
            Double score = compared.scores().get(standing.tree());
            return score == null
                    ? new Cell(ScoresMessages.missing(), Message.verbatim("-1"))
                    : new Cell(RankedScore.printed(score, standing.places()), Message.verbatim(score.toString()));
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
