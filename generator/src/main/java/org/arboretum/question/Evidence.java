package org.arboretum.question;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.arboretum.message.Message;
import org.arboretum.message.QuestionMessages;
import org.arboretum.message.UnknownName;
import org.arboretum.param.Parameter;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** What a search has seen of each target. It tells a goal that cannot be reached from one that was merely not found. */
final class Evidence {
    private static final class OfTarget {
        /** The names of the controls that changed its value. */
        final Set<String> movers = new HashSet<>();

        final Set<String> values = new HashSet<>();

        @Nullable
        Reading nearest;

        double leastMiss = Double.NaN;
        boolean below;
        boolean above;
    }

    private final Goal goal;
    private final Tree start;
    private final boolean animated;
    private final List<ControlValues> controls;
    private final List<OfTarget> seen = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private @Nullable Candidate best;
    private boolean complete;
    private boolean erratic;

    /** @param animated whether a student can stop an animation, whose frames have figures of their own */
    Evidence(Goal goal, Tree start, List<ControlValues> controls, boolean animated) {
        this.animated = animated;
        this.goal = goal;
        this.start = start;
        this.controls = controls;
        for (int i = 0; i < goal.targets().size(); i++) {
            seen.add(new OfTarget());
        }
        for (Parameter parameter : start.family().parameters()) {
            names.add(parameter.name());
        }
    }

    void noteFigures(Set<String> keys) {
        for (String key : keys) {
            if (!names.contains(key)) {
                names.add(key);
            }
        }
    }

    void note(Candidate candidate) {
        best = best == null || candidate.distance < best.distance ? candidate : best;
        for (int i = 0; i < seen.size(); i++) {
            OfTarget target = seen.get(i);
            Reading reading = candidate.readings.get(i);
            double miss = Math.abs(candidate.misses[i]);
            if (reading != null) {
                target.values.add(reading.shown());
                if (miss < target.leastMiss || Double.isNaN(target.leastMiss)) {
                    target.nearest = reading;
                    target.leastMiss = miss;
                }
            }
            target.below |= candidate.misses[i] < 0;
            target.above |= candidate.misses[i] > 0;
        }
    }

    void noteMove(ControlValues control, Candidate from, Candidate to) {
        for (int i = 0; i < seen.size(); i++) {
            if (from.differs(to, i)) {
                seen.get(i).movers.add(control.parameter().name());
            }
        }
    }

    void noteEnd(LineSearch line) {
        erratic |= line.isErratic();
    }

    /** Says that the search has tried all that it meant to. */
    void complete() {
        complete = true;
    }

    boolean isMet() {
        return best != null && best.distance == 0;
    }

    Reachability result() {
        Tree nearest = best == null ? start : best.tree;
        if (isMet()) {
            return nearest.equals(start)
                    ? new Reachability(Reachability.Finding.MET_AT_START, QuestionMessages.goalMetAtStart())
                    : new Reachability(Reachability.Finding.REACHABLE, Message.EMPTY);
        }
        Set<String> movers = new HashSet<>();
        for (int i = 0; i < seen.size(); i++) {
            Message obstacle = obstacle(goal.targets().get(i), seen.get(i));
            if (!obstacle.isEmpty()) {
                return new Reachability(Reachability.Finding.UNREACHABLE, obstacle);
            }
            movers.addAll(seen.get(i).movers);
        }
        if (seen.size() > 1 && movers.size() <= 1 && isConclusive(movers)) {
            return new Reachability(Reachability.Finding.UNREACHABLE, QuestionMessages.goalNotTogether());
        }
        List<String> values = new ArrayList<>();
        for (ControlValues control : controls) {
            values.add(control.parameter().name() + "=" + nearest.value(control.parameter()));
        }
        return new Reachability(
                Reachability.Finding.DOUBTFUL, QuestionMessages.goalNotFound(String.join(", ", values)));
    }

    /** Why this target alone cannot be met, or nothing if it may be. */
    private Message obstacle(Target target, OfTarget of) {
        String name = spelling(target.name());
        if (name == null) {
            Message unknown = QuestionMessages.goalUnknown(Words.quote(target.name()));
            return UnknownName.refusal(unknown, target.name(), names).reason();
        }
        Reading nearest = of.nearest;
        if (nearest != null && Double.isNaN(of.leastMiss) && !nearest.text().equals("null")) {
            return QuestionMessages.goalOtherKind(name, nearest.shown(), Words.quote(target.wanted()));
        }
        // Where several controls carry the value past the target, some mixture of their steps may hit it.
        if (of.leastMiss == 0 || !isConclusive(of.movers) || (of.below && of.above && of.movers.size() > 1)) {
            return Message.EMPTY;
        }
        return nearest == null || of.values.size() == 1
                ? QuestionMessages.goalNoControl(name)
                : QuestionMessages.goalOutOfReach(name, numberOrText(target.wanted()), numberOrText(nearest.shown()));
    }

    private static Message numberOrText(String value) {
        return Double.isNaN(Decimals.parse(value)) ? Message.verbatim(value) : Message.numeral(value);
    }

    private boolean isConclusive(Set<String> movers) {
        boolean onFigures = goal.needsFigures(TreeText.of(start.text()));
        for (ControlValues control : controls) {
            boolean mayMatter =
                    control.isNumber() ? movers.contains(control.parameter().name()) : onFigures;
            if (control.isOpenEnded() && mayMatter) {
                return false;
            }
        }
        return complete && !erratic && !(animated && onFigures);
    }

    private @Nullable String spelling(String name) {
        for (String known : names) {
            if (Words.lower(known).equals(Words.lower(name))) {
                return known;
            }
        }
        return null;
    }
}
