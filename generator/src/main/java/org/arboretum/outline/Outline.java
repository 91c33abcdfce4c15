package org.arboretum.outline;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.message.Message;
import org.arboretum.message.OutlineMessages;
import org.arboretum.message.ValidationException;

/**
 * A simple polygon that a user gave: it encloses an area, never meets itself, and runs anticlockwise with y up.
 *
 * @param shapesLeftOut how many other shapes or holes its drawing had
 */
public record Outline(Polygon polygon, int shapesLeftOut) {
    static final int MOST_CORNERS = 500;
    /** Points nearer than this share of the longer side count as touching. */
    private static final double TOUCH = 1e-7;

    /**
     * Reads a list of corners {@code x,y,x,y,…}, SVG path data or the text of an SVG file. Corners stay where they
     * are. Of a drawing, the largest shape is taken, turned y up and scaled to stand 2 long on the origin.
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
            return new Outline(checked(corners), 0);
        }
        return text.indexOf('<') < 0 ? largest(PathData.read(text, Affine.IDENTITY), 0) : ofMarkup(text);
    }

    /** Reads the text of an SVG file, and nothing else. */
    public static Outline ofSvg(String text) {
        if (!text.contains("<svg") && !text.contains(":svg")) {
            throw new ValidationException(OutlineMessages.notSvg());
        }
        return ofMarkup(text);
    }

    private static Outline ofMarkup(String text) {
        SvgShapes shapes = new SvgShapes(text);
        if (shapes.loops.isEmpty()) {
            throw new ValidationException(OutlineMessages.noShapes());
        }
        return largest(shapes.loops, shapes.page);
    }

    /** The list of corners. That of a drawing reads back as exactly this outline. */
    public String text() {
        return Sketch.text(polygon.corners(0, polygon.size()));
    }

    /** What the user should know about how the drawing was read; empty if nothing. */
    public Message warning() {
        return shapesLeftOut == 0 ? Message.EMPTY : OutlineMessages.shapesLeftOut(shapesLeftOut + 1);
    }

    /** Goes by the box round each loop, since a loop that crosses itself has no true area. */
    private static Outline largest(List<Loop> loops, double page) {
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
        return new Outline(checked(largest.placed()), shapes - 1);
    }

    private static Polygon checked(List<Point> given) {
        Box box = new Polygon(given).box();
        double touch = TOUCH * box.longerSide();
        Polygon polygon = new Polygon(Thinning.apart(given, touch));
        int size = polygon.size();
        if (size > MOST_CORNERS) {
            throw new ValidationException(OutlineMessages.tooManyCorners(size, MOST_CORNERS));
        }
        if (Math.min(box.width(), box.height()) <= touch) {
            throw empty();
        }
        for (int i = 0; i < size; i++) {
            for (int j = i + 2; j < (i == 0 ? size - 1 : size); j++) {
                if (Polygon.meet(
                        polygon.corner(i), polygon.corner(i + 1), polygon.corner(j), polygon.corner(j + 1), touch)) {
                    throw new ValidationException(OutlineMessages.crossing(i + 1, j + 1, size));
                }
            }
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

    private static BadInputException empty() {
        return new ValidationException(OutlineMessages.empty());
    }
}
