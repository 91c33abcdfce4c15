package org.arboretum.question;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Moves one control and holds the others. It tries a spread of values, and then halves the gaps that look promising. */
final class LineSearch {
    private static final int MOST_HALVINGS = 30;
    private static final int MOST_GAPS_AT_ONCE = 4;
    private static final int MOST_SMOOTH_TURNS = 3;

    private record Sample(double position, Candidate candidate) {}

    final ControlValues control;
    final Candidate base;
    private final List<String> values;

    /** In the order of their positions. */
    private final List<Sample> samples = new ArrayList<>();

    private int given;
    private int halvings;
    private Candidate best;

    LineSearch(ControlValues control, Candidate base, Goal goal) {
        this.control = control;
        this.base = base;
        best = base;
        boolean offered = base.tree.family().offersControl(base.tree, control.parameter());
        values = offered ? control.spread(goal) : new ArrayList<>();
    }

    /** The value to try next, or null at the end. */
    @Nullable
    String next() {
        if (given == values.size() && !control.isOpenEnded() && halvings++ < MOST_HALVINGS) {
            halveGaps();
        }
        return given < values.size() ? values.get(given++) : null;
    }

    /** Takes what the last value gave. */
    void add(Candidate candidate) {
        best = candidate.distance < best.distance ? candidate : best;
        if (control.isNumber()) {
            double position = Decimals.parse(values.get(given - 1));
            int place = 0;
            while (place < samples.size() && samples.get(place).position < position) {
                place++;
            }
            if (place == samples.size() || samples.get(place).position > position) {
                samples.add(place, new Sample(position, candidate));
            }
        }
    }

    Candidate best() {
        return best;
    }

    /** Whether some value jumps about, as a random plant's counts do, so that any gap may hide the goal. */
    boolean isErratic() {
        if (samples.isEmpty() || control.isFew()) {
            return false;
        }
        for (int target = 0; target < base.misses.length; target++) {
            if (turnsOf(target) > MOST_SMOOTH_TURNS) {
                return true;
            }
        }
        return false;
    }

    /** Words have no direction, so each change of them is a turn. */
    private int turnsOf(int target) {
        int turns = 0;
        double direction = 0;
        for (int i = 1; i < samples.size(); i++) {
            Candidate low = samples.get(i - 1).candidate;
            Candidate high = samples.get(i).candidate;
            if (low.differs(high, target)) {
                double next = Math.signum(high.misses[target] - low.misses[target]);
                turns += next * direction > 0 ? 0 : 1;
                direction = next;
            }
        }
        return turns;
    }

    /** A gap is promising if a target is passed within it, or if it falls towards the best tree so far. */
    private void halveGaps() {
        double least = Double.POSITIVE_INFINITY;
        for (Sample sample : samples) {
            least = Math.min(least, sample.candidate.distance);
        }
        for (int i = 1; i < samples.size() && values.size() - given < MOST_GAPS_AT_ONCE; i++) {
            Sample low = samples.get(i - 1);
            Sample high = samples.get(i);
            if (low.candidate.straddles(high.candidate)
                    || (low.candidate.distance == least) != (high.candidate.distance == least)) {
                String middle = control.between(low.position, high.position);
                if (!values.contains(middle)) {
                    values.add(middle);
                }
            }
        }
    }
}
