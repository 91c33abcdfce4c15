package org.arboretum.family.window;

import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.message.UnknownName;
import org.arboretum.message.ValidationException;
import org.arboretum.message.ValueMessages;
import org.arboretum.message.WindowMessages;
import org.arboretum.outline.Outline;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;

/** The outline that a tree names, and its stem, which lies on that outline. */
public record Window(Outline outline, Point stem) {
    public static final List<String> SHAPES = Words.split(
            "round-arch pointed-arch horseshoe-arch ogee-arch lunette circle rectangle triangle hexagon star heart ell"
                    + " crescent",
            ' ');
    static final List<String> SIDES = List.of("bottom", "top", "left", "right");

    /** In the order of {@link #SHAPES}. Published links name these, so they never change. */
    private static final List<String> DRAWINGS = List.of(
            "M-8 0H8V-12A8 8 0 0 0-8-12Z",
            "M-8 0H8V-9A13 13 0 0 0 0-21A13 13 0 0 0-8-9Z",
            "M-6 0H6V-5H5.4A9 9 0 1 0-5.4-5H-6Z",
            "M-8 0H8V-10C8-17 2-16.5 0-21C-2-16.5-8-17-8-10Z",
            "M-10 0H10V-3C10-9 5-12 0-13.5C-5-12-10-9-10-3Z",
            "M0 0A1 1 0 0 0 0-2A1 1 0 0 0 0 0Z",
            "-.8,0,.8,0,.8,1.7,-.8,1.7",
            "-1,0,1,0,0,1.732",
            "-.5,0,.5,0,1,.866,.5,1.732,-.5,1.732,-1,.866",
            "0,.326,.618,0,.5,.688,1,1.176,.309,1.276,0,1.902,-.309,1.276,-1,1.176,-.5,.688,-.618,0",
            "M0 0C3-4 10-7 10-13C10-19 2-20 0-14.5C-2-20-10-19-10-13C-10-7-3-4 0 0Z",
            "-1,0,1,0,1,.9,-.1,.9,-.1,2,-1,2",
            "M-8-16A10 10 0 1 0 8-16A8.6 8.6 0 0 1-8-16Z");

    /**
     * The window of a tree of this family. A stem that is off the outline moves to the nearest point of it.
     *
     * @throws BadInputException if the outline or the stem cannot be used
     */
    public static Window of(Tree tree, Assets assets) {
        Outline outline = outline(tree.value(WindowFamily.OUTLINE), assets);
        return new Window(outline, stem(tree.value(WindowFamily.STEM), outline.polygon()));
    }

    /** The outline of one of the {@link #SHAPES}. */
    public static Outline builtIn(String name) {
        return Outline.read(DRAWINGS.get(SHAPES.indexOf(name)));
    }

    /** The outline with the stem as its corner 0. */
    Polygon fromStem() {
        Polygon polygon = outline.polygon();
        int next = polygon.nearestEdge(stem) + 1;
        List<Point> corners = polygon.corners(next, next + polygon.size());
        double same = 1e-9 * polygon.box().longerSide();
        if (corners.get(corners.size() - 1).distance(stem) < same) {
            corners.remove(corners.size() - 1);
        }
        if (corners.get(0).distance(stem) >= same) {
            corners.add(0, stem);
        }
        return new Polygon(corners);
    }

    /** Refuses a stem that could be used in no outline. */
    static void checkStem(String value) {
        if (!SIDES.contains(Words.lower(value))) {
            point(value);
        }
    }

    /** A side's stem is where a line through the middle of the outline's box first meets it, coming from that side. */
    private static Point stem(String value, Polygon polygon) {
        int side = SIDES.indexOf(Words.lower(value));
        if (side < 0) {
            return polygon.nearest(point(value));
        }
        Box box = polygon.box();
        Point middle = new Point((box.x0() + box.x1()) / 2, (box.y0() + box.y1()) / 2);
        Point outside =
                middle.plus(side < 2 ? new Point(0, 1) : new Point(1, 0), (side % 2 * 2 - 1) * box.longerSide());
        Point first = outside.towards(middle, 2);
        for (int i = 0; i < polygon.size(); i++) {
            double before = polygon.corner(i).sweep(outside, middle);
            double after = polygon.corner(i + 1).sweep(outside, middle);
            if (before * after <= 0 && before != after) {
                Point met = polygon.corner(i).towards(polygon.corner(i + 1), before / (before - after));
                first = met.distance(outside) < first.distance(outside) ? met : first;
            }
        }
        return first;
    }

    private static Point point(String value) {
        int comma = value.indexOf(',');
        double x = Decimals.parse(value.substring(0, Math.max(0, comma)));
        double y = Decimals.parse(value.substring(comma + 1));
        if (!(Math.abs(x) + Math.abs(y) <= 2e9)) {
            throw new ValidationException(WindowMessages.stemMalformed(Words.quote(value)));
        }
        return new Point(x, y);
    }

    private static Outline outline(String value, Assets assets) {
        if (WindowFamily.OUTLINES.namesFile(value)) {
            return assets.outline(value);
        }
        if (SHAPES.contains(Words.lower(value))) {
            return builtIn(Words.lower(value));
        }
        if (isName(value)) {
            throw UnknownName.refusal(
                    ValueMessages.unknownOption(WindowFamily.OUTLINE.name(), Words.quote(value)), value, SHAPES);
        }
        return Outline.read(value);
    }

    /** Corners start with a number, and path data with M and a number. */
    private static boolean isName(String value) {
        String rest = Words.lower(value).startsWith("m") ? value.substring(1).trim() : value;
        return !rest.isEmpty() && "+-.0123456789<".indexOf(rest.charAt(0)) < 0;
    }
}
