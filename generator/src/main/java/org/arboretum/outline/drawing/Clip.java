package org.arboretum.outline.drawing;

import java.util.List;

/** A clip path, a mask or the edge of a viewport. It is equal only to itself. */
public final class Clip {
    public final List<Mark> marks;
    /** Whether dark paint hides, as in most masks. Otherwise all paint shows. */
    private final boolean byLuminance;

    Clip(List<Mark> marks, boolean byLuminance) {
        this.marks = marks;
        this.byLuminance = byLuminance;
    }

    /** How much shows through one of its marks, from 0 to 1. */
    public double openness(Mark mark) {
        return mark.paint.opacity() * (byLuminance ? mark.paint.luminance() : 1);
    }

    /** Whether any part neither shows clearly nor hides clearly. */
    boolean fades() {
        for (Mark mark : marks) {
            double openness = openness(mark);
            boolean hides = openness < 0.1 && (mark.paint.opacity() > 0.9 || !byLuminance);
            if (!mark.paint.doubt().isEmpty() || !(hides || openness > 0.6)) {
                return true;
            }
        }
        return false;
    }
}
