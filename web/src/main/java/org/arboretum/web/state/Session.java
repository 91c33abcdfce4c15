package org.arboretum.web.state;

import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.link.Link;
import org.arboretum.link.Playback;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Browser;
import org.jspecify.annotations.Nullable;

/** What one element shows, and the one way to change it. */
public final class Session {
    private static final double LONGEST_FRAME_SECONDS = 0.3;

    private final PictureStore pictureStore;
    private final Runnable changed;
    private final History history = new History();
    private Link state;
    private Link start;
    private boolean settled = true;
    private double lastFrame;
    private @Nullable Box heldView;
    private @Nullable GrownTree base;
    private @Nullable GrownTree frame;

    public Session(PictureStore pictureStore, Tree first, Runnable changed) {
        this.pictureStore = pictureStore;
        this.changed = changed;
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

    /** False in the middle of a gesture or an animation. */
    public boolean settled() {
        return settled;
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
    public void edit(Tree tree, boolean last) {
        if (!tree.family().equals(tree().family())) {
            open(state.startingFrom(tree));
            return;
        }
        Animation animation = base == null ? null : animationOf(base);
        boolean goesOn = animation != null && tree.is(animation.parameter(), tree().value(animation.parameter()));
        show(state.withTree(tree).withPlayback(goesOn ? state.playback() : Playback.NONE), last);
    }

    /** Commits a state that {@link #reset} comes back to. */
    public void open(Link next) {
        start = next;
        heldView = null;
        commit(next);
    }

    public void reset() {
        commit(start.withPin(state.pin()));
    }

    /** Undoes with -1, and redoes with 1. */
    public void stepHistory(int by) {
        change(history.move(by), true);
    }

    /** Stops the view from refitting itself to the tree, or lets it again. */
    public void holdView(boolean held) {
        heldView = held && base != null ? base.whole() : null;
        changed.run();
    }

    /** Whether the pictures that the trees name are in. If not, {@code retry} runs when another has come. */
    public boolean ready(Runnable retry) {
        Link pin = state.pin();
        return pictureStore.ready(tree(), retry) && (pin == null || pictureStore.ready(pin.tree(), retry));
    }

    /**
     * Grows what is needed to show the present state, and moves a playing animation on to the present time.
     *
     * @throws BadInputException if the tree cannot be grown
     */
    public Snapshot snapshot() {
        GrownTree grown = GrownTree.reusing(base, state.tree(), pictureStore);
        base = grown;
        Animation playing = animationOf(grown);
        if (state.playback().playing()) {
            Playback next =
                    playing == null ? Playback.NONE : state.playback().after(secondsSinceLastFrame(), playing, tree());
            state = state.withPlayback(next);
            settled = !next.playing();
        }
        Animation animation = animationOf(grown);
        GrownTree shown = animation == null
                ? grown
                : GrownTree.reusing(
                        frame, animation.frame(tree(), state.playback().moment()), pictureStore);
        frame = shown;
        Box view = state.view() != null ? state.view() : heldView;
        return new Snapshot(state, grown, shown, view != null ? view : grown.whole(), settled);
    }

    /** The seconds since the last frame. After time out of view, an animation goes on about where it was. */
    private double secondsSinceLastFrame() {
        double seconds = (Browser.now() - lastFrame) / 1000;
        lastFrame = Browser.now();
        return Scalars.clamp(seconds, 0, LONGEST_FRAME_SECONDS);
    }

    private @Nullable Animation animationOf(GrownTree grown) {
        return state.playback().animationOf(grown.model());
    }

    private void change(Link next, boolean last) {
        if (!state.playback().playing()) {
            // An animation's clock starts with its first frame.
            lastFrame = Double.POSITIVE_INFINITY;
        }
        state = next;
        settled = last;
        changed.run();
    }
}
