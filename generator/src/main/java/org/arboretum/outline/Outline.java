package org.arboretum.outline;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.message.Message;
import org.arboretum.message.OutlineMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;

/**
 * A simple polygon that a user gave: it encloses an area, never meets itself, and runs anticlockwise with y up.
 *
 * @param warning what the user should know about how the drawing was read; empty if nothing
 */
public record Outline(Polygon polygon, Message warning) {
    public static final int MOST_CORNERS = 500;

    /**
     * Reads what a link can hold: a list of corners {@code x,y,x,y,…}, SVG path data or bare SVG shapes. Corners stay
     * where they are. Of a drawing, the largest shape is taken, turned y up and scaled to stand 2 long on the origin.
     *
     * @throws BadInputException if the text is damaged, or the outline is empty, meets itself or is too intricate
     */
    public static Outline read(String text) {
        Tokens tokens = new Tokens(text);
        if (tokens.atNumber()) {
            List<Point> corners = new ArrayList<>();
            while (tokens.peek() != 0) {
                corners.add(tokens.point());
            }
            return new Outline(checked(corners), Message.EMPTY);
        }
        if (text.indexOf('<') < 0) {
            List<Loop> loops = new ArrayList<>();
            PathData.read(text, Affine.IDENTITY, loops, Integer.MAX_VALUE);
            return largest(loops, 0, Message.EMPTY);
        }
        InlineSvg markup = new InlineSvg(text);
        if (markup.loops.isEmpty()) {
            throw new ValidationException(OutlineMessages.noShapes());
        }
        return largest(
                markup.loops, markup.page, InlineSvg.isBare(text) ? Message.EMPTY : OutlineMessages.inlineMarkup());
    }

    /** The list of corners. That of a drawing reads back as exactly this outline. */
    public String text() {
        return Sketch.text(polygon.corners(0, polygon.size()));
    }

    /**
     * The corners as an outline's polygon.
     *
     * @throws BadInputException if there are too many, or they enclose nothing, or the edges meet
     */
    public static Polygon checked(List<Point> given) {
        Box box = new Polygon(given).box();
        double touch = Crossing.TOUCH * box.longerSide();
        Polygon polygon = new Polygon(Thinning.apart(given, touch));
        int size = polygon.size();
        if (size > MOST_CORNERS) {
            throw new ValidationException(OutlineMessages.tooManyCorners(size, MOST_CORNERS));
        }
        if (Math.min(box.width(), box.height()) <= touch) {
            throw empty();
        }
        Crossing met = Crossing.in(polygon);
        if (met != null) {
            throw new ValidationException(OutlineMessages.crossing(
                    Decimals.roundToDigits(met.place().x(), 4),
                    Decimals.roundToDigits(met.place().y(), 4),
                    met.first() + 1,
                    met.second() + 1,
                    size));
        }
        if (Math.abs(polygon.area()) <= Math.max(touch * box.longerSide(), 1e-18)) {
            throw empty();
        }
        List<Point> anticlockwise = new ArrayList<>();
        int step = polygon.area() > 0 ? 1 : size - 1;
        for (int i = 0; i < size; i++) {
            anticlockwise.add(polygon.corner(i * step));
        }
        return new Polygon(anticlockwise);
    }

    public static BadInputException tooIntricate() {
        return new ValidationException(OutlineMessages.tooIntricate(MOST_CORNERS));
    }

    /** Goes by the box round each loop, since a loop that crosses itself has no true area. */
    private static Outline largest(List<Loop> loops, double page, Message warning) {
        Loop largest = null;
        double most = 0;
        int shapes = 0;
        for (Loop loop : loops) {
            Polygon drawn = loop.flattened();
            Box box = drawn.box();
            double size = box.width() * box.height();
            shapes += size > 0 ? 1 : 0;
            boolean backdrop = page > 0 && Math.abs(drawn.area()) > 0.995 * page;
            size *= backdrop ? 1e-9 : 1;
            if (size > most && size < Double.POSITIVE_INFINITY) {
                most = size;
                largest = loop;
            }
        }
        if (largest == null) {
            throw empty();
        }
        return new Outline(
                largest.outline(),
                Message.sentences(shapes > 1 ? OutlineMessages.shapesLeftOut(shapes) : Message.EMPTY, warning));
    }

    private static BadInputException empty() {
        return new ValidationException(OutlineMessages.empty());
    }
}
