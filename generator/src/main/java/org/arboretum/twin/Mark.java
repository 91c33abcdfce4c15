package org.arboretum.twin;

import org.arboretum.outline.Point;
import org.jspecify.annotations.Nullable;

/**
 * A point on the photo, and the limb that leads up to it.
 *
 * @param place in the photo's pixels, with y down
 * @param from the index of the mark at the limb's lower end, or {@link Marks#NONE} where no limb leads here
 * @param gauge that limb's width
 * @param pinned whether the user has moved the mark, so that it must stay exactly there
 */
public record Mark(Point place, int from, @Nullable Gauge gauge, boolean pinned) {
    static Mark at(Point place) {
        return new Mark(place, Marks.NONE, null, false);
    }

    Mark withLimb(int newFrom, @Nullable Gauge newGauge) {
        return new Mark(place, newFrom, newGauge, pinned);
    }

    /** A pinned mark stays. */
    Mark settledAt(Point better) {
        return pinned ? this : new Mark(better, from, gauge, false);
    }
}
