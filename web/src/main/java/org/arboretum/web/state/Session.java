package org.arboretum.web.state;

import java.util.function.Consumer;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.link.Playback;
import org.arboretum.link.Selection;
import org.arboretum.link.Sweep;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Edition;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.service.Report;
import org.jspecify.annotations.Nullable;

/** What one element shows, and the one way to change it. */
public final class Session {

    /** In a drag, reports come at most this often, in milliseconds, and take at most a seventh of the time. */
    private static final double SHORTEST_REPORT_GAP = 100;

    private static final double REST_PER_REPORT = 6;

    /** An open diagram follows a drag frame by frame, unless its report takes longer than this. */
    private static final double QUICK_REPORT = 5;

    private final PictureStore pictureStore;
    private final Grower grower;
    private final Runnable changed;
    private final History history = new History();
    private final ViewHold hold = new ViewHold();
    private final Animator animator;
    private Link state;
    private Link start;
    private Selection controls = Selection.NONE;
    private boolean settled = true;
    private boolean gesture;
    private boolean limited;
    private Playback latestPlayback = Playback.NONE;
    private Consumer<Message> refusals = reason -> {};
    private @Nullable Box heldView;
    private @Nullable GrownTree base;
    private double nextReport;
    private int jumps;

    /** The pin whose tree is still growing. */
    private @Nullable Inquiry pinning;

    public Session(PictureStore pictureStore, Tree first, Runnable changed) {
        this.pictureStore = pictureStore;
        this.changed = changed;
        grower = new Grower(pictureStore);
        animator = new Animator(grower, pictureStore.pool());
        state = Link.of(first);
        start = state;
    }

    public PictureStore pictureStore() {
        return pictureStore;
    }

    public History history() {
        return history;
    }

    public Link state() {
        return state;
    }

    public Tree tree() {
        return state.tree();
    }

    /** The students' controls, whose limits every edit and animation obeys. */
    public Selection controls() {
        return controls;
    }

    public void limitTo(Selection offered) {
        controls = offered;
        limited = true;
    }

    /** False where every value and tool is on offer, as in the playground. */
    public boolean isLimited() {
        return limited;
    }

    /** The listener hears why a sweep has been given up. */
    public void onRefusal(Consumer<Message> listener) {
        refusals = listener;
    }

    /** The last animation that was asked for since the tree was opened, even if it has ended or was not let play. */
    public Playback latestPlayback() {
        return latestPlayback;
    }

    /** The tree whose values the controls show. They follow a sweep. */
    public Tree controlledTree() {
        return Edition.isFull() ? Animator.sweptTree(state) : tree();
    }

    /** False in the middle of a gesture or an animation. */
    public boolean settled() {
        return settled;
    }

    /** How often the state has been replaced as a whole: by a preset, a link, a reset or a step through history. */
    public int jumps() {
        return jumps;
    }

    /** Whether an earlier state needs the same trees as the present one, so that its failure still matters. */
    public boolean stillWants(Link earlier) {
        return demandOf(earlier).equals(demandOf(state));
    }

    private static String demandOf(Link link) {
        Playback playback = link.playback();
        return link.withView(null)
                .withPlayback(playback.playing() ? playback.at(0, true) : playback)
                .text();
    }

    /** Shows a state in the middle of a gesture. */
    public void preview(Link next) {
        change(next, false);
    }

    /** Shows a state and makes it a step to undo. */
    public void commit(Link next) {
        history.record(next);
        change(next, true);
    }

    public void show(Link next, boolean last) {
        if (last) {
            commit(next);
        } else {
            preview(next);
        }
    }

    /** Changes the tree's values. Moving the value that an animation runs through ends that animation. */
    public void edit(Tree wanted, boolean last) {
        Tree tree = controls.confine(wanted, tree());
        if (!tree.family().equals(tree().family())) {
            open(state.startingFrom(tree));
            return;
        }
        Animation animation = animationOf(base, state);
        boolean goesOn = animation != null && tree.is(animation.parameter(), tree().value(animation.parameter()));
        show(state.withTree(tree).withPlayback(goesOn ? state.playback() : Playback.NONE), last);
    }

