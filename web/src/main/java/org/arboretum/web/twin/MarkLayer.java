package org.arboretum.web.twin;

import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.outline.Point;
import org.arboretum.text.Decimals;
import org.arboretum.twin.Gauge;
import org.arboretum.twin.Marks;
import org.arboretum.web.dom.Tag;

/** Draws the marks over the photo, at one size whatever the zoom. Lengths here are in CSS pixels. */
final class MarkLayer {
    private static final double JAW = 6;
    private static final double FORK = 8;
    private static final double END = 6;
    private static final double HANDLE = 11;

    private final Tag svg = Tag.svg("svg").with("class", "marks").with("aria-hidden", "true");
    private double pixel = 1;

    Tag tag() {
        return svg;
    }

    /** {@code newPixel} is a CSS pixel, in the photo's. */
    void draw(Marks marks, int chosen, double newPixel) {
        pixel = newPixel;
        svg.clear();
        for (int limb : marks.limbs()) {
            stroke("limb", line(marks.place(marks.from(limb)), marks.place(limb)));
        }
        for (int limb : marks.limbs()) {
            drawGauge(marks.gauge(limb));
        }
        List<Integer> forks = marks.forks();
        for (int mark = 0; mark < marks.all().size(); mark++) {
            Point place = marks.place(mark);
            if (forks.contains(mark)) {
                circle("fork", place, FORK);
                label("number", place, Message.number(forks.indexOf(mark) + 1));
            } else if (mark == marks.current()) {
                circle("current", place, FORK);
            } else {
                circle("end", place, END);
            }
        }
        if (chosen != Marks.NONE) {
            for (Grip edge : Grip.edges(marks, chosen, Grip.STALK * pixel)) {
                stroke("stalk", line(edge.focus(marks), edge.handle()));
                circle("handle", edge.handle(), HANDLE);
            }
        }
    }

    private void drawGauge(Gauge gauge) {
        Point across = gauge.first().heading(gauge.second());
        StringBuilder path = new StringBuilder(line(gauge.first(), gauge.second()));
        for (Point edge : List.of(gauge.first(), gauge.second())) {
            path.append(line(edge.plus(across.left(), JAW * pixel), edge.plus(across.left(), -JAW * pixel)));
        }
        String state = !gauge.measures() ? "missing" : gauge.needsALook() ? "doubtful" : "found";
        stroke("gauge", path.toString()).with("data-edges", state);
        if (gauge.needsALook()) {
            // Colour alone would not tell everyone.
            Point beside = gauge.second().plus(across, 10 * pixel);
            label("query", beside, Message.verbatim(gauge.measures() ? "?" : "!"))
                    .with("data-edges", state);
        }
    }

    private Tag stroke(String kind, String path) {
        add("path", "halo").with("d", path).with("data-of", kind);
        return add("path", kind).with("d", path);
    }

    private void circle(String kind, Point centre, double radius) {
        add("circle", kind)
                .with("cx", centre.x() / pixel)
                .with("cy", centre.y() / pixel)
                .with("r", radius);
    }

    private Tag label(String kind, Point centre, Message text) {
        return add("text", kind)
                .with("x", centre.x() / pixel)
                .with("y", centre.y() / pixel)
                .text(text);
    }

    private Tag add(String name, String kind) {
        Tag tag = Tag.svg(name).with("class", kind);
        svg.append(tag);
        return tag;
    }

    private String line(Point from, Point to) {
        return "M" + coordinates(from) + "L" + coordinates(to);
    }

    private String coordinates(Point place) {
        return Decimals.fixed(place.x() / pixel, 2) + "," + Decimals.fixed(place.y() / pixel, 2);
    }
}
