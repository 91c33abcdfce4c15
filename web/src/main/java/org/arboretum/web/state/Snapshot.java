package org.arboretum.web.state;

import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.raster.Scene;

/**
 * What the parts of an element show in one frame.
 *
 * @param base the tree whose values the controls show
 * @param frame the tree in the picture: the base, or a frame of its animation
 * @param view the part of the plane in the picture
 * @param settled false in the middle of a drag or an animation, when another snapshot is about to follow
 */
public record Snapshot(Link state, GrownTree base, GrownTree frame, Box view, boolean settled) {
    /** The picture as a tree and a view, with the view left out where it is that tree's own. */
    public Link still() {
        return Link.of(frame.tree()).withView(view.text().equals(frame.whole().text()) ? null : view);
    }

    public Scene scene(int width, int height) {
        return frame.scene(view, width, height);
    }
}
