package org.arboretum.overlay;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.construction.Construction;
import org.arboretum.construction.Measure;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Overlay;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.OverlayMessages;
import org.arboretum.outline.Point;

/** A tree's measures and traces as an svg element, to lie on its picture pixel for pixel. */
public final class OverlayDrawing {
    /** Each is dark enough to be read on white, whatever the page's own colours are. */
    private static final String WIDTH_INK = "#14569c";

    private static final String LENGTH_INK = "#1d6b3a";
    private static final String AREA_INK = "#22261f";
    private static final String ANGLE_INK = "#a8400a";
    private static final String TRACE_INK = "#b5179e";

    private static final double FONT_SIZE = 13;
    private static final double LABEL_HEIGHT = 19;
    private static final double TICK = 4;
    private static final int ARC_PIECES = 18;

    /** A label that is farther than this from what it tells of has a line to it. */
    private static final double ADJACENT = 12;

    /** A width that is shorter than this has its label past its end. */
    private static final double SHORT = 36;

    /** Those that have the fewest good places choose first. */
    private static final List<String> CHOOSING_ORDER =
            List.of(Measure.AREAS, Measure.APEX, Measure.ANGLES, Measure.WIDTHS, Measure.LENGTHS);

    private static final Point NO_STEP = new Point(0, 0);

    private record Label(String kind, Message text, String colour, Point anchor, Point away) {}

    private final Viewport viewport;
    private final Language language;
    private final Box frame;
    private final Pen pen;
    private final LabelPlacer placer;
    private final List<Label> labels = new ArrayList<>();
    private final List<Message> spoken = new ArrayList<>();

    /** No label will cover one of the obstacles, which are in pixels. */
    public OverlayDrawing(Viewport viewport, List<Box> obstacles, Language language) {
        this.viewport = viewport;
        this.language = language;
        frame = new Box(0, 0, viewport.width(), viewport.height());
        pen = new Pen(frame);
        placer = new LabelPlacer(frame, obstacles);
    }

    public void add(Trace trace, Message point) {
        for (List<Point> stroke : trace.strokes()) {
            pen.line("trace", TRACE_INK, 2.5, pixels(stroke));
        }
        spoken.add(OverlayMessages.spokenTrace(point));
    }

    public void add(Construction construction, Overlay overlay) {
        for (String kind : overlay.measures()) {
            List<Message> readings = new ArrayList<>();
            for (Measure measure : construction.measures(kind)) {
                Message reading = Readings.of(measure, overlay.unit());
                if (measure instanceof Measure.Length length) {
                    length(kind, length, reading);
                } else if (measure instanceof Measure.Area area) {
                    area(kind, area, reading);
                } else if (!angle(kind, (Measure.Angle) measure, reading)) {
                    continue;
                }
                readings.add(reading);
            }
            if (!readings.isEmpty()) {
                spoken.add(OverlayMessages.spoken(kind, Message.listOf(readings)));
            }
        }
    }

    /** All that has been added, in words. */
    public Message description() {
        return Message.sentences(spoken);
    }

    /** Finishes the drawing. It is empty if there is nothing to show. */
    public String svg() {
        if (spoken.isEmpty()) {
            return "";
        }
        List<Label> shown = new ArrayList<>();
        List<Box> places = new ArrayList<>();
        for (String kind : CHOOSING_ORDER) {
            for (Label label : labels) {
                Box place = !label.kind.equals(kind) || !isInFrame(label.anchor)
                        ? null
                        : placer.place(label.anchor, label.away, widthOf(label.text.in(language)), LABEL_HEIGHT);
                if (place != null) {
                    shown.add(label);
                    places.add(place);
                    lead(label, place);
                }
            }
        }
        SvgBuilder svg = new SvgBuilder(frame.width(), frame.height(), description(), language);
        pen.drawInto(svg);
        for (int i = 0; i < shown.size(); i++) {
            write(svg, shown.get(i), places.get(i));
        }
        return svg.svg();
    }

    private void length(String kind, Measure.Length length, Message reading) {
        String colour = kind.equals(Measure.WIDTHS) ? WIDTH_INK : LENGTH_INK;
        Point from = pixel(length.from());
        Point to = pixel(length.to());
        // Rows run down, so the tree's left is the pixels' right.
        Point side = to.heading(from).left();
        pen.line(kind, colour, 1.75, List.of(from, to));
        for (Point end : List.of(from, to)) {
            pen.line(kind, colour, 1.75, List.of(end.plus(side, TICK), end.plus(side, -TICK)));
        }
        Box span = around(from).union(around(to));
        if (kind.equals(Measure.WIDTHS) && Math.min(span.width(), span.height()) < SHORT) {
            placer.avoid(span);
        }
        if (kind.equals(Measure.WIDTHS) && from.distance(to) < SHORT) {
            // On a leaning branch, the lower end is the outer one.
            Point end = to.y() > from.y() ? to : from;
            labels.add(
                    new Label(kind, reading, colour, end, from.towards(to, 0.5).heading(end)));
        } else {
            labels.add(new Label(kind, reading, colour, from.towards(to, 0.5), side));
        }
    }

