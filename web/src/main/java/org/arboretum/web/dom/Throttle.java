package org.arboretum.web.dom;

import org.jspecify.annotations.Nullable;

/** Keeps a costly update to a small share of the time during a drag, and makes sure that the last one is done. */
public final class Throttle {
    private static final double REST_PER_WORK = 6;

    private final double shortestRest;
    private final Timer rest = new Timer(this::catchUp);
    private @Nullable Runnable waiting;

    public Throttle(double shortestRest) {
        this.shortestRest = shortestRest;
    }

    /** Runs the update now, or after the present rest unless a newer one has come by then. */
    public void run(boolean atOnce, Runnable update) {
        waiting = update;
        if (atOnce || !rest.running()) {
            catchUp();
        }
    }

    private void catchUp() {
        Runnable update = waiting;
        waiting = null;
        if (update != null) {
            double start = Browser.now();
            update.run();
            double cost = Browser.now() - start;
            rest.start(Math.max(shortestRest, REST_PER_WORK * cost));
        }
    }
}
