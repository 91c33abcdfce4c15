package org.arboretum.diagram;

import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;

/** A plot with labelled axes, a grid and a key. Points are given in the data's own units, as x0, y0, x1, y1, … */
public final class Chart {
    private static final double WIDTH = 520;
    private static final double HEIGHT = 380;
    private static final double LEFT = 68;
    private static final double RIGHT = WIDTH - 18;
    private static final double TOP = 38;
    private static final double BOTTOM = HEIGHT - 54;
    private static final double LETTER_WIDTH = 8;

    private final Axis across;
    private final Axis up;
    private final SvgBuilder markup;
    private final Language language;
    private double keyEnd = LEFT;

    public Chart(Axis across, Axis up, Message description, Language language) {
        this.language = language;
        this.across = across;
        this.up = up;
        markup = new SvgBuilder(WIDTH, HEIGHT, description, language);
        for (double tick : across.ticks()) {
            gridLine(x(tick), TOP, x(tick), BOTTOM);
            markup.label(
                    Message.numeral(Decimals.significant(tick, 6)), x(tick), BOTTOM + 15, "middle", SvgBuilder.INK);
        }
        for (double tick : up.ticks()) {
            gridLine(LEFT, y(tick), RIGHT, y(tick));
            markup.label(Message.numeral(Decimals.significant(tick, 6)), LEFT - 7, y(tick), "end", SvgBuilder.INK);
        }
        markup.line(SvgBuilder.INK, 1, LEFT, TOP, LEFT, BOTTOM, RIGHT, BOTTOM).end();
        markup.label(across.label(), (LEFT + RIGHT) / 2, HEIGHT - 13, "middle", SvgBuilder.INK);
        markup.tag("g").with("transform", "rotate(-90)").open();
        markup.label(up.label(), -(TOP + BOTTOM) / 2, 10, "middle", SvgBuilder.INK);
        markup.close("g");
    }

    /** Joins the points. A name that is not empty goes into the key. */
    public void curve(Message name, String colour, double... points) {
        double[] placed = new double[points.length];
        for (int i = 0; i < points.length; i += 2) {
            placed[i] = x(points[i]);
            placed[i + 1] = y(points[i + 1]);
        }
        markup.line(colour, 2.2, placed).end();
        key(name, colour);
    }

    /** Marks the points. A name that is not empty goes into the key. */
    public void dots(Message name, String colour, double radius, double... points) {
        for (int i = 0; i < points.length; i += 2) {
            markup.circle(colour, x(points[i]), y(points[i + 1]), radius).end();
        }
        key(name, colour);
    }

    /** The drawing itself, for marks of other kinds, which {@link #x} and {@link #y} place. */
    public SvgBuilder markup() {
        return markup;
    }

    public double x(double value) {
        return LEFT + across.share(value) * (RIGHT - LEFT);
    }

    public double y(double value) {
        return BOTTOM - up.share(value) * (BOTTOM - TOP);
    }

    public String svg() {
        return markup.svg();
    }

    private void gridLine(double... points) {
        markup.line(SvgBuilder.INK, 1, points).with("stroke-opacity", 0.14).end();
    }

    private void key(Message name, String colour) {
        if (!name.isEmpty()) {
            markup.circle(colour, keyEnd + 5, 16, 5).end();
            markup.label(name, keyEnd + 15, 16, "start", SvgBuilder.INK);
            keyEnd += 32 + LETTER_WIDTH * name.in(language).length();
        }
    }
}
