package org.arboretum.web.state;

import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.jspecify.annotations.Nullable;

/** Keeps a view from fitting itself to the tree, for a gesture or for good, and then lets it glide back. */
final class ViewHold {
    private static final double GLIDE_MILLISECONDS = 240;

    private boolean gesture;
    private @Nullable Box shown;
    private @Nullable Box held;
    private @Nullable Box glidingFrom;
    private double glideStart;

    void duringGesture(boolean holding) {
        gesture = holding;
    }

    /** The next tree is fitted at once, and any hold starts from there. */
    void forget() {
        shown = null;
        held = null;
        glidingFrom = null;
    }

    /** Whether another view will follow, even if nothing changes. */
    boolean gliding() {
        return glidingFrom != null;
    }

    /** Where the view will come to rest. */
    Box resting(Box fitted, boolean forGood) {
        return forGood && held != null ? held : fitted;
    }

    /**
     * The view to show now.
     *
     * @param fitted the one that suits the tree
     * @param glides false to jump where it would glide
     * @param now in milliseconds
     */
    Box next(Box fitted, boolean forGood, boolean glides, double now) {
        Box view = fitted;
        if (gesture || forGood) {
            view = shown != null ? shown : fitted;
            held = view;
            glidingFrom = null;
        } else if (held != null) {
            glidingFrom = glides && !held.text().equals(fitted.text()) ? held : null;
            glideStart = now;
            held = null;
        }
        if (now - glideStart >= GLIDE_MILLISECONDS) {
            glidingFrom = null;
        }
        if (glidingFrom != null) {
            view = between(glidingFrom, fitted, Scalars.smoothstep((now - glideStart) / GLIDE_MILLISECONDS));
        }
        shown = view;
        return view;
    }

    private static Box between(Box from, Box to, double share) {
        return new Box(
                from.x0() + (to.x0() - from.x0()) * share,
                from.y0() + (to.y0() - from.y0()) * share,
                from.x1() + (to.x1() - from.x1()) * share,
                from.y1() + (to.y1() - from.y1()) * share);
    }
}
