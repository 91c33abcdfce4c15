package org.arboretum.web.dom;

import java.util.ArrayList;
import java.util.List;

/** Runs actions just before the screen is painted. What does not fit in one frame waits for the next. */
public final class FrameScheduler {
    private static final double FRAME_MILLISECONDS = 10;
    private static final List<Runnable> WAITING = new ArrayList<>();
    private static boolean requested;

    private FrameScheduler() {}

    /** Does nothing if the action is waiting already. */
    public static void next(Runnable action) {
        if (!WAITING.contains(action)) {
            WAITING.add(action);
        }
        request();
    }

    private static void request() {
        if (!requested && !WAITING.isEmpty()) {
            requested = true;
            Browser.nextFrame(FrameScheduler::run);
        }
    }

    private static void run() {
        double end = Browser.now() + FRAME_MILLISECONDS;
        try {
            for (int left = WAITING.size(); left > 0 && Browser.now() < end; left--) {
                WAITING.remove(0).run();
            }
        } finally {
            requested = false;
            request();
        }
    }
}
