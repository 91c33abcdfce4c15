package org.arboretum.family.window;

import java.util.List;
import org.arboretum.geometry.Scalars;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.jspecify.annotations.Nullable;

/**
 * A chord across a piece of the window, from the stem at the piece's corner 0, and the fork on that chord.
 *
 * <pre>
 *   +------end------+
 *   |       :       |
 *   | left fork     |
 *   |       | right |
 *   +-----stem------+
 * </pre>
 *
 * A convex piece is cut as wanted, as in the paper. In any other, that chord may not exist or may graze an inward
 * corner, so a fan of chords competes with it. Every chord stays inside its piece, and so every branch does.
 */
final class Cut {
    private static final int FAN = 32;
    /** A chord should pass an inward corner at this share of the corner's distance from the chord's nearer end. */
    private static final double BERTH = 0.4;
    /** A chord of less merit only shaves a sliver off the way to a neck, and leaves the neck narrower. */
    private static final double POOR = 0.02;

    private static final int HALVINGS = 28;
    /** Keeps a fork off the very ends of its chord, where a branch would have no length or no room. */
    private static final double INSET = 0.02;
    /** Choices do not hang on differences this small, which rounding could turn either way. */
    private static final double TIE = 1e-9;

    final Point end;
    /** The share of the piece's area that lies to the right of the chord. */
    final double rightShare;

    private final Polygon piece;
    private final int edge;
    /** From 0, where the chord touches an inward corner, to 1, where it has all the room that it needs. */
    private double space = 1;
    /** Where along the chord it passes the corner that leaves it least room. */
    private double narrows;

    private boolean asWanted;
    /** Where along the chord the fork must be, if that is not left to {@link #fork}. */
    private double forkAt;

    private Cut(Polygon piece, int edge, Point end, double rightShare) {
        this.piece = piece;
        this.edge = edge;
        this.end = end;
        this.rightShare = rightShare;
    }

    /** The cut that leaves {@code wanted} of the area on its right, or the best that can be had. */
    static @Nullable Cut of(Polygon piece, double wanted) {
        Point stem = piece.corner(0);
        double whole = 2 * piece.area();
        double right = wanted * whole;
        Cut best = null;
        double swept = 0;
        for (int i = 1; i < piece.size() - 1; i++) {
            double more = stem.sweep(piece.corner(i), piece.corner(i + 1));
            if (swept < right && swept + more >= right) {
                Point end = piece.corner(i).towards(piece.corner(i + 1), (right - swept) / more);
                Cut first = cast(piece, end.minus(stem));
                if (first != null && Math.abs(first.rightShare - wanted) < TIE) {
                    best = new Cut(piece, i, end, wanted).measured();
                    best.asWanted = true;
                }
            }
            swept += more;
        }
        if (best != null && best.space == 1) {
            return best;
        }
        Cut exact = best;
        Point along = stem.heading(piece.corner(1));
        Point back = stem.heading(piece.corner(piece.size() - 1));
        double opening = Math.atan2(back.y(), back.x()) - Math.atan2(along.y(), along.x());
        opening += opening < 0 ? 2 * Math.PI : 0;
        for (int i = 0; i < FAN; i++) {
            Cut cut = cast(piece, along.turned(opening * (i + 0.5) / FAN));
            if (cut != null && cut.measured().merit() > (best == null ? -1 : best.merit() + TIE)) {
                best = cut;
            }
        }
        if (best != null && best.merit() >= POOR) {
            return best;
        }
        return exact != null ? exact : pastCorner(piece, wanted, along, opening);
    }

