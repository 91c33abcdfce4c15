package org.arboretum.twin;

import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.message.TwinMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.outline.Point;
import org.arboretum.twin.Gauge.Source;
import org.jspecify.annotations.Nullable;

/**
 * Turns taps on a photo into marks. A fork takes four taps: the fork, the start of its limb, and its two limbs. A fork
 * on a limb that is marked already takes three.
 */
public final class Marker {
    /** How far a tap may miss what it aims at, in the screen's pixels. */
    private static final double SLOP = 5;

    /** A tap this near a mark means that mark. */
    private static final double REACH = 14;

    private static final double SHORTEST_LIMB = 8;

    /** The cosine of the most by which a limb may bend on its way to the next fork. */
    private static final double MOST_BEND = 0.7;

    /** The cosine of the most by which a tap back down a fork's own limb may miss that limb's line. */
    private static final double BACKWARDS = 0.95;

    /** Axes that are more nearly parallel than this meet nowhere in particular. */
    private static final double LEAST_SINE = 0.15;

    private final Bitmap photo;
    private final double pixel;

    /** {@code pixel} is the size of one of the screen's pixels, in the photo's. */
    public Marker(Bitmap photo, double pixel) {
        this.photo = photo;
        this.pixel = pixel;
    }

    /** The marks after one more tap. One that can mean nothing throws a {@link ValidationException} that says why. */
    public Marks tap(Marks marks, Point place) {
        if (!isOnPhoto(place)) {
            throw new ValidationException(TwinMessages.tapOutside());
        }
        int fork = marks.current();
        if (fork == Marks.NONE) {
            return begin(marks, place);
        }
        if (place.distance(marks.place(fork)) < SHORTEST_LIMB * pixel) {
            throw new ValidationException(TwinMessages.tapTooNear());
        }
        if (marks.from(fork) == Marks.NONE) {
            return start(marks, place);
        }
        if (marks.heading(fork).dot(place.heading(marks.place(fork))) > BACKWARDS) {
            throw new ValidationException(TwinMessages.tapLimbBelow());
        }
        for (int sibling : marks.children(fork)) {
            if (place.distance(marks.place(fork), marks.place(sibling)) < SLOP * pixel) {
                throw new ValidationException(TwinMessages.tapSameLimb());
            }
        }
        int limb = marks.all().size();
        Marks more = gauged(marks.plus(Mark.at(place).withLimb(fork, null)), limb);
        return more.isFork(fork) ? finished(more, fork) : more;
    }

    /** Pins a mark, and measures its limbs again. A width that the user set stays while it is still on its limb. */
    public Marks move(Marks marks, int mark, Point place) {
        Marks moved = marks.moved(mark, place);
        for (int limb : marks.limbs()) {
            if (limb != mark && marks.from(limb) != mark) {
                continue;
            }
            if (moved.length(limb) < Math.min(SHORTEST_LIMB * pixel, marks.length(limb))) {
                throw new ValidationException(TwinMessages.tapTooNear());
            }
            Gauge gauge = marks.gauge(limb);
            double away = gauge.centre().distance(moved.place(moved.from(limb)), moved.place(limb));
            if (gauge.source() != Source.MANUAL || away > gauge.width() + REACH * pixel) {
                moved = gauged(moved, limb);
            }
        }
        return moved;
    }

    /** Measures a limb at another place, such as one that no twig hides. */
    public Marks slide(Marks marks, int limb, Point place) {
        Point along = marks.heading(limb);
        double width = marks.gauge(limb).width();
        double half = Math.max(width, SHORTEST_LIMB * pixel);
        Gauge found = edgeFinder(marks).gauge(place.plus(along, -half), place.plus(along, half), parentOf(marks, limb));
        return marks.withGauge(
                limb,
                switch (found.source()) {
                    case MISSING -> Gauge.across(place, along, width, Source.MISSING);
                    // So short a stretch says nothing of the whole limb's axis.
                    case STRAIGHT -> new Gauge(found.first(), found.second(), Source.CURVED);
                    default -> found;
                });
    }

    private Marks begin(Marks marks, Point place) {
        if (marks.forks().size() >= Marks.MOST_FORKS) {
            throw new ValidationException(TwinMessages.tapTooMany(Marks.MOST_FORKS));
        }
        int near = nearest(marks, place);
        if (near != Marks.NONE && marks.isFork(near)) {
            throw new ValidationException(TwinMessages.tapMarkedAlready());
        }
        if (near != Marks.NONE) {
            return marks.workingOn(near);
        }
        int limb = limbTowards(marks, place);
        if (limb != Marks.NONE) {
            Marks longer = gauged(marks.with(limb, Mark.at(place).withLimb(marks.from(limb), null)), limb);
            Gauge before = marks.gauge(limb);
            Gauge after = longer.gauge(limb);
            // Only bark of the same width all the way shows that it is the same limb.
            if (!after.needsALook() && Math.abs(Math.log(after.width() / before.width())) < 0.25) {
                return (before.source() == Source.MANUAL ? longer.withGauge(limb, before) : longer).workingOn(limb);
            }
        }
        return marks.plus(Mark.at(place)).workingOn(marks.all().size());
    }

