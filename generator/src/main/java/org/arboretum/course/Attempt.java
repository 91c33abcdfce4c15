package org.arboretum.course;

import java.util.Map;
import org.arboretum.question.Mark;
import org.arboretum.text.Decimals;

/** One student's record on a course platform. Its score never falls, and a pass is never taken back. */
public final class Attempt {
    private static final String STATE = "cmi.suspend_data";
    private static final String STATUS = "cmi.core.lesson_status";
    private static final String SCORE = "cmi.core.score.raw";

    private final Platform platform;
    private final SavedState resumed;
    private final double passMark;
    private int best;

    public Attempt(Platform platform) {
        this.platform = platform;
        resumed = SavedState.parse(platform.get(STATE));
        double recorded = Decimals.parse(platform.get(SCORE));
        best = Math.max(resumed.best(), recorded > 0 ? (int) Math.min(100, recorded) : 0);
        double mastery = Decimals.parse(platform.get("cmi.student_data.mastery_score"));
        passMark = platform.get(STATUS).equals("passed") ? 0 : mastery > 0 ? Math.min(100, mastery) : 100;
    }

    /** A whole number that is 0 only if none is right, and 100 only if all are. */
    public static int percentage(int right, int total) {
        return right == 0 ? 0 : right == total ? 100 : Math.max(1, Math.min(99, (200 * right + total) / (2 * total)));
    }

    /** What the student had done before this visit. */
    public SavedState resumed() {
        return resumed;
    }

    public int best() {
        return best;
    }

    /**
     * Reports and commits the present state, and says whether the platform stored it all.
     *
     * @param answers one for every marked question of the lesson, and one for each prediction that has been made
     */
    public boolean save(Map<String, SavedState.Answer> answers, Map<String, String> trees) {
        int right = 0;
        int total = 0;
        boolean anyMarked = false;
        for (SavedState.Answer answer : answers.values()) {
            right += answer.mark() == Mark.RIGHT ? 1 : 0;
            total += answer.mark() == Mark.PREDICTED ? 0 : 1;
            anyMarked |= answer.mark() == Mark.RIGHT || answer.mark() == Mark.WRONG;
        }
        best = Math.max(best, percentage(right, total));
        // Without "suspend", a platform may start the next visit afresh.
        boolean taken = platform.set("cmi.core.exit", "suspend");
        taken &= platform.set(STATE, new SavedState(best, answers, trees).text());
        // A student who has only looked gets no grade, which a gradebook tells from a grade of 0.
        if (anyMarked || best > 0) {
            taken &= platform.set("cmi.core.score.min", "0");
            taken &= platform.set("cmi.core.score.max", "100");
            taken &= platform.set(SCORE, Integer.toString(best));
        }
        taken &= platform.set(STATUS, best >= passMark ? "passed" : total == 0 ? "completed" : "incomplete");
        return platform.commit() && taken;
    }

    /** Reports how long this visit took. */
    public void end(double seconds) {
        int whole = (int) Math.min(seconds, 9999 * 3600);
        platform.set(
                "cmi.core.session_time",
                twoDigits(whole / 3600) + ":" + twoDigits(whole / 60 % 60) + ":" + twoDigits(whole % 60));
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