    private void area(String kind, Measure.Area area, Message reading) {
        List<Point> corners = pixels(area.corners());
        Point middle = NO_STEP;
        for (Point corner : corners) {
            middle = middle.plus(corner, 1.0 / corners.size());
        }
        corners.add(corners.get(0));
        pen.line(kind, AREA_INK, 1, corners);
        labels.add(new Label(kind, reading, AREA_INK, middle, NO_STEP));
    }

    /** False if nothing is drawn. */
    private boolean angle(String kind, Measure.Angle angle, Message reading) {
        boolean right = Readings.isRight(angle);
        if (angle.markOnly() && !right) {
            return false;
        }
        Point vertex = pixel(angle.vertex());
        double arm = angle.arm() * viewport.scale();
        double radius = right ? Scalars.clamp(arm * 0.4, 7, 18) : Scalars.clamp(arm * 0.45, 10, 26);
        Point first = direction(angle.from());
        Point second = direction(angle.to());
        Point halfway = direction((angle.from() + angle.to()) / 2);
        List<Point> mark = new ArrayList<>();
        if (right) {
            mark.add(vertex.plus(first, radius));
            mark.add(vertex.plus(first, radius).plus(second, radius));
            mark.add(vertex.plus(second, radius));
        }
        for (int i = 0; i <= ARC_PIECES && !right; i++) {
            mark.add(vertex.plus(direction(angle.from() + (angle.to() - angle.from()) * i / ARC_PIECES), radius));
        }
        for (Point side : angle.markOnly() ? List.<Point>of() : List.of(first, second)) {
            pen.dashed("arm", ANGLE_INK, vertex, vertex.plus(side, Math.max(arm, radius + 2 * TICK)));
        }
        pen.line(right ? "square" : "arc", ANGLE_INK, 2, mark);
        Box covered = around(vertex);
        for (Point point : mark) {
            covered = covered.union(around(point));
        }
        placer.avoid(covered);
        if (!angle.markOnly()) {
            labels.add(new Label(kind, reading, ANGLE_INK, mark.get(mark.size() / 2), halfway));
        }
        return true;
    }

    private void lead(Label label, Box place) {
        Point edge = LabelPlacer.nearest(place, label.anchor);
        if (edge.distance(label.anchor) > (label.kind.equals(Measure.AREAS) ? 0 : ADJACENT)) {
            pen.line("leader", label.colour, 1, List.of(label.anchor, edge));
        }
    }

    private static void write(SvgBuilder svg, Label label, Box place) {
        svg.tag("g")
                .with("data-measure", label.kind)
                .with("font-size", FONT_SIZE)
                .open();
        svg.tag("rect")
                .with("x", place.x0())
                .with("y", place.y0())
                .with("width", place.width())
                .with("height", place.height())
                .with("rx", 5)
                .with("fill", "#fff")
                .with("stroke", label.colour)
                .with("stroke-opacity", 0.45)
                .end();
        // Its box was made to hold it.
        svg.label(
                label.text,
                (place.x0() + place.x1()) / 2,
                (place.y0() + place.y1()) / 2 - 0.5,
                "middle",
                label.colour,
                Double.POSITIVE_INFINITY);
        svg.close("g");
    }

    private static double widthOf(String text) {
        return SvgBuilder.ems(text) * FONT_SIZE + 8;
    }

    private boolean isInFrame(Point point) {
        return frame.meets(point.x(), point.y(), point.x(), point.y());
    }

    private static Box around(Point point) {
        return new Box(point.x(), point.y(), point.x(), point.y());
    }

    private static Point direction(double angle) {
        return new Point(Math.cos(angle), -Math.sin(angle));
    }

    private Point pixel(Point point) {
        return new Point(viewport.column(point.x()), viewport.row(point.y()));
    }

    private List<Point> pixels(List<Point> points) {
        List<Point> pixels = new ArrayList<>();
        for (Point point : points) {
            pixels.add(pixel(point));
        }
        return pixels;
    }
}
