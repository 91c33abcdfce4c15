package org.arboretum.web.dom;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Runs long jobs one after another on this thread, in slices short enough to leave it responsive. */
public final class TaskScheduler {
    private static final double SLICE_MILLISECONDS = 14;
    private static final double URGENT_MILLISECONDS = 26;
    private static final List<Job> JOBS = new ArrayList<>();
    private static final Callback WAKE = waker(TaskScheduler::slice);
    private static boolean awake;

    /** When the time for {@link #runNow} ends in the browser's present task, or 0 if that has not used it. */
    private static double urgentUntil;

    /** Work that can pause. */
    @FunctionalInterface
    public interface Job {
        /** Works for a millisecond or so, and says whether the job is finished. */
        boolean advance();
    }

    private TaskScheduler() {}

    /** Works on the job at once, unless this task has been long already, and leaves the rest ahead of all others. */
    public static void runNow(Job job) {
        JOBS.add(0, job);
        wake();
        urgentUntil = urgentUntil > 0 ? urgentUntil : Browser.now() + URGENT_MILLISECONDS;
        while (JOBS.contains(job) && Browser.now() < urgentUntil) {
            advance(job);
        }
    }

    public static void last(Job job) {
        JOBS.add(job);
        wake();
    }

    public static void cancel(@Nullable Job job) {
        JOBS.remove(job);
    }

    private static void wake() {
        if (!awake && !JOBS.isEmpty()) {
            awake = true;
            WAKE.call();
        }
    }

    private static void slice() {
        awake = false;
        urgentUntil = 0;
        double end = Browser.now() + SLICE_MILLISECONDS;
        try {
            while (!JOBS.isEmpty() && Browser.now() < end) {
                advance(JOBS.get(0));
            }
        } finally {
            // Even if a pause of the whole page used up the slice before it began.
            wake();
        }
    }

    /** A job that throws is dropped, and the others go on. */
    private static void advance(Job job) {
        boolean over = true;
        try {
            over = job.advance();
        } finally {
            if (over) {
                JOBS.remove(job);
            }
        }
    }

    /** A message comes back at once, where a timer would wait 4 ms. */
    @JSBody(
            params = "slice",
            script = "var channel = new MessageChannel(); channel.port1.onmessage = slice;"
                    + "return function() { channel.port2.postMessage(0); };")
    private static native Callback waker(Callback slice);
}
