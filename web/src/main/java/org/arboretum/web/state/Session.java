package org.arboretum.web.state;

import org.arboretum.BadInputException;
import org.arboretum.catalogue.Link;
import org.arboretum.catalogue.Playback;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Ramp;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Browser;
import org.jspecify.annotations.Nullable;

/** What one element shows, and the one way to change it. */
public final class Session {
    private static final double LONGEST_LAP = 0.3;

    private final Library library;
    private final Runnable changed;
    private final History history = new History();
    private Link showing;
    private Link start;
    private boolean settled = true;
    private double lastFrame;
    private @Nullable Box heldView;
    private @Nullable Grown base;
    private @Nullable Grown frame;

    public Session(Library library, Tree first, Runnable changed) {
        this.library = library;
        this.changed = changed;
        showing = Link.of(first);
        start = showing;
    }

    public Library library() {
        return library;
    }

    public History history() {
        return history;
    }

    public Link showing() {
        return showing;
    }

    public Tree tree() {
        return showing.tree();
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
            open(showing.startingFrom(tree));
            return;
        }
        Animation animation = base == null ? null : animationOf(base);
        boolean goesOn = animation != null && tree.is(animation.parameter(), tree().value(animation.parameter()));
        show(showing.withTree(tree).withPlayback(goesOn ? showing.playback() : Playback.NONE), last);
    }

    /** Commits a state that {@link #reset} comes back to. */
    public void open(Link next) {
        start = next;
        heldView = null;
        commit(next);
    }

    public void reset() {
        commit(start.withPin(showing.pin()));
    }

    /** Undoes with -1, and redoes with 1. */
    public void travel(int by) {
        change(history.move(by), true);
    }

    /** Stops the view from refitting itself to the tree, or lets it again. */
    public void holdView(boolean held) {
        heldView = held && base != null ? base.whole() : null;
        changed.run();
    }

    /** Whether the pictures that the trees name are in. If not, {@code retry} runs when another has come. */
    public boolean ready(Runnable retry) {
        Link pin = showing.pin();
        return library.ready(tree(), retry) && (pin == null || library.ready(pin.tree(), retry));
    }

    /**
     * Grows what is needed to show the present state, and moves a playing animation on to the present time.
     *
     * @throws BadInputException if the tree cannot be grown
     */
    public Shot shot() {
        Grown grown = Grown.reusing(base, showing.tree(), library);
        base = grown;
        Animation playing = animationOf(grown);
        if (showing.playback().playing()) {
            Playback next = playing == null ? Playback.NONE : showing.playback().after(lap(), playing, tree());
            showing = showing.withPlayback(next);
            settled = !next.playing();
        }
        Animation animation = animationOf(grown);
        Grown shown = animation == null
                ? grown
                : Grown.reusing(
                        frame, animation.frame(tree(), showing.playback().moment()), library);
        frame = shown;
        Box view = showing.view() != null ? showing.view() : heldView;
        return new Shot(showing, grown, shown, view != null ? view : grown.whole(), settled);
    }

    /** The seconds since the last frame. After time out of view, an animation goes on about where it was. */
    private double lap() {
        double seconds = (Browser.now() - lastFrame) / 1000;
        lastFrame = Browser.now();
        return Ramp.clamp(seconds, 0, LONGEST_LAP);
    }

    private @Nullable Animation animationOf(Grown grown) {
        return showing.playback().animationOf(grown.model());
    }

    private void change(Link next, boolean last) {
        if (!showing.playback().playing()) {
            // An animation's clock starts with its first frame.
            lastFrame = Double.POSITIVE_INFINITY;
        }
        showing = next;
        settled = last;
        changed.run();
    }
}