    /** Ends any sweep of a value that the user sets, even to what it was before the sweep. */
    public void stopSweeping(Parameter parameter) {
        Sweep sweep = state.playback().sweep();
        if (sweep != null && sweep.parameter().name().equals(parameter.name())) {
            preview(state.withPlayback(Playback.NONE));
        }
    }

    /** Holds a playing animation where it is. */
    public void pause() {
        Animation animation = animationOf(base, state);
        if (animation != null && state.playback().playing()) {
            commit(state.withPlayback(Playback.still(animation, state.playback().moment(), tree())));
        }
    }

    /** Puts another spelling of the present tree in its place, which is no new step to undo. A gesture is left alone. */
    public void amend(Tree tree) {
        if (settled) {
            Link next = state.withTree(tree);
            history.amend(next);
            change(next, true);
        }
    }

    /** Commits a state that {@link #reset} comes back to. Nothing plays by itself for someone who asks for less motion. */
    public void open(Link next) {
        jumps++;
        latestPlayback = next.playback();
        start = latestPlayback.playing() && Browser.prefersReducedMotion() ? next.withPlayback(Playback.NONE) : next;
        heldView = null;
        hold.forget();
        animator.forget();
        commit(start);
    }

    /** Makes the present state the one that {@link #reset} comes back to. */
    public void resetToPresent() {
        start = state;
    }

    public void reset() {
        jumps++;
        hold.forget();
        commit(start.withPin(state.pin()).withOverlayOf(state));
    }

    /** Undoes with -1, and redoes with 1. */
    public void stepHistory(int by) {
        jumps++;
        cancelPinning();
        Link step = history.move(by);
        if (!step.tree().family().equals(tree().family())) {
            hold.forget();
        }
        change(step.withOverlayOf(state), true);
    }

    /** Pins the present tree once it has grown. A second call takes the pin away, even before then. */
    public void togglePin() {
        if (pinning != null) {
            cancelPinning();
        } else if (state.pin() != null) {
            commit(state.withPin(null));
        } else {
            // A tree that cannot be grown is not pinned, and the element says what is wrong with it.
            Inquiry inquiry = new Inquiry(reason -> pinning = null);
            pinning = inquiry;
            snapshot(true, inquiry, shown -> {
                pinning = null;
                commit(state.withPin(shown.still()));
            });
        }
    }

    private void cancelPinning() {
        if (pinning != null) {
            pinning.cancel();
            pinning = null;
        }
    }

    /** Has some other tree grown, which is not shown. */
    public void growAside(Tree tree, Inquiry inquiry, Consumer<GrownTree> done) {
        grower.grow(tree, new Grower.Needs(false, "", false), inquiry, done);
    }

    /** Stops the view from refitting itself to the tree, or lets it again. */
    public void holdView(boolean held) {
        heldView = held && base != null ? base.whole() : null;
        changed.run();
    }

    /** Holds the view as it is until the next commit. */
    public void holdViewUntilRest() {
        hold.duringGesture(true);
    }

    /** Whether the view is on its way back to the whole tree, and so needs further snapshots. */
    public boolean gliding() {
        return hold.gliding();
    }

    /**
     * Has what is needed to show the present state grown, and moves a playing animation on to the present time. It
     * answers at once if nothing has to grow. Otherwise the state may have moved on by the time of the answer. A
     * snapshot that is not lasting then starts again if it fails, since the present state may be sound.
     *
     * @param lasting true for a snapshot to keep, as a file or a dialog does: it has its reports even in a gesture, and
     *     holds nothing that changed after this call
     */
    public void snapshot(boolean lasting, Inquiry inquiry, Consumer<Snapshot> done) {
        inquiry.proceed(() -> {
            boolean atRest = settled;
            advancePlayback();
            boolean report = lasting || atRest || settled || Browser.now() >= nextReport;
            Grower.Needs needs = new Grower.Needs(report, state.diagram(), atRest);
            Link asked = state;
            int jumpsWhenAsked = jumps;
            if (!lasting) {
                inquiry.restartUnless(() -> stillWants(asked), () -> snapshot(false, inquiry, done));
            }
            grow(
                    asked,
                    needs,
                    inquiry,
                    lasting ? done : snapshot -> done.accept(updated(snapshot, jumps == jumpsWhenAsked)));
        });
    }