    /**
     * As a chord swings round the stem, the share on its right grows. If no chord has the wanted share, it jumps
     * over that share at a corner that hides much of the piece. This chord passes that corner as widely as it can.
     */
    private static @Nullable Cut pastCorner(Polygon piece, double wanted, Point along, double opening) {
        double low = 0;
        double high = opening;
        Cut before = null;
        Cut after = null;
        for (int i = 0; i < HALVINGS; i++) {
            double angle = (low + high) / 2;
            Cut cut = cast(piece, along.turned(angle));
            if (cut != null && cut.rightShare < wanted) {
                before = cut;
                low = angle;
            } else {
                after = cut == null ? after : cut;
                high = angle;
            }
        }
        boolean leftwards = before == null || (after != null && after.length() > before.length());
        Cut far = leftwards ? after : before;
        Cut near = leftwards ? before : after;
        // With no chord on its other side, the corner is where the stem's own wall ends.
        int wall = leftwards ? 1 : piece.size() - 1;
        while (wall > 0 && wall < piece.size() && !inward(piece, wall)) {
            wall += leftwards ? 1 : -1;
        }
        Point corner = near == null ? piece.corner(wall) : near.end;
        double swing = Math.min(BERTH, (leftwards ? opening - high : low) / 2);
        for (int i = 0; i < HALVINGS && far != null; i++, swing /= 2) {
            Cut cut = cast(piece, along.turned(leftwards ? high + swing : low - swing));
            if (cut != null && Math.abs(cut.length() - far.length()) < 0.6 * far.end.distance(corner)) {
                cut.forkAt = (1 + corner.along(piece.corner(0), cut.end)) / 2;
                return cut;
            }
        }
        return null;
    }

    private double length() {
        return piece.corner(0).distance(end);
    }

    /** Where the paper puts the fork: the centroid of the stem and the two halves' centroids. */
    private Point aim() {
        return piece.corner(0).towards(piece.centroid(), 2.0 / 3);
    }

    Point fork() {
        Point stem = piece.corner(0);
        double share = Scalars.clamp(aim().along(stem, end), INSET, 1 - INSET);
        if (forkAt > 0) {
            share = forkAt;
        } else if (bends()) {
            // The centroid may lie round a corner. Beyond the narrows the branch can see what is left to fill.
            share = Scalars.clamp(asWanted ? share : Math.max(share, narrows + 0.3 * (1 - narrows)), 0.3, 0.8);
        }
        return stem.towards(end, share);
    }

    /** The piece to the right of the chord, with the fork as its corner 0. */
    Polygon right(Point fork) {
        List<Point> corners = piece.corners(0, edge + 1);
        corners.add(0, fork);
        if (!ends(piece.corner(edge))) {
            corners.add(end);
        }
        return new Polygon(corners);
    }

    Polygon left(Point fork) {
        List<Point> corners = piece.corners(edge + 1, piece.size() + 1);
        if (!ends(piece.corner(edge + 1))) {
            corners.add(0, end);
        }
        corners.add(0, fork);
        return new Polygon(corners);
    }

    private boolean ends(Point corner) {
        return corner.distance(end) < TIE * length();
    }

    private double merit() {
        return Math.min(rightShare, 1 - rightShare) * space;
    }

    private boolean bends() {
        for (int i = 1; i < piece.size(); i++) {
            if (inward(piece, i)) {
                return true;
            }
        }
        return false;
    }

    /** Rounded corners of a smooth convex curve may turn inward by a hair, which does not count. */
    private static boolean inward(Polygon piece, int index) {
        Point before = piece.corner(index - 1);
        Point corner = piece.corner(index);
        Point after = piece.corner(index + 1);
        double turn = before.sweep(corner, after);
        return turn < 0 && turn < -1e-3 * before.distance(corner) * corner.distance(after);
    }

    private Cut measured() {
        Point stem = piece.corner(0);
        for (int i = 1; i < piece.size(); i++) {
            Point corner = piece.corner(i);
            if (inward(piece, i) && !ends(corner)) {
                double needed = BERTH * Math.min(corner.distance(stem), corner.distance(end));
                double given = corner.distance(stem, end) / needed;
                if (given < space - TIE) {
                    space = given;
                    narrows = corner.along(stem, end);
                }
            }
        }
        return this;
    }

    /** The chord from the stem along this way to the first edge in its way; null if it sets out of the piece. */
    private static @Nullable Cut cast(Polygon piece, Point way) {
        Point stem = piece.corner(0);
        double whole = 2 * piece.area();
        Cut first = null;
        double nearest = Double.POSITIVE_INFINITY;
        double swept = 0;
        for (int i = 1; i < piece.size() - 1; i++) {
            Point from = piece.corner(i);
            Point to = piece.corner(i + 1);
            double more = stem.sweep(from, to);
            double before = from.minus(stem).cross(way);
            double after = to.minus(stem).cross(way);
            double distance = more / (before - after);
            if ((before > 0) != (after > 0) && distance > 0 && distance < nearest) {
                nearest = distance;
                double share = before / (before - after);
                first = more > 0 ? new Cut(piece, i, from.towards(to, share), (swept + share * more) / whole) : null;
            }
            swept += more;
        }
        return first;
    }
}
