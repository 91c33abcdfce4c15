package org.arboretum.detail;

import org.arboretum.geometry.Box;

/** Tells a walk what can still be seen, so that it can cull the rest. Lengths are in the tree's own units. */
@FunctionalInterface
public interface Visibility {
    /** Whether anything inside this box could still be seen: false if it is out of view or hidden. */
    boolean shows(double x0, double y0, double x1, double y1);

    default boolean shows(Box box) {
        return shows(box.x0(), box.y0(), box.x1(), box.y1());
    }

    /** Whether less than {@code share} of every pixel in this box can still be seen. */
    default boolean isMostlyOccluded(double x0, double y0, double x1, double y1, double share) {
        return false;
    }
}
