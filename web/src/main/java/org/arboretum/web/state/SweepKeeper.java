package org.arboretum.web.state;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.link.Limit;
import org.arboretum.link.Selection;
import org.arboretum.link.Sweep;
import org.arboretum.link.SweepView;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.Animation;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;

/** Holds one element's sweep within the teacher's limits, and within one view. */
final class SweepKeeper {
    private final WorkerPool pool;
    private String surveyed = "";
    private String name = "";
    private @Nullable Box view;

    SweepKeeper(WorkerPool pool) {
        this.pool = pool;
    }

    void forget() {
        name = "";
    }

    /**
     * Whether the sweep can be shown with no survey.
     *
     * @param hurried in a drag, which makes do with the view from before it
     */
    boolean knows(GrownTree base, Animation sweep, boolean hurried) {
        return sweep.name().equals(name) && (hurried || base.input().key().equals(surveyed));
    }

    /** Gives the part of the sweep that the controls allow, once its view is known. */
    void survey(
            GrownTree base,
            Animation wanted,
            Selection controls,
            Inquiry inquiry,
            Consumer<Animation> done,
            Consumer<Message> refused) {
        Animation allowed;
        try {
            allowed = base.facts().animations().contains(wanted)
                    ? wanted
                    : Sweep.of(wanted)
                            .within(controls, base.tree())
                            .animation(base.facts().animations());
        } catch (BadInputException e) {
            refused.accept(ValidationException.reasonOf(e));
            return;
        }
        SweepSurvey.Watcher watcher = new SweepSurvey.Watcher() {
            @Override
            public void found(Box found) {
                surveyed = base.input().key();
                name = allowed.name();
                view = found;
                done.accept(allowed);
            }

            @Override
            public void refused(Message reason) {
                refused.accept(reason);
            }
        };
        new SweepSurvey(pool, base.input(), allowed, List.of(), watcher).start(inquiry, Priority.INTERACTIVE);
    }

    /** The base with the sweep's view as its whole, so that zooming starts from there and comes back to it. */
    GrownTree framed(GrownTree base, GrownTree frame) {
        view = SweepView.holding(Objects.requireNonNull(view), frame.whole());
        return new GrownTree(base.input(), base.facts().withWhole(view));
    }

    /** The rule that a frame breaks, or nothing. What a value of "auto" stands for is known only now. */
    static Message brokenRule(GrownTree frame, Animation sweep, Selection controls) {
        for (Limit limit : controls.limits()) {
            double value = frame.tree().isAuto(limit.parameter())
                    ? frame.facts().chosen(limit.parameter())
                    : frame.tree().number(limit.parameter());
            boolean swept = limit.parameter().name().equals(sweep.parameter().name());
            if (!swept && (value < limit.min() || value > limit.max())) {
                return limit.rule();
            }
        }
        return Message.EMPTY;
    }
}
