package org.arboretum.outline.drawing;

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
    /** A gradient whose stops differ by no more than this in any channel looks like one colour. */
    private static final int EVEN = 10;
    /** A gradient may take its stops from another, and that from a third. */
    private static final int LONGEST_CHAIN = 8;

    /** The {@code fill} or the {@code stroke} of an element. */
    static Paint of(Context context, String property) {
        String value = context.property(property);
        Paint paint = Words.lower(value).startsWith("url(")
                ? served(context, value)
                : plain(context, value.isEmpty() && property.equals("stroke") ? "none" : value);
        boolean dashed = property.equals("stroke") && context.uses("stroke-dasharray");
        // The width of such a line depends on how large the picture is shown.
        boolean unscaled = property.equals("stroke") && context.uses("vector-effect");
        return new Paint(
                paint.colour,
                paint.opacity * context.opacity * Css.share(context.property(property + "-opacity")),
                dashed ? "dashes" : unscaled ? "viewers" : paint.doubt);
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
    double luminance() {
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
        if (!server.name.equals("linearGradient") && !server.name.equals("radialGradient")) {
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
                        blend == null ? paint.colour : blend.isNear(paint.colour, EVEN) ? blend.colour : unknown(name),
                        Math.max(opacity, blend == null ? 0 : blend.opacity),
                        faintest < 0.5 ? "faint" : "");
            }
        }
        return blend == null ? NONE : blend;
    }

    private static Paint plain(Context context, String written) {
        String value = Words.lower(written);
        return CssColour.read(value.equals("currentcolor") ? context.keyword("color") : value);
    }

    /** A stand-in for a colour that is not known. */
    static int unknown(String name) {
        return (name.hashCode() & 0xffffff) | 1;
    }
}
