package org.arboretum.twin;

import org.arboretum.draw.Bitmap;
import org.arboretum.outline.Point;

/**
 * How this tree's bark differs from what surrounds it. The sky between two limbs is a strip too, but differs the
 * opposite way.
 */
final class BarkLook {
    private static final int SAMPLES = 24;

    private BarkLook() {}

    /** Only the direction counts. Most taps are on bark, and one that misses adds little, since sky is all round it. */
    static Shade of(Bitmap photo, Marks marks) {
        Shade look = Shade.NONE;
        for (int limb : marks.limbs()) {
            Point start = marks.place(marks.from(limb));
            Point end = marks.place(limb);
            for (int i = 0; i <= SAMPLES; i++) {
                Point on = start.towards(end, (double) i / SAMPLES);
                Point aside = end.minus(start).left();
                double away = (i % 2 == 0 ? 1 : -1) * (0.4 + 0.1 * (i % 5));
                Point off = on.plus(aside, away);
                look = look.plus(Shade.at(photo, on.x(), on.y()).minus(Shade.at(photo, off.x(), off.y())), 1);
            }
        }
        return look;
    }
}
