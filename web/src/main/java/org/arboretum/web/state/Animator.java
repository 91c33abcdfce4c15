package org.arboretum.web.state;

import java.util.List;
import java.util.function.Consumer;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Scalars;
import org.arboretum.link.Link;
import org.arboretum.link.Playback;
import org.arboretum.link.Selection;
import org.arboretum.link.Sweep;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Edition;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.worker.WorkerPool;

/** Has the frames of one element's animation grown, and keeps its clock. */
final class Animator {
    private static final double LONGEST_FRAME_SECONDS = 0.3;

    private final Grower grower;
    private final SweepKeeper sweeps;
    private double lastFrame;

    /** How a frame is wanted. It is {@code hurried} while a gesture is under way. */
    record Terms(Grower.Needs needs, Selection controls, boolean hurried) {}

    /**
     * A grown frame, with the tree that it is taken from.
     *
     * @param playback the one that was asked for, or as much of it as is allowed
     * @param refusal why a sweep was given up, or nothing
     */
    record Shown(Playback playback, GrownTree base, GrownTree frame, Message refusal) {}

    Animator(Grower grower, WorkerPool pool) {
        this.grower = grower;
        sweeps = new SweepKeeper(pool);
    }

    /** The frame of the link's sweep, or else its tree. */
    static Tree sweptTree(Link link) {
        Sweep sweep = link.playback().sweep();
        try {
            return sweep == null
                    ? link.tree()
                    : sweep.animation(List.of())
                            .frame(link.tree(), link.playback().moment());
        } catch (BadInputException soonGivenUp) {
            return link.tree();
        }
    }

    void forget() {
        sweeps.forget();
    }

    /** An animation's clock starts with its first frame. */
    void restartClock() {
        lastFrame = Double.POSITIVE_INFINITY;
    }

    /** The seconds since the last frame. After time out of view, an animation goes on about where it was. */
    double secondsSinceLastFrame() {
        double seconds = (Browser.now() - lastFrame) / 1000;
        lastFrame = Browser.now();
        return Scalars.clamp(seconds, 0, LONGEST_FRAME_SECONDS);
    }

    /** Has the tree in the link's picture grown, given the link's own. */
    void show(Link link, GrownTree base, Terms terms, Inquiry inquiry, Consumer<Shown> done) {
        Playback playback = link.playback();
        Animation animation = playback.animationOf(link.tree(), base.facts().animations());
        if (Edition.isFull() && animation != null && animation.sweeps()) {
            new SweepFrame(base, terms, inquiry, done).start(playback, animation);
        } else {
            Tree shown = animation == null ? link.tree() : animation.frame(link.tree(), playback.moment());
            grower.grow(
                    shown, terms.needs, inquiry, frame -> done.accept(new Shown(playback, base, frame, Message.EMPTY)));
        }
    }

    /** One frame of a sweep on its way. */
    private final class SweepFrame {
        private final GrownTree base;
        private final Terms terms;
        private final Inquiry inquiry;
        private final Consumer<Shown> done;

        SweepFrame(GrownTree base, Terms terms, Inquiry inquiry, Consumer<Shown> done) {
            this.base = base;
            this.terms = terms;
            this.inquiry = inquiry;
            this.done = done;
        }

        void start(Playback playback, Animation wanted) {
            if (sweeps.knows(base, wanted, terms.hurried)) {
                grow(Playback.of(wanted, playback.moment(), playback.playing()), wanted);
                return;
            }
            Consumer<Animation> surveyed = allowed -> {
                restartClock();
                double moment = allowed.name().equals(wanted.name())
                        ? playback.moment()
                        : allowed.momentOf(wanted.valueAt(playback.moment()));
                grow(Playback.of(allowed, moment, playback.playing()), allowed);
            };
            sweeps.survey(base, wanted, terms.controls, inquiry, surveyed, this::giveUp);
        }

        private void grow(Playback playback, Animation sweep) {
            Tree tree;
            try {
                tree = sweep.frame(base.tree(), playback.moment());
            } catch (BadInputException e) {
                giveUp(ValidationException.reasonOf(e));
                return;
            }
            grower.grow(tree, terms.needs, inquiry, frame -> {
                Message rule = SweepKeeper.brokenRule(frame, sweep, terms.controls);
                if (rule.isEmpty()) {
                    done.accept(new Shown(playback, sweeps.framed(base, frame), frame, Message.EMPTY));
                } else {
                    giveUp(rule);
                }
            });
        }

        private void giveUp(Message reason) {
            grower.grow(
                    base.tree(), terms.needs, inquiry, own -> done.accept(new Shown(Playback.NONE, own, own, reason)));
        }
    }
}
