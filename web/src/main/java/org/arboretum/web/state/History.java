package org.arboretum.web.state;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.link.Link;
import org.arboretum.link.Playback;

/** The steps that undo and redo move through. Only a change of tree or pin is a step; a change of view is not. */
public final class History {
    private static final int MOST_STEPS = 200;

    private final List<Link> steps = new ArrayList<>();
    private int at = -1;

    void record(Link state) {
        Link step = state.withPlayback(Playback.NONE);
        if (at >= 0 && treeAndPin(steps.get(at)).equals(treeAndPin(step))) {
            steps.set(at, step);
            return;
        }
        while (steps.size() > at + 1) {
            steps.remove(steps.size() - 1);
        }
        steps.add(step);
        if (steps.size() > MOST_STEPS) {
            steps.remove(0);
        }
        at = steps.size() - 1;
    }

    /** Changes the present step, and leaves those that can be redone. */
    void amend(Link state) {
        steps.set(at, state.withPlayback(Playback.NONE));
    }

    /** Whether there is a step that far away: -1 to undo, 1 to redo. */
    public boolean canMove(int by) {
        return at + by >= 0 && at + by < steps.size();
    }

    public void forget() {
        steps.clear();
        at = -1;
    }

    Link move(int by) {
        at += canMove(by) ? by : 0;
        return steps.get(at);
    }

    private static String treeAndPin(Link state) {
        return Link.of(state.tree()).withPin(state.pin()).text();
    }
}
