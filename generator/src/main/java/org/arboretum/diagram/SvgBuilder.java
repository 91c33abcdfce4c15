package org.arboretum.diagram;

import org.arboretum.message.Bidi;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/**
 * Builds a labelled drawing as an svg element. It uses attributes and no styles, so that a strict content security
 * policy allows it, and {@link #INK} takes the page's text colour in light and dark alike.
 */
public final class SvgBuilder {
    public static final String INK = "currentColor";
    /** Colours for lines and labels that read on both light and dark grounds. */
    public static final String GREEN = "#3f8f55";

    public static final String ORANGE = "#cf6a24";
    public static final String BLUE = "#3d84c6";
    public static final String PLUM = "#ad5cae";

    private static final double FONT_SIZE = 15;
    /** Chinese, Japanese and Korean begin here. */
    private static final char FIRST_WIDE_LETTER = 0x2e80;
    /** The upper byte of its letters. */
    private static final int CYRILLIC = 4;

    private final StringBuilder svg = new StringBuilder();
    private final double width;
    private final Language language;

    /** Starts a drawing whose coordinates run from the top left, with y down. Text is 15 units high. */
    public SvgBuilder(double width, double height, Message description, Language language) {
        this.width = width;
        this.language = language;
        tag("svg")
                .with("xmlns", "http://www.w3.org/2000/svg")
                .with("viewBox", "0 0 " + number(width) + " " + number(height))
                .with("role", "img")
                .with("aria-label", description.in(language))
                .with("font-family", "system-ui, sans-serif")
                .with("font-size", FONT_SIZE)
                .with("stroke-linejoin", "round")
                .open();
    }

    /** Begins an element. Add attributes, then call {@link #end}, {@link #open} or {@link #holding}. */
    public SvgBuilder tag(String name) {
        svg.append('<').append(name);
        return this;
    }

    public SvgBuilder with(String attribute, String value) {
        svg.append(' ')
                .append(attribute)
                .append("=\"")
                .append(Words.escapeMarkup(value))
                .append('"');
        return this;
    }

    public SvgBuilder with(String attribute, double value) {
        return with(attribute, number(value));
    }

    /** Ends an element that has no children. */
    public void end() {
        svg.append("/>");
    }

    /** Leaves an element open for children, until {@link #close}. */
    public void open() {
        svg.append('>');
    }

    public void close(String name) {
        svg.append("</").append(name).append('>');
    }

    /** Ends an element that holds only text. */
    public void holding(Message text, String name) {
        svg.append('>').append(Words.escapeMarkup(Bidi.inDrawing(text.in(language), language)));
        close(name);
    }

    /** Begins an unfilled line through x0, y0, x1, y1, … */
    public SvgBuilder line(String colour, double thickness, double... points) {
        return through("polyline", points)
                .with("fill", "none")
                .with("stroke", colour)
                .with("stroke-width", thickness);
    }

    /** Begins a polygon through x0, y0, x1, y1, … */
    public SvgBuilder polygon(String fill, double... points) {
        return through("polygon", points).with("fill", fill);
    }

    public SvgBuilder circle(String fill, double x, double y, double radius) {
        return tag("circle").with("cx", x).with("cy", y).with("r", radius).with("fill", fill);
    }

    /**
     * Writes text, centred in height on y. The anchor is start, middle or end, where start is the left in every
     * language. A text that would pass the drawing's edge is set smaller.
     */
    public void label(Message text, double x, double y, String anchor, String colour) {
        double room = anchor.equals("start") ? width - x : anchor.equals("end") ? x : 2 * Math.min(x, width - x);
        label(text, x, y, anchor, colour, room);
    }

    /** The same for a text that may be only {@code room} wide. */
    public void label(Message text, double x, double y, String anchor, String colour, double room) {
        tag("text").with("x", x).with("y", y + 5).with("text-anchor", anchor).with("fill", colour);
        double wanted = widthOf(text);
        if (wanted > room && room > 0) {
            with("font-size", (int) (100 * room / wanted) + "%");
        }
        holding(text, "text");
    }

    /** About how wide a label is at its full size. */
    public double widthOf(Message text) {
        return FONT_SIZE * ems(text.in(language));
    }

    /** A text's width over its font's size. It is enough in DejaVu Sans, the widest of the usual fonts. */
    public static double ems(String text) {
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (" .,'ijl".indexOf(letter) >= 0) {
                ems += 0.33;
            } else if ("frt()".indexOf(letter) >= 0) {
                ems += 0.42;
            } else if ("mwMW%\u2003".indexOf(letter) >= 0 || letter >= FIRST_WIDE_LETTER) {
                ems += 1;
            } else {
                ems += letter == '=' || (letter >= 'A' && letter <= 'Z') || letter >> 8 == CYRILLIC ? 0.78 : 0.64;
            }
        }
        return ems;
    }

    /** The finished element. */
    public String svg() {
        return svg + "</svg>";
    }

    private SvgBuilder through(String name, double... points) {
        StringBuilder list = new StringBuilder();
        for (double point : points) {
            list.append(list.length() == 0 ? "" : " ").append(number(point));
        }
        return tag(name).with("points", list.toString());
    }

    private static String number(double value) {
        return Decimals.fixed(value, 2);
    }
}
