package org.arboretum.overlay;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.geometry.Box;
import org.arboretum.outline.Point;

/** Collects lines in pixels, and draws them all over white edges, so that they show on any tree and any background. */
final class Pen {
    private static final double EDGE = 2.5;

    private record Line(String name, String colour, double thickness, boolean dashed, List<Point> points) {
        double[] coordinates() {
            double[] flat = new double[2 * points.size()];
            for (int i = 0; i < points.size(); i++) {
                flat[2 * i] = points.get(i).x();
                flat[2 * i + 1] = points.get(i).y();
            }
            return flat;
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final Box reach;

    /** A browser draws a line badly or slowly if it runs far out of the frame, as one does under a deep zoom. */
    Pen(Box frame) {
        reach = frame.grownBy(frame.longerSide());
    }

    /** The name becomes the line's class. */
    void line(String name, String colour, double thickness, List<Point> points) {
        add(name, colour, thickness, false, points);
    }

    void dashed(String name, String colour, Point from, Point to) {
        add(name, colour, 1.25, true, List.of(from, to));
    }

    void drawInto(SvgBuilder svg) {
        for (Line line : lines) {
            svg.line("#fff", line.thickness + EDGE, line.coordinates()).with("stroke-opacity", 0.85);
            finish(svg, line);
        }
        for (Line line : lines) {
            svg.line(line.colour, line.thickness, line.coordinates()).with("class", line.name);
            finish(svg, line);
        }
    }

    private static void finish(SvgBuilder svg, Line line) {
        (line.dashed ? svg.with("stroke-dasharray", "4 4") : svg.with("stroke-linecap", "round")).end();
    }

    private void add(String name, String colour, double thickness, boolean dashed, List<Point> points) {
        List<Point> run = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            double[] shares = {0, 1};
            clip(shares, from.x(), to.x(), reach.x0(), reach.x1());
            clip(shares, from.y(), to.y(), reach.y0(), reach.y1());
            if (shares[0] <= shares[1]) {
                if (run.isEmpty()) {
                    run.add(from.towards(to, shares[0]));
                }
                run.add(from.towards(to, shares[1]));
            }
            if (!run.isEmpty() && (shares[1] < 1 || i == points.size() - 1)) {
                lines.add(new Line(name, colour, thickness, dashed, List.copyOf(run)));
                run.clear();
            }
        }
    }

    /** Narrows the first and last shares of a segment to the part that lies between two bounds. */
    private static void clip(double[] shares, double from, double to, double low, double high) {
        if (from != to) {
            double atLow = (low - from) / (to - from);
            double atHigh = (high - from) / (to - from);
            shares[0] = Math.max(shares[0], Math.min(atLow, atHigh));
            shares[1] = Math.min(shares[1], Math.max(atLow, atHigh));
        } else if (from < low || from > high) {
            shares[1] = -1;
        }
    }
}
