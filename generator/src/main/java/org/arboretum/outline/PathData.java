package org.arboretum.outline;

import java.util.List;
import org.arboretum.geometry.Affine;

/** Reads the {@code d} of an SVG path, with every command of SVG 1.1. Each subpath becomes a {@link Loop}. */
public final class PathData {
    private static final String COMMANDS = "MLHVCSQTAZmlhvcsqtaz";
    private static final Point ORIGIN = new Point(0, 0);

    private final Tokens tokens;
    private final Affine transform;
    private final List<Loop> loops;
    private int curves;
    private Point start = ORIGIN;
    private Point here = ORIGIN;
    /** The last curve's last control point, which S and T mirror. */
    private Point control = ORIGIN;

    private char previous = 'Z';

    private PathData(String data, Affine transform, List<Loop> loops) {
        tokens = new Tokens(data);
        this.loops = loops;
        this.transform = transform;
    }

    /** Adds the subpaths to a list, which keeps those before a mistake. It stops once it has passed so many curves. */
    public static void read(String data, Affine transform, List<Loop> loops, int mostCurves) {
        PathData path = new PathData(data, transform, loops);
        while (path.tokens.peek() != 0 && path.curves <= mostCurves) {
            char letter = path.tokens.oneOf(COMMANDS, "command");
            boolean relative = letter >= 'a';
            char command = relative ? (char) (letter - ('a' - 'A')) : letter;
            do {
                path.follow(command, relative ? path.here : ORIGIN);
                path.previous = command;
                command = command == 'M' ? 'L' : command;
            } while (command != 'Z' && path.tokens.atNumber() && path.curves <= mostCurves);
        }
    }

    private void follow(char command, Point base) {
        switch (command) {
            case 'M' -> {
                start = point(base);
                here = start;
            }
            case 'Z' -> {
                here = start;
                if (previous != 'M' && previous != 'Z') {
                    loops.get(loops.size() - 1).close();
                }
            }
            case 'L' -> line(point(base));
            case 'H' -> line(new Point(base.x() + tokens.number(), here.y()));
            case 'V' -> line(new Point(here.x(), base.y() + tokens.number()));
            case 'C', 'S' -> {
                Point first = command == 'C' ? point(base) : mirrored("CS");
                control = point(base);
                curve(first, control, point(base));
            }
            case 'Q', 'T' -> {
                control = command == 'Q' ? point(base) : mirrored("QT");
                Point end = point(base);
                curve(control.towards(here, 1.0 / 3), control.towards(end, 1.0 / 3), end);
            }
            default -> arc(tokens.point(), tokens.number() * Math.PI / 180, flag(), flag(), point(base));
        }
    }

    private Point point(Point base) {
        return base.plus(tokens.point(), 1);
    }

    private boolean flag() {
        return tokens.oneOf("01", "flag") == '1';
    }

    private Point mirrored(String after) {
        return after.indexOf(previous) < 0 ? here : control.towards(here, 2);
    }

    private void line(Point end) {
        curve(here.towards(end, 1.0 / 3), end.towards(here, 1.0 / 3), end);
    }

    private void curve(Point first, Point second, Point end) {
        if (previous == 'M' || previous == 'Z') {
            loops.add(new Loop(here.mapped(transform)));
            previous = 'L';
        }
        loops.get(loops.size() - 1).add(first.mapped(transform), second.mapped(transform), end.mapped(transform));
        here = end;
        curves++;
    }

    /** Works in the plane where the ellipse is a circle and the arc starts at the origin. */
    private void arc(Point radii, double tilt, boolean large, boolean rising, Point end) {
        Point across = new Point(Math.abs(radii.x()), 0).turned(tilt);
        Point up = new Point(0, Math.abs(radii.y())).turned(tilt);
        Point step = end.minus(here).turned(-tilt);
        Point chord = new Point(step.x() / Math.abs(radii.x()), step.y() / Math.abs(radii.y()));
        double half = ORIGIN.distance(chord) / 2;
        if (!(half > 0 && half < Double.POSITIVE_INFINITY)) {
            line(end);
            return;
        }
        Affine plane = new Affine(here.x(), here.y(), across.x(), across.y(), up.x(), up.y());
        // Radii that are too short to span the chord grow until they do.
        double rise = Math.sqrt(Math.max(0, 1 - half * half)) * (large ? -1 : 1);
        int sense = rising ? 1 : -1;
        Point centre = ORIGIN.towards(chord, 0.5).plus(ORIGIN.heading(chord).left(), rise * sense);
        double angle = 2 * Math.atan2(half, rise);
        int pieces = 1 + (int) (angle / 1.6);
        double turn = sense * angle / pieces;
        double handle = 4 * Math.sin(turn / 4) / Math.cos(turn / 4) / 3;
        Point spoke = ORIGIN.minus(centre);
        for (int i = 1; i <= pieces; i++) {
            Point first = centre.plus(spoke, 1).plus(spoke.left(), handle);
            spoke = spoke.turned(turn);
            Point reached = centre.plus(spoke, 1);
            curve(
                    first.mapped(plane),
                    reached.plus(spoke.left(), -handle).mapped(plane),
                    i == pieces ? end : reached.mapped(plane));
        }
    }
}
