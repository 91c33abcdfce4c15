package org.arboretum.outline.drawing;

import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.text.Words;

/**
 * As much of a fill or stroke as a silhouette depends on.
 *
 * @param colour opaque if it is known. Otherwise it is transparent, and only tells one paint from another.
 * @param doubt the kind of {@link Notes note} that is due if this paint decides the outline; empty if none
 */
public record Paint(int colour, double opacity, String doubt) {
    public static final int WHITE = 0xffffffff;
    static final Paint SOLID = new Paint(WHITE, 1, "");

    private static final Paint NONE = new Paint(0, 0, "");
    private static final List<String> OFF_WHITES =
            Words.split("whitesmoke snow ivory ghostwhite floralwhite aliceblue azure mintcream honeydew", ' ');
    /** A gradient may take its stops from another, and that from a third. */
    private static final int LONGEST_CHAIN = 8;

    /** The {@code fill} or the {@code stroke} of an element. */
    static Paint of(Context context, String property) {
        String value = context.property(property);
        Paint paint = Words.lower(value).startsWith("url(")
                ? served(context, value)
                : plain(context, value.isEmpty() && property.equals("stroke") ? "none" : value);
        boolean dashed = property.equals("stroke") && context.uses("stroke-dasharray");
        return new Paint(
                paint.colour,
                paint.opacity * context.opacity * Css.share(context.property(property + "-opacity")),
                dashed ? "dashes" : paint.doubt);
    }

    /** Whether the eye could take it for this colour, give or take so much in each channel. */
    public boolean isNear(int other, int slack) {
        return colour == other
                || (Colours.alpha(colour & other) > 0
                        && Math.abs(Colours.red(colour) - Colours.red(other)) <= slack
                        && Math.abs(Colours.green(colour) - Colours.green(other)) <= slack
                        && Math.abs(Colours.blue(colour) - Colours.blue(other)) <= slack);
    }

    /** From 0 for black to 1 for white. A colour that is not known counts as a middle grey. */
    public double luminance() {
        return Colours.alpha(colour) == 0
                ? 0.5
                : (0.21 * Colours.red(colour) + 0.72 * Colours.green(colour) + 0.07 * Colours.blue(colour)) / 255;
    }

    private static Paint served(Context context, String value) {
        Element server = context.document.find(value);
        if (server == null) {
            String fallback = value.substring(value.indexOf(')') + 1).trim();
            if (fallback.isEmpty()) {
                context.document.notes.add("reference", context.element);
            }
            return fallback.isEmpty() ? NONE : plain(context, fallback);
        }
        if (server.name.equals("pattern")) {
            return new Paint(unknown(value), 1, "pattern");
        }
        for (int i = 0; server != null && i < LONGEST_CHAIN; i++) {
            Paint gradient = gradient(context.using(server), value);
            if (gradient.opacity > 0) {
                return gradient;
            }
            server = server.children.isEmpty() ? context.document.find(server.attribute("href")) : null;
        }
        return NONE;
    }

    private static Paint gradient(Context server, String name) {
        Paint blend = null;
        double faintest = 1;
        for (Element child : server.element.children) {
            Context stop = server.inner(child);
            if (child.name.equals("stop")) {
                Paint paint = plain(stop, stop.property("stop-color"));
                double opacity = paint.opacity * Css.share(stop.property("stop-opacity"));
                faintest = Math.min(faintest, opacity);
                blend = new Paint(
                        blend == null || blend.colour == paint.colour ? paint.colour : unknown(name),
                        Math.max(opacity, blend == null ? 0 : blend.opacity),
                        faintest < 0.5 ? "faint" : "");
            }
        }
        return blend == null ? NONE : blend;
    }

    private static Paint plain(Context context, String written) {
        String value = Words.lower(written);
        value = value.equals("currentcolor") ? context.keyword("color") : value;
        if (value.startsWith("#")) {
            return hexadecimal(Css.words(value).get(0).substring(1));
        }
        List<String> parts = Css.arguments(value);
        if (parts.size() >= 3 && (value.startsWith("rgb") || value.startsWith("hsl"))) {
            double opacity = parts.size() > 3 ? Css.share(parts.get(3)) : 1;
            double[] channels = new double[3];
            for (int i = 0; i < 3; i++) {
                channels[i] = Css.quantity(parts.get(value.startsWith("rgb") ? i : 2), 255, 0);
            }
            boolean known = value.startsWith("rgb") || channels[2] < 5 || channels[2] > 245;
            return new Paint(known ? Colours.rgb(channels[0], channels[1], channels[2]) : unknown(value), opacity, "");
        }
        return switch (value) {
            case "none", "transparent" -> NONE;
            case "white" -> SOLID;
            case "", "black", "initial", "currentcolor" -> new Paint(Colours.OPAQUE, 1, "");
            default -> new Paint(OFF_WHITES.contains(value) ? 0xfff5f5f5 : unknown(value), 1, "");
        };
    }

    /** Three or six digits, or four or eight with an alpha. */
    private static Paint hexadecimal(String digits) {
        int each = digits.length() > 4 ? 2 : 1;
        int[] channels = {0, 0, 0, 255};
        for (int i = 0; i < Math.min(4, digits.length() / each); i++) {
            channels[i] =
                    16 * Words.hexValue(digits.charAt(each * i)) + Words.hexValue(digits.charAt(each * i + each - 1));
        }
        return new Paint(Colours.rgb(channels[0], channels[1], channels[2]), channels[3] / 255.0, "");
    }

    private static int unknown(String name) {
        return (name.hashCode() & 0xffffff) | 1;
    }
}
