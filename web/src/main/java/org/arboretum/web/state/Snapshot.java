package org.arboretum.web.state;

import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.web.service.Facts;
import org.arboretum.web.service.SceneInput;
import org.jspecify.annotations.Nullable;

/**
 * What the parts of an element show in one frame.
 *
 * @param base the tree whose values the controls show
 * @param frame the tree in the picture: the base, or a frame of its animation
 * @param pinned the state's pinned tree, with its report
 * @param view the part of the plane in the picture
 * @param settled false in the middle of a drag or an animation, when another snapshot is about to follow
 */
public record Snapshot(
        Link state,
        GrownTree base,
        GrownTree frame,
        @Nullable GrownTree pinned,
        Box view,
        boolean settled) {
    /** Whether the base and the frame have their reports. A settled snapshot always has. */
    public boolean complete() {
        return base.hasReport()
                && frame.hasReport()
                && (state.diagram().isEmpty() || frame.report().drawn().equals(state.diagram()));
    }

    /** The facts that go with {@link Session#controlledTree}. */
    public Facts controlledFacts() {
        return (state.playback().sweep() == null ? base : frame).facts();
    }

    /** The picture as a tree and a view, with the view left out where it is that tree's own. */
    public Link still() {
        return Link.of(frame.tree()).withView(view.text().equals(frame.whole().text()) ? null : view);
    }

    public SceneInput scene(int width, int height) {
        return new SceneInput(frame.input(), view, width, height);
    }
}
