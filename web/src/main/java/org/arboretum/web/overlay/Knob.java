package org.arboretum.web.overlay;

import org.arboretum.construction.Handle;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Limit;
import org.arboretum.message.OverlayMessages;
import org.arboretum.outline.Point;
import org.arboretum.overlay.HandleMotion;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Tag;

/** One handle on the page. */
final class Knob {
    /** Of the disc that is seen, in pixels. The style sheet makes the target larger. */
    static final double RADIUS = 9;

    final Tag tag;

    /** From the tree that it was last shown on. */
    HandleMotion motion;

    /** Where it is, in the picture's pixels, even if that is outside the picture. */
    Point at = new Point(0, 0);

    /** Whether a pointer can take it. */
    boolean inReach;

    Knob(Handle handle, HandleMotion motion) {
        this.motion = motion;
        tag = Tag.of("div knob")
                .with("data-handle", handle.name())
                .with("role", "slider")
                .named(handle.title())
                .description(OverlayMessages.handleKeys());
    }

    /** One that is outside the picture waits at its edge, for the keyboard alone. */
    void show(Tree tree, Viewport viewport) {
        double x = Scalars.clamp(at.x(), 0, viewport.width());
        double y = Scalars.clamp(at.y(), 0, viewport.height());
        inReach = x == at.x() && y == at.y();
        Limit first = motion.freedoms().get(0).limit();
        tag.visible(true)
                .flag("data-astray", !inReach)
                .variable("x", x)
                .variable("y", y)
                .with("aria-valuemin", first.min())
                .with("aria-valuemax", first.max())
                .with("aria-valuenow", tree.number(first.parameter()))
                .valueText(motion.values());
    }

    void hide() {
        inReach = false;
        tag.visible(false);
    }

    Box disc() {
        return new Box(at.x(), at.y(), at.x(), at.y()).grownBy(RADIUS);
    }
}
