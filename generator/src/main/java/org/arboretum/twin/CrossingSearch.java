package org.arboretum.twin;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Scalars;
import org.arboretum.outline.Point;
import org.jspecify.annotations.Nullable;

/** Looks near a tapped line, at every width and slant, for strips that differ from what lies on both their sides. */
final class CrossingSearch {
    static final int STATIONS = 9;

    private static final double FIRST_STATION = 0.2;
    private static final double LAST_STATION = 0.88;
    private static final int SLANTS_EACH_WAY = 3;
    private static final double SLANT = Math.PI / 18;

    /** One profile serves the widths from this many cells to twice as many. */
    private static final int CELLS = 7;

    private static final int BAND = 3;
    private static final double THINNEST = 2;
    private static final double FAINTEST = 8;
    private static final int KEPT_PER_STATION = 10;

    private final Bitmap photo;
    private final Point start;
    private final Point end;
    private final double length;
    private final double slop;
    private final double parentWidth;

    private final Shade barkLook;

    /** {@code slop} is how far a tap may miss, in pixels, and {@code barkLook} is from {@link BarkLook}. */
    CrossingSearch(Bitmap photo, Point start, Point end, double slop, @Nullable Gauge parent, Shade barkLook) {
        this.photo = photo;
        this.start = start;
        this.end = end;
        this.slop = slop;
        length = start.distance(end);
        parentWidth = parent == null || !parent.measures() ? 0 : parent.width();
        this.barkLook = barkLook;
    }

    /** In the order of their stations. */
    List<Crossing> all() {
        List<Crossing> all = new ArrayList<>();
        for (int station = 0; station < STATIONS; station++) {
            List<Crossing> best = new ArrayList<>();
            for (double width = Math.max(THINNEST, length / 70); width < 0.9 * length; width *= 2) {
                for (int slant = -SLANTS_EACH_WAY; slant <= SLANTS_EACH_WAY; slant++) {
                    scan(station, width, start.heading(end).turned(slant * SLANT), best);
                }
            }
            all.addAll(best);
        }
        return all;
    }

    /** How far along the limb its edges are averaged. */
    double window(double width) {
        return Math.min(Math.max(8, 1.2 * width), length / 4);
    }

    private void scan(int station, double leastWidth, Point direction, List<Crossing> best) {
        double share = FIRST_STATION + (LAST_STATION - FIRST_STATION) * station / (STATIONS - 1);
        // A limb bends most in its middle, and a thin one may leave a thick parent well off the fork's centre.
        double stray = slop + 0.2 * length * share * (1 - share) + 0.25 * parentWidth * (1 - share);
        double step = leastWidth / CELLS;
        int reach = 2 * CELLS + BAND + (int) Math.min(80, 1.5 * stray / step);
        Profile profile =
                new Profile(photo, start.towards(end, share), direction.left(), window(1.4 * leastWidth), step, reach);
        Shade[] bands = new Shade[profile.cells() - BAND + 1];
        for (int border = 0; border < bands.length; border++) {
            bands[border] = profile.mean(border, border + BAND);
        }
        double[] steps = new double[bands.length];
        for (int border = BAND; border < bands.length; border++) {
            steps[border] = bands[border].minus(bands[border - BAND]).length();
        }
        for (int from = BAND; from + CELLS < bands.length; from++) {
            for (int to = from + CELLS; to <= from + 2 * CELLS && to < bands.length; to++) {
                if (Math.min(steps[from], steps[to]) < FAINTEST) {
                    continue;
                }
                Shade inside = profile.mean(from, to);
                Shade first = inside.minus(bands[from - BAND]);
                Shade second = inside.minus(bands[to]);
                double contrast = harmonicMean((first.length() + steps[from]) / 2, (second.length() + steps[to]) / 2)
                        - 0.7 * profile.deviation(from, to);
                if (contrast >= FAINTEST) {
                    double width = (to - from) * step;
                    double missed = Math.max(0, Math.max(from - reach, reach - to)) * step / stray;
                    double offCentre = Math.abs((from + to) / 2.0 - reach) * step / (width / 2 + stray);
                    // The stouter the limb, the less it can slant between its two taps.
                    double slant = direction.cross(start.heading(end)) * (1 + 5 * width / length);
                    double score = contrast
                            * inside.opacity()
                            / Shade.OPAQUE
                            * likeness(first, second)
                            * plausibility(width)
                            / (1 + 2 * missed * missed + offCentre * offCentre + slant * slant);
                    keep(
                            new Crossing(
                                    station, profile.placeOf((from + to) / 2.0), direction, width, contrast, score),
                            best);
                }
            }
        }
    }

    /** Low for a strip that is only a step between two colours, or that looks like a gap between limbs. */
    private double likeness(Shade first, Shade second) {
        Shade look = first.plus(second, 1);
        return Scalars.clamp(0.8 + 0.5 * first.cosine(second), 0.3, 1)
                * Scalars.clamp(0.7 + look.cosine(barkLook), 0.02, 1);
    }

    /** Streaks in the bark and twigs in front of it are thin, so a wider strip is a little likelier. */
    private double plausibility(double width) {
        double slenderness = length / width;
        double excess = parentWidth > 0 ? Math.max(1, width / (1.05 * parentWidth)) : 1;
        return 1 / ((1 + slenderness / 40) * excess * excess);
    }

    /** The list stays sorted, best first, and holds only the best of strips that resemble each other. */
    private static void keep(Crossing found, List<Crossing> best) {
        int place = 0;
        for (; place < best.size() && best.get(place).score() >= found.score(); place++) {
            if (best.get(place).resembles(found)) {
                return;
            }
        }
        for (int worse = best.size() - 1; worse >= place; worse--) {
            if (best.get(worse).resembles(found)) {
                best.remove(worse);
            }
        }
        best.add(place, found);
        if (best.size() > KEPT_PER_STATION) {
            best.remove(KEPT_PER_STATION);
        }
    }

    private static double harmonicMean(double one, double other) {
        return 2 * one * other / (one + other);
    }
}
