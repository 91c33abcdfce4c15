package org.arboretum.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Affine;
import org.arboretum.message.OutlineMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/**
 * Finds the visible shapes of an SVG file. It looks only at tags and their attributes: it expands no entity, follows
 * no reference and runs no script, so a file can make it fetch nothing.
 */
final class SvgShapes {
    /** What other elements hold, such as defs and clipPath, is not drawn where it stands. */
    private static final List<String> GROUPS = List.of("svg", "g", "a", "switch");

    private final String text;
    private final Map<String, String> attributes = new HashMap<>();
    private int at;

    final List<Loop> loops = new ArrayList<>();
    /** The area of the page, or 0 if the file gives no viewBox. */
    double page;

    SvgShapes(String text) {
        this.text = text;
        List<Affine> open = new ArrayList<>();
        open.add(Affine.IDENTITY);
        int hiddenDepth = 0;
        while (nextTag()) {
            boolean closes = text.startsWith("/", at);
            String name = readTag();
            boolean holds = text.charAt(at - 2) != '/';
            if (closes && hiddenDepth > 0) {
                hiddenDepth--;
            } else if (closes && open.size() > 1) {
                open.remove(open.size() - 1);
            } else if (hiddenDepth > 0 || hidden()) {
                hiddenDepth += holds ? 1 : 0;
            } else if (!closes) {
                Affine transform = SvgTransform.inside(open.get(open.size() - 1), attribute("transform"));
                loops.addAll(PathData.read(pathOf(name), transform));
                if (holds && GROUPS.contains(name)) {
                    open.add(transform);
                } else if (holds) {
                    hiddenDepth++;
                }
            }
        }
    }

    /** Moves to just inside the next start or end tag, if there is one. */
    private boolean nextTag() {
        for (at = text.indexOf('<', at) + 1; at > 0; at = text.indexOf('<', at) + 1) {
            if (text.startsWith("!--", at)) {
                upTo("-->");
            } else if (text.startsWith("![", at)) {
                upTo("]]>");
            } else if (text.startsWith("!", at) || text.startsWith("?", at)) {
                upTo(">");
            } else {
                return true;
            }
        }
        return false;
    }

    /** Reads past the tag's end, keeps its attributes, and gives its name without any prefix. */
    private String readTag() {
        attributes.clear();
        int start = at;
        while (next() > ' ' && next() != '>' && next() != '/') {
            at++;
        }
        String name = text.substring(start, at);
        for (start = at; next() != '>'; ) {
            String mark = text.substring(at, ++at);
            if (mark.equals("\"") || mark.equals("'")) {
                String key = text.substring(start, at - 1).replace('=', ' ').trim();
                attributes.put(key, upTo(mark));
                start = at;
            }
        }
        at++;
        return name.substring(name.indexOf(':') + 1);
    }

    private char next() {
        if (at >= text.length()) {
            throw cutShort();
        }
        return text.charAt(at);
    }

    private String upTo(String end) {
        int found = text.indexOf(end, at);
        if (found < 0) {
            throw cutShort();
        }
        String passed = text.substring(at, found);
        at = found + end.length();
        return passed;
    }

    private static BadInputException cutShort() {
        return new ValidationException(OutlineMessages.cutShort());
    }

    private boolean hidden() {
        return attribute("display").equals("none")
                || attribute("style").replace(" ", "").contains("display:none");
    }

    /** The path that draws the same as this element; empty if it is no shape. */
    private String pathOf(String name) {
        if (name.equals("svg") && page == 0 && !attribute("viewBox").isEmpty()) {
            Tokens box = new Tokens(attribute("viewBox"));
            box.point();
            page = box.number() * box.number();
        }
        return switch (name) {
            case "path" -> attribute("d");
            case "polygon", "polyline" -> attribute("points").isEmpty() ? "" : "M" + attribute("points");
            case "rect" -> rounded(length("x"), length("y"), length("width"), length("height"), "rx", "ry");
            case "circle" -> oval("r", "r");
            case "ellipse" -> oval("rx", "ry");
            default -> "";
        };
    }

    private String oval(String across, String down) {
        double rx = length(across);
        double ry = length(down);
        return rounded(length("cx") - rx, length("cy") - ry, 2 * rx, 2 * ry, across, down);
    }

    /** A rectangle whose corners have the radii in these attributes. Either radius stands in for a missing other. */
    private String rounded(double x, double y, double width, double height, String across, String down) {
        double rx = Math.min(width / 2, length(attribute(across).isEmpty() ? down : across));
        double ry = Math.min(height / 2, length(attribute(down).isEmpty() ? across : down));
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

    private static String command(String start, double... numbers) {
        StringBuilder command = new StringBuilder(start).append(' ');
        for (double number : numbers) {
            command.append(Decimals.format(number)).append(' ');
        }
        return command.toString();
    }

    private double length(String name) {
        String value = attribute(name);
        // Drawing programs give a backdrop this size, and a backdrop is no outline.
        if (value.isEmpty() || value.equals("100%")) {
            return 0;
        }
        double length = Decimals.parse(value.replace("px", ""));
        if (!(Math.abs(length) <= 1e9)) {
            throw new ValidationException(OutlineMessages.notPlainNumber(name, Words.quote(value)));
        }
        return length;
    }

    /** Some programs write the line breaks in a long attribute as character references. */
    private String attribute(String name) {
        String value = attributes.getOrDefault(name, "");
        for (String space : Words.split("&#10; &#13; &#9; &#xA; &#xD; &#xa; &#xd; &#x9;", ' ')) {
            value = value.replace(space, " ");
        }
        return value.trim();
    }
}
