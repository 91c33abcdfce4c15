package org.arboretum.family.window;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.arboretum.link.Link;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.tree.Tree;

/** Seeded outlines, and the JDK's own geometry to judge by. */
final class RandomOutlines {
    private RandomOutlines() {}

    /** Corners at random places on an ellipse. */
    static List<Point> convex(Random random) {
        double height = 0.2 + random.nextDouble();
        return random.doubles(3 + random.nextInt(12), 0, 2 * Math.PI)
                .sorted()
                .mapToObj(angle -> new Point(Math.cos(angle), height * Math.sin(angle)))
                .toList();
    }

    /** A random tour with its crossings undone, which leaves spikes, pockets and winding passages. */
    static List<Point> tangled(Random random) {
        List<Point> tour = new ArrayList<>();
        for (int count = 4 + random.nextInt(30); count > 0; count--) {
            tour.add(new Point(2 * random.nextDouble() - 1, 2 * random.nextDouble()));
        }
        while (uncross(tour)) {
            Collections.rotate(tour, 1);
        }
        return tour;
    }

    /** Undoes the first crossing, and says whether there was one. */
    private static boolean uncross(List<Point> tour) {
        for (int i = 0; i < tour.size(); i++) {
            for (int j = i + 2; j < tour.size() - (i == 0 ? 1 : 0); j++) {
                if (line(tour.get(i), tour.get(i + 1))
                        .intersectsLine(line(tour.get(j), tour.get((j + 1) % tour.size())))) {
                    Collections.reverse(tour.subList(i + 1, j + 1));
                    return true;
                }
            }
        }
        return false;
    }

    /** Columns of whole heights, whose corners line up with each other and with many chords. */
    static List<Point> skyline(Random random) {
        int columns = 2 + random.nextInt(7);
        List<Point> corners = new ArrayList<>(List.of(new Point(0, 0), new Point(columns, 0)));
        for (int column = columns; column > 0; column--) {
            int height = 1 + random.nextInt(5);
            corners.add(new Point(column, height));
            corners.add(new Point(column - 1, height));
        }
        return corners;
    }

    /** A tangle with one corner pulled to within 1e-2 to 1e-5 of an edge, which makes a neck or a needle. */
    static List<Point> pinched(Random random) {
        while (true) {
            List<Point> corners = new ArrayList<>(tangled(random));
            int pulled = random.nextInt(corners.size());
            int edge = (pulled + 1 + random.nextInt(corners.size() - 2)) % corners.size();
            Point target = corners.get(edge).towards(corners.get((edge + 1) % corners.size()), random.nextDouble());
            Point corner = corners.get(pulled);
            Point across = corners.get(edge).heading(target).left();
            double side = Math.signum(corners.get(edge).sweep(target, corner));
            corners.set(pulled, target.plus(across, side * Math.pow(10, -2 - 3 * random.nextDouble())));
            List<Point> undone = new ArrayList<>(corners);
            if (!uncross(undone)) {
                return corners;
            }
        }
    }

    static List<Point> any(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> convex(random);
            case 1 -> skyline(random);
            case 2 -> pinched(random);
            default -> tangled(random);
        };
    }

    /** A tree in this outline, with its stem on a corner, in the middle of an edge, or anywhere along one. */
    static Tree tree(List<Point> corners, Random random, String values) {
        int edge = random.nextInt(corners.size());
        double along = random.nextBoolean() ? random.nextDouble() : random.nextInt(2) / 2.0;
        Point stem = corners.get(edge).towards(corners.get((edge + 1) % corners.size()), along);
        return Link.parse("window?outline=" + text(corners) + "&stem=" + text(List.of(stem)) + "&" + values)
                .tree();
    }

    static Shape shape(Polygon polygon) {
        Path2D.Double path = new Path2D.Double();
        path.moveTo(polygon.corner(0).x(), polygon.corner(0).y());
        for (Point corner : polygon.corners(1, polygon.size())) {
            path.lineTo(corner.x(), corner.y());
        }
        path.closePath();
        return path;
    }

    static Line2D line(Point from, Point to) {
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }

    private static String text(List<Point> points) {
        return points.stream().map(point -> point.x() + "," + point.y()).collect(Collectors.joining(","));
    }
}
