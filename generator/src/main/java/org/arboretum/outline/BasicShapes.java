package org.arboretum.outline;

import org.arboretum.text.Decimals;

/** Spells SVG's rectangles, ellipses and polygons as path data. */
public final class BasicShapes {
    /** The attributes of one element. */
    public interface Attributes {
        /** Empty if the element lacks it. */
        String attribute(String name);

        /** In user units; 0 if the element lacks it. */
        double length(String name);
    }

    private BasicShapes() {}

    /** The path that draws the same as an element of this name; empty if it is no shape. */
    public static String pathOf(String name, Attributes of) {
        return switch (name) {
            case "path" -> of.attribute("d");
            case "polygon", "polyline" -> of.attribute("points").isEmpty() ? "" : "M" + of.attribute("points");
            case "rect" ->
                rounded(of, of.length("x"), of.length("y"), of.length("width"), of.length("height"), "rx", "ry");
            case "circle" -> oval(of, "r", "r");
            case "ellipse" -> oval(of, "rx", "ry");
            default -> "";
        };
    }

    /** A command's letter with its numbers. */
    public static String command(String start, double... numbers) {
        StringBuilder command = new StringBuilder(start).append(' ');
        for (double number : numbers) {
            command.append(Decimals.format(number)).append(' ');
        }
        return command.toString();
    }

    private static String oval(Attributes of, String across, String down) {
        double rx = of.length(across);
        double ry = of.length(down);
        return rounded(of, of.length("cx") - rx, of.length("cy") - ry, 2 * rx, 2 * ry, across, down);
    }

    /** A rectangle whose corners have the radii in these attributes. Either radius stands in for a missing other. */
    private static String rounded(
            Attributes of, double x, double y, double width, double height, String across, String down) {
        double rx = Math.min(width / 2, of.length(of.attribute(across).isEmpty() ? down : across));
        double ry = Math.min(height / 2, of.length(of.attribute(down).isEmpty() ? across : down));
        String corner = command("a", rx, ry) + "0 0 1";
        return command("M", x + rx, y)
                + command("h", width - 2 * rx)
                + command(corner, rx, ry)
                + command("v", height - 2 * ry)
                + command(corner, -rx, ry)
                + command("h", 2 * rx - width)
                + command(corner, -rx, -ry)
                + command("v", 2 * ry - height)
                + command(corner, rx, -ry);
    }
}
