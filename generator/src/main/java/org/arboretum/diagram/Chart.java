package org.arboretum.diagram;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;

/** A plot with labelled axes, a grid and a key. Points are given in the data's own units, as x0, y0, x1, y1, … */
public final class Chart {
    private static final double WIDTH = 520;
    private static final double HEIGHT = 380;
    private static final double TOP = 38;
    private static final double BOTTOM = HEIGHT - 54;
    /** What an entry of the key takes besides its name: its dot, and the gap before the next. */
    private static final double KEY_MARK = 30;

    private record KeyEntry(Message name, String colour) {}

    private final Axis across;
    private final Axis up;
    private final SvgBuilder markup;
    private final double left;
    private final double right;
    private final List<KeyEntry> key = new ArrayList<>();

    public Chart(Axis across, Axis up, Message description, Language language) {
        this.across = across;
        this.up = up;
        markup = new SvgBuilder(WIDTH, HEIGHT, description, language);
        left = Math.max(68, 34 + widestTick(up));
        right = WIDTH - Math.max(18, widestTick(across) / 2);
        for (double tick : across.ticks()) {
            gridLine(x(tick), TOP, x(tick), BOTTOM);
            markup.label(tickLabel(tick), x(tick), BOTTOM + 15, "middle", SvgBuilder.INK);
        }
        for (double tick : up.ticks()) {
            gridLine(left, y(tick), right, y(tick));
            markup.label(tickLabel(tick), left - 7, y(tick), "end", SvgBuilder.INK);
        }
        markup.line(SvgBuilder.INK, 1, left, TOP, left, BOTTOM, right, BOTTOM).end();
        markup.label(across.label(), (left + right) / 2, HEIGHT - 13, "middle", SvgBuilder.INK);
        markup.tag("g").with("transform", "rotate(-90)").open();
        markup.label(up.label(), -(TOP + BOTTOM) / 2, 10, "middle", SvgBuilder.INK, HEIGHT - 20);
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
        return left + across.share(value) * (right - left);
    }

    public double y(double value) {
        return BOTTOM - up.share(value) * (BOTTOM - TOP);
    }

    public String svg() {
        writeKey();
        return markup.svg();
    }

    private void gridLine(double... points) {
        markup.line(SvgBuilder.INK, 1, points).with("stroke-opacity", 0.14).end();
    }

    private static Message tickLabel(double tick) {
        return Message.numeral(Decimals.significant(tick, 6));
    }

    private double widestTick(Axis axis) {
        double widest = 0;
        for (double tick : axis.ticks()) {
            widest = Math.max(widest, markup.widthOf(tickLabel(tick)));
        }
        return widest;
    }

    private void key(Message name, String colour) {
        if (!name.isEmpty()) {
            key.add(new KeyEntry(name, colour));
        }
    }

    /** The key takes two rows where one would make its names too small. */
    private void writeKey() {
        int count = key.size();
        int perRow = count > 1 && namesWidth(0, count) + count * KEY_MARK > 1.1 * WIDTH ? (count + 1) / 2 : count;
        double names = Math.max(namesWidth(0, perRow), namesWidth(perRow, count));
        double scale = Math.min(1, (WIDTH - perRow * KEY_MARK) / names);
        double start = Math.min(left, WIDTH - perRow * KEY_MARK - scale * names);
        double x = start;
        for (int i = 0; i < count; i++) {
            KeyEntry entry = key.get(i);
            double y = perRow == count ? 16 : i < perRow ? 9 : 26;
            double room = scale * markup.widthOf(entry.name);
            x = i == perRow ? start : x;
            markup.circle(entry.colour, x + 5, y, 5).end();
            markup.label(entry.name, x + 15, y, "start", SvgBuilder.INK, room);
            x += KEY_MARK + room;
        }
        key.clear();
    }

    private double namesWidth(int from, int to) {
        double width = 0;
        for (int i = from; i < to; i++) {
            width += markup.widthOf(key.get(i).name);
        }
        return width;
    }
}