    private void advancePlayback() {
        if (!state.playback().playing()) {
            return;
        }
        Animation playing = animationOf(base, state);
        boolean current = base != null && base.tree().equals(tree());
        if (playing != null && (current || !settled)) {
            Playback next = state.playback().after(animator.secondsSinceLastFrame(), playing, tree());
            state = state.withPlayback(controls.confine(next, playing, false));
        } else if (current) {
            state = state.withPlayback(Playback.NONE);
        }
        settled = !state.playback().playing();
    }

    private void grow(Link asked, Grower.Needs needs, Inquiry inquiry, Consumer<Snapshot> done) {
        boolean wasSettled = settled;
        boolean hurried = gesture;
        Box view = asked.view() != null ? asked.view() : heldView;
        boolean animated = !asked.playback().animation().isEmpty();
        grower.grow(asked.tree(), animated ? needs.withoutDiagram() : needs, inquiry, grown -> {
            base = grown;
            animator.show(asked, grown, new Animator.Terms(needs, controls, hurried), inquiry, shown -> {
                follow(asked.playback(), shown);
                growPin(asked, inquiry, pinned -> {
                    if (needs.report()) {
                        restAfter(shown.frame().report());
                    }
                    Box fitted =
                            hold.resting(shown.base().whole(), asked.overlay().hold());
                    done.accept(new Snapshot(
                            asked.withPlayback(shown.playback()),
                            shown.base(),
                            shown.frame(),
                            pinned,
                            view != null ? view : fitted,
                            wasSettled));
                });
            });
        });
    }

    /** Takes over a sweep that has been cut to size or given up, unless the user has chosen another since. */
    private void follow(Playback asked, Animator.Shown shown) {
        String name = asked.animation();
        if (name.equals(shown.playback().animation())
                || !name.equals(state.playback().animation())) {
            return;
        }
        state = state.withPlayback(shown.playback());
        if (shown.refusal().isEmpty()) {
            latestPlayback = shown.playback();
        } else {
            settled = !gesture;
            refusals.accept(shown.refusal());
        }
    }

    /** A view needs no growing, so the newest is taken, and a pan never jumps back. */
    private Snapshot updated(Snapshot late, boolean sinceLastJump) {
        Box view = state.view() != null ? state.view() : heldView;
        Box whole = late.base().whole();
        Box fitted = !sinceLastJump
                ? hold.resting(whole, state.overlay().hold())
                : hold.next(whole, state.overlay().hold(), !Browser.prefersReducedMotion(), Browser.now());
        return new Snapshot(
                late.state().withView(state.view()),
                late.base(),
                late.frame(),
                late.pinned(),
                view != null ? view : fitted,
                late.settled()
                        && settled
                        && !hold.gliding()
                        && late.state().text().equals(state.text()));
    }

    private void growPin(Link asked, Inquiry inquiry, Consumer<@Nullable GrownTree> done) {
        Link pin = asked.pin();
        if (pin == null) {
            done.accept(null);
        } else {
            grower.grow(pin.tree(), new Grower.Needs(true, "", false), inquiry, pinned -> done.accept(pinned));
        }
    }

    private void restAfter(Report report) {
        boolean follows = !report.svg().isEmpty() && report.milliseconds() < QUICK_REPORT;
        nextReport =
                Browser.now() + (follows ? 0 : Math.max(SHORTEST_REPORT_GAP, REST_PER_REPORT * report.milliseconds()));
    }

    private static @Nullable Animation animationOf(@Nullable GrownTree grown, Link state) {
        return grown == null || !grown.tree().family().equals(state.tree().family())
                ? null
                : state.playback().animationOf(state.tree(), grown.facts().animations());
    }

    private void change(Link next, boolean last) {
        if (!state.playback().playing()) {
            animator.restartClock();
        }
        state = next;
        latestPlayback = next.playback().animation().isEmpty() ? latestPlayback : next.playback();
        settled = last;
        gesture = !last;
        if (last) {
            hold.duringGesture(false);
        }
        changed.run();
    }
}
