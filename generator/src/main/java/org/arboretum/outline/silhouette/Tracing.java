package org.arboretum.outline.silhouette;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.outline.Crossing;
import org.arboretum.outline.Loop;
import org.arboretum.outline.Outline;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;

/**
 * Follows the edge of a region with few corners. It adds the point that strays furthest, as Douglas and Peucker do,
 * and then adds more wherever two edges meet, so that a narrow neck stays open.
 */
final class Tracing {
    private static final int LONGEST_BORDER = 300_000;
    /** No edge strays further than this from the border, in an outline that is 2 long. */
    private static final double ROUGHEST = 0.02;

    // East, south, west and north.
    private static final int[] STEP_X = {1, 0, -1, 0};
    private static final int[] STEP_Y = {0, 1, 0, -1};

    /** An edge between two points of the border, and the point between them that strays furthest from it. */
    private record Chord(int from, int to, int farthest, double stray) {}

    private final Polygon border;
    private final Polygon placed;
    private final List<Chord> chords = new ArrayList<>();

    /** The region must be one piece with no holes. */
    Tracing(Region piece) {
        border = borderOf(piece);
        placed = new Polygon(Loop.placed(border));
        // The fewer corners go to the shape, the more are left to part edges that meet.
        for (int corners = Outline.MOST_CORNERS - 20; !follow(corners); corners = corners * 3 / 4) {
            chords.clear();
        }
    }

    Polygon outline() {
        Polygon corners = corners(placed);
        return Outline.checked(corners.corners(0, corners.size()));
    }

    Polygon inPixels() {
        return corners(border);
    }

    /** Says whether it stayed within the limit on corners. */
    private boolean follow(int corners) {
        chords.add(chord(0, placed.size()));
        int worst = 0;
        while (chords.size() < corners
                && (chords.size() < 3 || chords.get(worst).stray > 2 * Loop.TOLERANCE)
                && split(worst)) {
            for (int i = 0; i < chords.size(); i++) {
                worst = chords.get(i).stray > chords.get(worst).stray ? i : worst;
            }
        }
        if (chords.get(worst).stray > ROUGHEST || corners < 3) {
            throw Outline.tooIntricate();
        }
        for (Crossing met = Crossing.in(corners(placed)); met != null; met = Crossing.in(corners(placed))) {
            boolean first = chords.get(met.first()).stray > chords.get(met.second()).stray;
            if (chords.size() == Outline.MOST_CORNERS || !split(first ? met.first() : met.second())) {
                return false;
            }
        }
        return true;
    }

    private boolean split(int index) {
        Chord chord = chords.get(index);
        if (chord.stray == 0) {
            return false;
        }
        chords.set(index, chord(chord.from, chord.farthest));
        chords.add(index + 1, chord(chord.farthest, chord.to));
        return true;
    }

    private Chord chord(int from, int to) {
        int farthest = from;
        double stray = 0;
        for (int i = from + 1; i < to; i++) {
            double distance = placed.corner(i).distance(placed.corner(from), placed.corner(to));
            if (distance > stray) {
                stray = distance;
                farthest = i;
            }
        }
        return new Chord(from, to, farthest, stray);
    }

    private Polygon corners(Polygon of) {
        List<Point> corners = new ArrayList<>();
        for (Chord chord : chords) {
            corners.add(of.corner(chord.from));
        }
        return new Polygon(corners);
    }

    /**
     * Walks the sides of the outermost pixels, with the region on its right, and takes the middle of each side. Such a
     * line never meets itself, even where two pixels share only a corner.
     */
    private static Polygon borderOf(Region piece) {
        List<Point> middles = new ArrayList<>();
        int pixel = piece.firstPixel();
        int heading = 0;
        do {
            int left = (heading + 3) % 4;
            int row = pixel / Region.STRIDE;
            middles.add(new Point(pixel % Region.STRIDE + 0.5 + STEP_X[left] / 2.0, row + 0.5 + STEP_Y[left] / 2.0));
            if (middles.size() > LONGEST_BORDER) {
                throw Outline.tooIntricate();
            }
            int ahead = pixel + step(heading);
            if (!piece.contains(ahead)) {
                heading = (heading + 1) % 4;
            } else if (piece.contains(ahead + step(left))) {
                pixel = ahead + step(left);
                heading = left;
            } else {
                pixel = ahead;
            }
        } while (pixel != piece.firstPixel() || heading != 0);
        return new Polygon(middles);
    }

    private static int step(int heading) {
        return STEP_X[heading] + STEP_Y[heading] * Region.STRIDE;
    }
}
