package org.arboretum.figures;

import java.util.List;
import org.arboretum.message.FiguresMessages;
import org.arboretum.message.Message;
import org.arboretum.text.Words;
import org.arboretum.tree.Figure;

/**
 * The similarity dimension, with what it means. It is that of the endless tree's tips, and counts their copies as if
 * they lay apart, so it is only an upper bound where they overlap.
 */
public final class TipDimension {
    public static final String KEY = "dimension";

    /** A dimension that is found by bisection may pass a whole number by this much. */
    private static final double SLACK = 1e-9;

    /** The least that is known to hold all the tips. */
    public enum Room {
        POINT(0),
        LINE(1),
        PLANE(2),
        SPACE(3);

        private final int most;

        Room(int most) {
            this.most = most;
        }
    }

    private TipDimension() {}

    /** The dimension, and a note on the true one. It is NaN or infinite for a tree that does not contract. */
    public static List<Figure> figures(double dimension, Room room) {
        Message label = FiguresMessages.dimensionLabel();
        if (Double.isNaN(dimension) || Double.isInfinite(dimension)) {
            return List.of(
                    new Figure(KEY, label, FiguresMessages.dimensionNone(), "null"), note(FiguresMessages.noteNone()));
        }
        if (dimension <= room.most + SLACK) {
            return List.of(
                    Figure.measure(KEY, label, dimension, FiguresMessages::dimensionPossible),
                    note(FiguresMessages.noteSame()));
        }
        return List.of(
                Figure.measure(KEY, label, dimension, FiguresMessages::dimensionImpossible),
                note(FiguresMessages.noteCapped(Words.lower(room.name()))));
    }

    private static Figure note(Message value) {
        Message label = FiguresMessages.noteLabel();
        return new Figure(
                "dimensionNote",
                label,
                value,
                Words.json(FiguresMessages.noteWhole(label, value).english()));
    }
}
