package org.arboretum.overlay;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.outline.Point;
import org.jspecify.annotations.Nullable;

/** Finds each label the free place nearest to where it belongs. Everything is in pixels. */
final class LabelPlacer {
    private static final double GAP = 2;
    private static final double RING = 7;
    private static final int RINGS = 30;
    private static final int SPOKES = 24;

    private final Box frame;
    private final List<Box> taken;
    private final List<Box> labels = new ArrayList<>();
    private final List<Point[]> leaders = new ArrayList<>();

    LabelPlacer(Box frame, List<Box> obstacles) {
        this.frame = frame.grownBy(-GAP);
        taken = new ArrayList<>(obstacles);
    }

    /** The point of the box that is nearest to another. */
    static Point nearest(Box box, Point to) {
        return new Point(Scalars.clamp(to.x(), box.x0(), box.x1()), Scalars.clamp(to.y(), box.y0(), box.y1()));
    }

    void avoid(Box obstacle) {
        taken.add(obstacle);
    }

    /**
     * Takes a place for a label, or gives null if there is none.
     *
     * @param anchor what it tells of; a line will lead there
     * @param away the direction, of length 1, in which it stands off; or no step, to lie on the anchor
     */
    @Nullable
    Box place(Point anchor, Point away, double width, double height) {
        // This far from the anchor, its edge just clears a line that runs across the direction.
        double clearance = Math.abs(away.x()) * width / 2 + Math.abs(away.y()) * height / 2 + 2 * GAP;
        Point wanted = anchor.plus(away, clearance);
        Point outward = away.x() == 0 && away.y() == 0 ? new Point(0, 1) : away;
        Box crossed = null;
        for (int ring = 0; ring <= RINGS; ring++) {
            for (int spoke = 0; spoke < (ring == 0 ? 1 : SPOKES); spoke++) {
                int turns = spoke % 2 == 0 ? -spoke / 2 : (spoke + 1) / 2;
                Point centre = wanted.plus(outward.turned(2 * Math.PI * turns / SPOKES), ring * RING);
                Box box = new Box(
                        centre.x() - width / 2,
                        centre.y() - height / 2,
                        centre.x() + width / 2,
                        centre.y() + height / 2);
                if (isFree(box)) {
                    if (!crossesLeader(box, anchor)) {
                        return take(box, anchor);
                    }
                    crossed = crossed == null ? box : crossed;
                }
            }
        }
        return crossed == null ? null : take(crossed, anchor);
    }

    private Box take(Box box, Point anchor) {
        taken.add(box);
        labels.add(box);
        leaders.add(new Point[] {anchor, nearest(box, anchor)});
        return box;
    }

    private boolean isFree(Box box) {
        if (box.x0() < frame.x0() || box.y0() < frame.y0() || box.x1() > frame.x1() || box.y1() > frame.y1()) {
            return false;
        }
        for (Box other : taken) {
            if (other.meets(box.x0() - GAP, box.y0() - GAP, box.x1() + GAP, box.y1() + GAP)) {
                return false;
            }
        }
        return true;
    }

    /** A line that ran under another label would seem to belong to that one. */
    private boolean crossesLeader(Box box, Point anchor) {
        for (int i = 0; i < labels.size(); i++) {
            if (runsThrough(anchor, nearest(box, anchor), labels.get(i))
                    || runsThrough(leaders.get(i)[0], leaders.get(i)[1], box)) {
                return true;
            }
        }
        return false;
    }

    private static boolean runsThrough(Point from, Point to, Box box) {
        double length = from.distance(to);
        for (double along = RING; along < length; along += RING) {
            Point at = from.towards(to, along / length);
            if (box.meets(at.x(), at.y(), at.x(), at.y())) {
                return true;
            }
        }
        return false;
    }
}
