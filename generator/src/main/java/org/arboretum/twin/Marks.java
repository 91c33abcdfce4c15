package org.arboretum.twin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.arboretum.outline.Point;

/**
 * All that is marked on a photo. A mark is a limb's start, a fork, or the open end of a limb. A limb goes by the index
 * of its upper mark.
 *
 * @param current the fork that still lacks taps, or {@link #NONE}
 */
public record Marks(List<Mark> all, int current) {
    public static final int NONE = -1;
    public static final Marks EMPTY = new Marks(List.of(), NONE);
    public static final int MOST_FORKS = 100;

    /** What the next tap means. */
    public enum Step {
        FIRST_FORK,
        FOOT,
        NEXT_FORK,
        LIMB_START,
        FIRST_LIMB,
        SECOND_LIMB
    }

    public Step step() {
        if (current == NONE) {
            return all.isEmpty() ? Step.FIRST_FORK : Step.NEXT_FORK;
        }
        if (from(current) == NONE) {
            return all.size() == 1 ? Step.FOOT : Step.LIMB_START;
        }
        return children(current).isEmpty() ? Step.FIRST_LIMB : Step.SECOND_LIMB;
    }

    public Point place(int mark) {
        return all.get(mark).place();
    }

    public int from(int mark) {
        return all.get(mark).from();
    }

    /** Only a mark that a limb leads to has one. */
    public Gauge gauge(int limb) {
        return Objects.requireNonNull(all.get(limb).gauge());
    }

    public boolean isFork(int mark) {
        return from(mark) != NONE && children(mark).size() == 2;
    }

    public List<Integer> forks() {
        List<Integer> forks = limbs();
        forks.removeIf(mark -> !isFork(mark));
        return forks;
    }

    public List<Integer> limbs() {
        List<Integer> limbs = new ArrayList<>();
        for (int mark = 0; mark < all.size(); mark++) {
            if (from(mark) != NONE) {
                limbs.add(mark);
            }
        }
        return limbs;
    }

    public List<Integer> children(int mark) {
        List<Integer> children = new ArrayList<>();
        for (int child = 0; child < all.size(); child++) {
            if (from(child) == mark) {
                children.add(child);
            }
        }
        return children;
    }

    /** Pins a mark at a new place, and leaves the widths as they are. */
    public Marks moved(int mark, Point place) {
        return with(mark, new Mark(place, from(mark), all.get(mark).gauge(), true));
    }

    public Marks withGauge(int limb, Gauge gauge) {
        return with(limb, all.get(limb).withLimb(from(limb), gauge));
    }

    /** The forks above it stay, each with a start of its own. No fork may be unfinished. */
    public Marks withoutFork(int fork) {
        Marks left = this;
        List<Integer> dropped = new ArrayList<>();
        for (int child : children(fork)) {
            if (isFork(child)) {
                left = left.plus(Mark.at(place(fork)))
                        .with(child, all.get(child).withLimb(left.all.size(), gauge(child)));
            } else {
                dropped.add(child);
            }
        }
        if (!isFork(from(fork))) {
            dropped.add(fork);
            dropped.add(from(fork));
        }
        return left.without(dropped);
    }

    /** Gives up the fork that lacks taps, and keeps every finished one. */
    public Marks withoutUnfinished() {
        int fork = current;
        Marks left = workingOn(NONE);
        for (int child : children(fork)) {
            if (isFork(child)) {
                // The fork began as this limb's start, and becomes that again.
                return from(fork) == NONE ? left : left.detached(fork);
            }
        }
        return from(fork) == NONE ? left.without(List.of(fork)) : left.withoutFork(fork);
    }

    private Marks detached(int mark) {
        return with(mark, Mark.at(place(mark))).without(List.of(from(mark)));
    }

    /** A unit step up the limb. */
    Point heading(int limb) {
        return place(from(limb)).heading(place(limb));
    }

    double length(int limb) {
        return place(from(limb)).distance(place(limb));
    }

    /** In radians, anticlockwise as one looks at the photo, from the parent's direction. */
    double turn(int limb) {
        Point parent = heading(from(limb));
        Point course = course(limb);
        return Math.atan2(-parent.cross(course), parent.dot(course));
    }

    /** An uneven fork's axes meet to one side of its parent's, so a straight limb does not point at its next fork. */
    private Point course(int limb) {
        Gauge gauge = gauge(limb);
        return gauge.source() == Gauge.Source.STRAIGHT && !all.get(limb).pinned()
                ? place(from(limb)).heading(gauge.ontoAxis(place(limb)))
                : heading(limb);
    }

    /** A fork's two limbs, the left one first. */
    List<Integer> leftAndRight(int fork) {
        List<Integer> two = children(fork);
        return turn(two.get(0)) >= turn(two.get(1)) ? two : List.of(two.get(1), two.get(0));
    }

    boolean isLargerOnLeft(int fork) {
        List<Integer> two = leftAndRight(fork);
        return gauge(two.get(0)).width() >= gauge(two.get(1)).width();
    }

    /** Whether the fork's three widths are known. */
    boolean isMeasured(int fork) {
        List<Integer> two = children(fork);
        return isFork(fork)
                && gauge(fork).measures()
                && gauge(two.get(0)).measures()
                && gauge(two.get(1)).measures();
    }

    Marks with(int index, Mark mark) {
        List<Mark> changed = new ArrayList<>(all);
        changed.set(index, mark);
        return new Marks(changed, current);
    }

    Marks plus(Mark mark) {
        List<Mark> more = new ArrayList<>(all);
        more.add(mark);
        return new Marks(more, current);
    }

    Marks workingOn(int fork) {
        return new Marks(all, fork);
    }

    Marks without(List<Integer> dropped) {
        List<Mark> kept = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            Mark mark = all.get(index);
            if (!dropped.contains(index)) {
                kept.add(mark.withLimb(renumbered(mark.from(), dropped), mark.gauge()));
            }
        }
        return new Marks(kept, renumbered(current, dropped));
    }

    private static int renumbered(int index, List<Integer> dropped) {
        int lower = index;
        for (int gone : dropped) {
            lower -= gone < index ? 1 : 0;
        }
        return lower;
    }
}
