package org.arboretum.tree;

import org.arboretum.geometry.Box;

/** How a tree's own view may be fitted to a picture of another shape. */
public enum Framing {
    /** A figure with a margin round it, which must be shown whole. */
    CONTAIN,
    /** A scene that fills its view from edge to edge, and may be cropped to fill the picture. */
    COVER;

    /** The part of the plane to show in a picture with this width over its height. */
    public Box fit(Box view, double aspect) {
        if (this == CONTAIN) {
            return view;
        }
        double across = Math.max(0, view.width() - view.height() * aspect) / 2;
        double down = Math.max(0, view.height() - view.width() / aspect) / 2;
        return new Box(view.x0() + across, view.y0() + down, view.x1() - across, view.y1() - down);
    }
}
