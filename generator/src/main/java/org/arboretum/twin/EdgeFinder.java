package org.arboretum.twin;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.outline.Point;
import org.arboretum.twin.Gauge.Source;
import org.jspecify.annotations.Nullable;

/** Finds a limb's two edges near a tapped line, to a fraction of a pixel, and says how sure it is. */
final class EdgeFinder {
    /** Widths within this share of the usual one count as the same limb's. */
    private static final double AGREEMENT = 0.18;

    private static final int FEWEST_CROSSINGS = 3;
    private static final int ENOUGH_CROSSINGS = 4;

    /** In levels of 255. */
    private static final double LEAST_CONTRAST = 20;

    private static final double CLEAR_CONTRAST = 35;

    /** A rival that scores this share of the best ribbon makes it doubtful. */
    private static final double CLOSE_RIVAL = 0.7;

    /** A limb this much thicker than its parent is likelier two limbs that overlap. */
    private static final double THICKEST_CHILD = 1.15;

    /** Two crossings under this share of the median suggest that a twig lies along the rest. */
    private static final double NARROWS = 0.9;

    private final Bitmap photo;
    private final double slop;
    private final Shade look;

    /** {@code slop} is how far a tap may miss, in the photo's pixels, and {@code look} is from {@link BarkLook}. */
    EdgeFinder(Bitmap photo, double slop, Shade look) {
        this.look = look;
        this.photo = photo;
        this.slop = slop;
    }

    /** The gauge of median width along the limb. */
    Gauge gauge(Point start, Point end, @Nullable Gauge parent) {
        CrossingSearch search = new CrossingSearch(photo, start, end, slop, parent, look);
        List<Crossing> candidates = search.all();
        Ribbon ribbon = Ribbon.best(candidates);
        List<Crossing> sharp = sharpened(ribbon.crossings(), null, search);
        List<Crossing> agreed = agreeing(sharp);
        double contrast = 0;
        for (Crossing crossing : agreed) {
            contrast += crossing.contrast() / agreed.size();
        }
        if (agreed.size() < FEWEST_CROSSINGS || contrast < LEAST_CONTRAST) {
            double width = parent == null ? start.distance(end) / 5 : 0.7 * parent.width();
            return Gauge.across(start.towards(end, 0.55), start.heading(end), Math.max(2, width), Source.MISSING);
        }
        Crossing median = agreed.get(agreed.size() / 2);
        if (agreed.size() < ENOUGH_CROSSINGS
                || contrast < CLEAR_CONTRAST
                || sharp.get(1).width() < NARROWS * median.width()
                || (parent != null && parent.measures() && median.width() > THICKEST_CHILD * parent.width())
                || isAskew(median, start, end)
                || Lighting.misleads(photo, agreed, search)
                || ribbon.rival(candidates).score() > CLOSE_RIVAL * ribbon.score()) {
            return Gauge.across(median.centre(), median.direction(), median.width(), Source.DOUBTFUL);
        }
        Gauge straight =
                straightGauge(agreeing(sharpened(agreed, Axis.through(agreed).direction(), search)));
        return straight != null
                ? straight
                : Gauge.across(median.centre(), median.direction(), median.width(), Source.CURVED);
    }

    /** Where a straight trunk plainly ends near the tap, or else the tap. */
    Point foot(Point tap, Gauge trunk) {
        Point outward = trunk.centre().heading(tap);
        Point side = trunk.centre().heading(trunk.first());
        double radius = Math.min(2 * slop, trunk.centre().distance(tap) / 2);
        Edge end = edge(tap, outward, 0.7 * trunk.width(), radius);
        Edge flank = edge(trunk.first(), side, trunk.width(), 0.2 * trunk.width());
        return end != null && flank != null && end.contrast > 0.7 * flank.contrast ? end.place : tap;
    }

    private record Edge(Point place, double contrast) {}

    /** The line of least squares through the crossings' centres. */
    private record Axis(Point centre, Point direction) {
        static Axis through(List<Crossing> crossings) {
            Point centre = new Point(0, 0);
            for (Crossing crossing : crossings) {
                centre = centre.plus(crossing.centre(), 1.0 / crossings.size());
            }
            double cosines = 0;
            double sines = 0;
            for (Crossing crossing : crossings) {
                Point offset = crossing.centre().minus(centre);
                cosines += offset.x() * offset.x() - offset.y() * offset.y();
                sines += 2 * offset.x() * offset.y();
            }
            return new Axis(centre, new Point(1, 0).turned(Math.atan2(sines, cosines) / 2));
        }
    }