    /** A limb that starts at a marked fork takes the place of the open limb that points its way. */
    private Marks start(Marks marks, Point place) {
        int fork = marks.current();
        int below = nearest(marks, place);
        int open = Marks.NONE;
        double straightest = MOST_BEND;
        if (below != Marks.NONE && marks.isFork(below) && marks.children(fork).isEmpty()) {
            for (int limb : marks.children(below)) {
                double cosine = marks.heading(limb).dot(marks.place(below).heading(marks.place(fork)));
                if (cosine > straightest) {
                    straightest = cosine;
                    open = limb;
                }
            }
        }
        Mark mark = marks.all().get(fork);
        if (open == Marks.NONE || marks.isFork(open)) {
            return gauged(
                    marks.plus(Mark.at(place))
                            .with(fork, mark.withLimb(marks.all().size(), null)),
                    fork);
        }
        Marks joined = marks.with(fork, mark.withLimb(below, marks.gauge(open)));
        return (marks.gauge(open).source() == Source.MANUAL ? joined : gauged(joined, fork)).without(List.of(open));
    }

    /** The open limb on whose line the place lies. */
    private int limbTowards(Marks marks, Point place) {
        int best = Marks.NONE;
        double least = 1;
        for (int limb : marks.limbs()) {
            Point step = place.minus(marks.place(marks.from(limb)));
            double ahead = marks.heading(limb).dot(step) / marks.length(limb);
            double aside = Math.abs(marks.heading(limb).cross(step))
                    / (marks.gauge(limb).width() / 2 + SLOP * pixel);
            if (marks.children(limb).isEmpty() && ahead > 0.6 && ahead < 4 && aside < least) {
                least = aside;
                best = limb;
            }
        }
        return best;
    }

    private int nearest(Marks marks, Point place) {
        int best = Marks.NONE;
        double least = REACH * pixel;
        for (int mark = 0; mark < marks.all().size(); mark++) {
            if (marks.place(mark).distance(place) < least) {
                least = marks.place(mark).distance(place);
                best = mark;
            }
        }
        return best;
    }

    private Marks gauged(Marks marks, int limb) {
        return marks.withGauge(
                limb, edgeFinder(marks).gauge(marks.place(marks.from(limb)), marks.place(limb), parentOf(marks, limb)));
    }

    private EdgeFinder edgeFinder(Marks marks) {
        return new EdgeFinder(photo, Math.max(1, SLOP * pixel), BarkLook.of(photo, marks));
    }

    private static @Nullable Gauge parentOf(Marks marks, int limb) {
        return marks.all().get(marks.from(limb)).gauge();
    }

    /** Settles a finished fork, and what lies below it, since its own limb has just been measured afresh. */
    private Marks finished(Marks marks, int fork) {
        Marks settled = settled(marks, fork);
        int start = marks.from(fork);
        Gauge stem = marks.gauge(fork);
        if (marks.isFork(start)) {
            settled = settled(settled, start);
        } else if (stem.source() == Source.STRAIGHT) {
            settled = settledAt(settled, start, edgeFinder(marks).foot(stem.ontoAxis(marks.place(start)), stem));
        }
        return settled.workingOn(Marks.NONE);
    }

    /** Where both limbs are straight, moves the fork to where their axes meet, and their open ends onto those axes. */
    private Marks settled(Marks marks, int fork) {
        List<Integer> limbs = marks.children(fork);
        Gauge one = marks.gauge(limbs.get(0));
        Gauge other = marks.gauge(limbs.get(1));
        double sine = one.direction().cross(other.direction());
        if (one.source() != Source.STRAIGHT || other.source() != Source.STRAIGHT || Math.abs(sine) < LEAST_SINE) {
            return marks;
        }
        double along = other.centre().minus(one.centre()).cross(other.direction()) / sine;
        Point meeting = one.centre().plus(one.direction(), along);
        // The narrower the fork, the farther below its crotch the axes meet.
        double reach = (one.width() + other.width()) / (2 * Math.abs(sine)) + 2 * SLOP * pixel;
        if (meeting.distance(marks.place(fork)) > Math.min(reach, 0.7 * marks.length(fork))) {
            return marks;
        }
        Marks settled = settledAt(marks, fork, meeting);
        for (int limb : limbs) {
            if (marks.children(limb).isEmpty()) {
                settled = settledAt(settled, limb, marks.gauge(limb).ontoAxis(marks.place(limb)));
            }
        }
        return settled;
    }

    private static Marks settledAt(Marks marks, int mark, Point place) {
        return marks.with(mark, marks.all().get(mark).settledAt(place));
    }

    private boolean isOnPhoto(Point place) {
        double margin = REACH * pixel;
        return place.x() >= -margin
                && place.y() >= -margin
                && place.x() <= photo.width() + margin
                && place.y() <= photo.height() + margin;
    }
}
