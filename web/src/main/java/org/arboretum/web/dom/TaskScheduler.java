package org.arboretum.web.dom;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Runs long jobs one after another on the page's only thread, in slices short enough to leave it responsive. */
public final class TaskScheduler {
    private static final double SLICE_MILLISECONDS = 14;
    private static final List<Job> JOBS = new ArrayList<>();
    private static final Callback WAKE = waker(TaskScheduler::slice);
    private static boolean awake;

    /** Work that can pause. */
    @FunctionalInterface
    public interface Job {
        /** Works for a millisecond or so, and says whether the job is finished. */
        boolean advance();
    }

    private TaskScheduler() {}

    /** Puts the job ahead of all others. */
    public static void first(Job job) {
        JOBS.add(0, job);
        wake();
    }

    public static void last(Job job) {
        JOBS.add(job);
        wake();
    }

    public static void cancel(@Nullable Job job) {
        JOBS.remove(job);
    }

    /** Works on the job at once for up to this long, and leaves the rest of it ahead of all others. */
    public static void runNow(Job job, double milliseconds) {
        double end = Browser.now() + milliseconds;
        while (!job.advance()) {
            if (Browser.now() > end) {
                first(job);
                return;
            }
        }
    }

    private static void wake() {
        if (!awake && !JOBS.isEmpty()) {
            awake = true;
            WAKE.call();
        }
    }

    private static void slice() {
        awake = false;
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