    /** A stout limb cannot bend away from its taps, so one that seems to has taken in a neighbour. */
    private boolean isAskew(Crossing crossing, Point start, Point end) {
        return crossing.width() > start.distance(end) / 4
                && crossing.centre().distance(start, end) > 0.2 * crossing.width() + slop;
    }

    /** Null if the limb bends. The crossings are in the order of their widths. */
    private static @Nullable Gauge straightGauge(List<Crossing> crossings) {
        if (crossings.size() < ENOUGH_CROSSINGS) {
            return null;
        }
        Crossing median = crossings.get(crossings.size() / 2);
        double tolerance = 0.25 + 0.03 * median.width();
        // Where a fork begins to swell, one edge strays and takes the centre with it.
        List<Crossing> even = new ArrayList<>(crossings);
        even.removeIf(crossing -> Math.abs(crossing.width() - median.width()) > tolerance);
        if (even.size() < FEWEST_CROSSINGS) {
            return null;
        }
        Axis axis = Axis.through(even);
        Gauge gauge = Gauge.across(axis.centre, axis.direction, median.width(), Source.STRAIGHT);
        for (Crossing crossing : crossings) {
            double allowed = tolerance + Math.abs(crossing.width() - median.width());
            if (gauge.ontoAxis(crossing.centre()).distance(crossing.centre()) > allowed) {
                return null;
            }
        }
        return Gauge.across(gauge.ontoAxis(median.centre()), axis.direction, median.width(), Source.STRAIGHT);
    }

    /** Moves each crossing's sides onto the edges, and puts them in the order of their widths. */
    private List<Crossing> sharpened(List<Crossing> crossings, @Nullable Point axis, CrossingSearch search) {
        List<Crossing> sharp = new ArrayList<>();
        for (Crossing rough : crossings) {
            Point direction = axis == null ? rough.direction() : axis;
            Gauge sides = Gauge.across(rough.centre(), direction, rough.width(), Source.CURVED);
            double window = search.window(rough.width());
            double radius = Math.min(0.75 + 0.12 * rough.width(), 0.35 * rough.width());
            Edge first = edge(sides.first(), rough.centre().heading(sides.first()), window, radius);
            Edge second = edge(sides.second(), rough.centre().heading(sides.second()), window, radius);
            if (first != null && second != null) {
                Point centre = first.place.towards(second.place, 0.5);
                double width = first.place.distance(second.place);
                sharp.add(new Crossing(rough.station(), centre, direction, width, rough.contrast(), rough.score()));
            }
        }
        sharp.sort((one, other) -> Double.compare(one.width(), other.width()));
        return sharp;
    }

    private static List<Crossing> agreeing(List<Crossing> byWidth) {
        // Whatever touches a limb makes it look wider, while a lit side is missed along all of it or not at all.
        double usual = byWidth.isEmpty() ? 0 : byWidth.get(byWidth.size() / 3).width();
        List<Crossing> agreed = new ArrayList<>(byWidth);
        agreed.removeIf(crossing -> Math.abs(crossing.width() - usual) > AGREEMENT * usual + 0.3);
        return agreed;
    }

    /** Where the colour is halfway from the bark's to the background's, which blur does not move. */
    private @Nullable Edge edge(Point near, Point outward, double window, double radius) {
        Profile profile = new Profile(photo, near, outward, window, radius / 6, 10);
        Shade inside = profile.mean(0, 4);
        Shade change = profile.mean(16, 20).minus(inside);
        double half = change.dot(change) / 2;
        double steepest = 0;
        Edge found = null;
        for (int cell = 2; cell < 17; cell++) {
            double here = profile.mean(cell, cell + 1).minus(inside).dot(change);
            double next = profile.mean(cell + 1, cell + 2).minus(inside).dot(change);
            if (here <= half && next > half && next - here > steepest) {
                steepest = next - here;
                found = new Edge(profile.placeOf(cell + 0.5 + (half - here) / steepest), change.length());
            }
        }
        return found;
    }
}
