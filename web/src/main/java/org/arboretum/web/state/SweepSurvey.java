package org.arboretum.web.state;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.link.Sweep;
import org.arboretum.link.SweepView;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Tree;
import org.arboretum.web.service.Facts;
import org.arboretum.web.service.TreeInput;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;

/** Finds a sweep's {@link SweepView} by having its frames grown one after another, so that the page stays free. */
public final class SweepSurvey {
    private final WorkerPool pool;
    private final TreeInput base;
    private final Animation sweep;
    private final double[] samples;
    private final List<Double> moments = new ArrayList<>();
    private final Watcher watcher;
    private @Nullable Box view;

    /** Hears how a survey goes. */
    public interface Watcher {
        default void progress(double share) {}

        void found(Box view);

        /** The tree does not allow the sweep. */
        void refused(Message reason);
    }

    /** {@code further} are the moments of any frames besides the samples that the view must hold. */
    public SweepSurvey(WorkerPool pool, TreeInput base, Animation sweep, List<Double> further, Watcher watcher) {
        this.pool = pool;
        this.base = base;
        this.sweep = sweep;
        this.watcher = watcher;
        samples = Sweep.samples(sweep);
        for (double moment : samples) {
            moments.add(moment);
        }
        moments.addAll(further);
    }

    public void start(Inquiry inquiry, Priority priority) {
        ask(0, inquiry, priority);
    }

    private void ask(int index, Inquiry inquiry, Priority priority) {
        Tree tree = base.tree();
        Tree frame;
        try {
            if (index == 0 && tree.family().ignores(tree, sweep.parameter())) {
                Sweep.of(sweep).check(tree);
            }
            frame = sweep.frame(tree, moments.get(index));
        } catch (BadInputException e) {
            watcher.refused(fullerReason(e));
            return;
        }
        watcher.progress((double) index / moments.size());
        inquiry.ask(pool, Facts.request(new TreeInput(frame, base.pictures()), false, "", ""), priority, answer -> {
            Box own = Facts.read(answer, tree.family()).whole();
            view = view == null || index < samples.length ? SweepView.joined(view, own) : SweepView.holding(view, own);
            if (index + 1 < moments.size()) {
                ask(index + 1, inquiry, priority);
            } else {
                watcher.found(view);
            }
        });
    }

    /** The sweep's own check also says which part of it is possible. */
    private Message fullerReason(BadInputException refusal) {
        try {
            Sweep.of(sweep).check(base.tree());
            return ValidationException.reasonOf(refusal);
        } catch (BadInputException fuller) {
            return ValidationException.reasonOf(fuller);
        }
    }
}
