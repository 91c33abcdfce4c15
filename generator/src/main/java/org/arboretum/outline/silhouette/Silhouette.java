package org.arboretum.outline.silhouette;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.message.Message;
import org.arboretum.message.OutlineMessages;
import org.arboretum.message.SvgFileMessages;
import org.arboretum.outline.Outline;
import org.arboretum.outline.Polygon;
import org.arboretum.outline.drawing.Drawing;
import org.arboretum.outline.drawing.Mark;
import org.arboretum.outline.drawing.Notes;
import org.arboretum.outline.silhouette.Canvas.Effect;
import org.arboretum.text.Decimals;
import org.jspecify.annotations.Nullable;

/** The outline of the largest shape that a person sees in an SVG file. */
public final class Silhouette {
    /** A part or a hole under this share of the shape is not worth a warning. */
    private static final double SPECK = 0.0002;

    private static final int MOST_ZOOMS = 3;

    private final Notes notes;
    private final Foreground foreground;
    private Region ink = Region.EMPTY;
    private Region shape = Region.EMPTY;
    private int otherShapes;
    private double shareLeftOut;

    private Silhouette(Drawing drawing) {
        notes = drawing.notes();
        foreground = new Foreground(drawing);
    }

    /**
     * Reads the text of a file, and nothing else. The outline's warning names all that was left out or guessed.
     *
     * @throws BadInputException if the text is not SVG, shows nothing, or passes a limit
     */
    public static Outline of(String svg) {
        return new Silhouette(Drawing.read(svg)).outline();
    }

    private Outline outline() {
        findShape();
        foreground.noteDoubts(shape);
        // A shape that has only a part of the grid is painted again, on all of it.
        for (int i = 0; i < MOST_ZOOMS && shape.box().longerSide() < 0.7 * Region.SIDE; i++) {
            Box box = shape.box().grownBy(4 + 0.02 * shape.box().longerSide());
            foreground.canvas =
                    foreground.framed(foreground.canvas.toPixels.inverse().boundsOf(box));
            findShape();
        }
        Canvas canvas = foreground.canvas;
        DrawnLoop drawn = DrawnLoop.matching(shape, foreground.marks, canvas, Canvas.REACH);
        drawn = drawn != null ? drawn : mainland();
        Polygon polygon = drawn == null ? null : drawn.outline();
        Region filled = drawn == null || polygon == null ? shape : drawn.inside();
        if (polygon == null) {
            Tracing tracing = new Tracing(shape);
            polygon = tracing.outline();
            if (canvas.inside(tracing.inPixels()).overlap(shape) < 0.96) {
                notes.add("simplified", SvgFileMessages.simplified(Outline.MOST_CORNERS));
            }
        }
        noteCard();
        return new Outline(polygon, Message.sentences(leftOut(holesIn(filled)), notes.all()));
    }

    private void findShape() {
        ink = foreground.ink();
        Region solid = Canvas.solid(ink);
        shape = solid.largestPiece();
        if (shape.runs() == 0) {
            throw foreground.nothingShows();
        }
        countOthers(solid);
    }

    /** In a drawing of one path, such as a map, small subpaths just off the main one are islands, and stay apart. */
    private @Nullable DrawnLoop mainland() {
        List<Mark> marks = foreground.marks;
        if (marks.size() > 2 || !marks.get(0).loops.equals(marks.get(marks.size() - 1).loops)) {
            return null;
        }
        Region solid = Canvas.solid(ink, 1);
        Region main = solid.largestPiece();
        DrawnLoop drawn = main.overlap(shape) > 0.95 ? DrawnLoop.matching(main, marks, foreground.canvas, 1) : null;
        if (drawn != null) {
            shape = main;
            countOthers(solid);
        }
        return drawn;
    }

    private void countOthers(Region solid) {
        otherShapes = Math.max(otherShapes, count(solid) - 1);
        shareLeftOut = Math.max(shareLeftOut, 1 - shape.area() / solid.area());
    }

    /** The room inside a drawn line is no hole, since the line stands for the shape that it encloses. */
    private int holesIn(Region filled) {
        List<Mark> lines = new ArrayList<>();
        Region bare = filled.without(Canvas.sealed(ink));
        for (Mark mark : foreground.marks) {
            if (mark.pen != null && bare.runs() > 0) {
                lines.add(mark);
            }
        }
        Region enclosed = Canvas.solid(foreground.canvas.paint(lines, mark -> Effect.PAINTS));
        return count(bare.without(enclosed));
    }

    private int count(Region region) {
        double least = SPECK * shape.area();
        int count = 0;
        for (Region piece : region.pieces()) {
            count += piece.area() > least ? 1 : 0;
        }
        return count;
    }

    private Message leftOut(int holes) {
        return otherShapes + holes == 0
                ? Message.EMPTY
                : Message.sentences(
                        OutlineMessages.shapesLeftOut(otherShapes + holes + 1),
                        otherShapes == 0
                                ? Message.EMPTY
                                : SvgFileMessages.leftOut(Decimals.roundToDigits(100 * shareLeftOut, 2)),
                        holes == 0 ? Message.EMPTY : SvgFileMessages.holes());
    }

    /** A rectangle or a disc with something drawn on it may be meant as a backdrop. */
    private void noteCard() {
        double fullness = shape.area() / (shape.box().width() * shape.box().height());
        if (fullness < 0.95 && Math.abs(fullness - Math.PI / 4) > 0.004) {
            return;
        }
        Mark first = foreground.marks.get(0);
        Region drawnOn = foreground.canvas.paint(
                foreground.marks,
                mark -> mark.element.equals(first.element)
                                || (first.pen == null && mark.paint.isNear(first.paint.colour(), 0))
                        ? Effect.NOTHING
                        : Effect.PAINTS);
        if (drawnOn.within(shape.shrunk(Region.MARGIN / 2)).area() > 0.01 * shape.area()) {
            notes.add("card", first.element);
        }
    }
}
