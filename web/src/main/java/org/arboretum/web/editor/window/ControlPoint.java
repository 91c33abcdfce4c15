package org.arboretum.web.editor.window;

import org.arboretum.geometry.Viewport;
import org.arboretum.outline.Point;
import org.arboretum.web.dom.Drag;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.editor.EditorHost;

/** A dot over the picture that a pointer drags and the arrow keys nudge. A nudge is a whole short drag. */
final class ControlPoint {
    private static final double KEY_PIXELS = 8;
    /** A press that moves less than this is no drag. */
    private static final double TREMOR_PIXELS = 3;

    final Tag tag;

    private final EditorHost host;
    private Point pressed = new Point(0, 0);
    private boolean dragged;

    /** Told how far the handle has come from where its drag began, in the tree's units. */
    @FunctionalInterface
    interface Mover {
        void move(Drag.Phase phase, Point step);
    }

    ControlPoint(EditorHost host, Tag parent, String kind, Mover mover) {
        this.host = host;
        tag = parent.child("button dot " + kind).with("type", "button").with("aria-describedby", "outline-help");
        tag.on("keydown", event -> nudge(event, mover));
        Drag.on(tag, host.overlay(), (phase, x, y) -> drag(phase, new Point(x, -y), mover));
    }

    /** A handle that is out of the picture is hidden, since focusing it would scroll the picture away. */
    void place(Point point, boolean wanted) {
        Viewport viewport = host.viewport();
        double x = viewport.column(point.x());
        double y = viewport.row(point.y());
        tag.style("left", (int) (x + 0.5) + "px").style("top", (int) (y + 0.5) + "px");
        tag.visible(dragged || (wanted && x >= 0 && y >= 0 && x <= viewport.width() && y <= viewport.height()));
    }

    private void drag(Drag.Phase phase, Point pointer, Mover mover) {
        if (phase == Drag.Phase.START) {
            pressed = pointer;
            tag.focus();
        } else if (dragged || pointer.distance(pressed) > TREMOR_PIXELS) {
            if (!dragged) {
                host.holdView(true);
                mover.move(Drag.Phase.START, units(pressed, 0));
            }
            dragged = phase == Drag.Phase.MOVE;
            mover.move(phase, units(pointer.minus(pressed), 1));
            if (!dragged) {
                host.holdView(false);
            }
        }
    }

    private void nudge(UiEvent event, Mover mover) {
        if (event.isArrow() && !event.withCommand()) {
            event.preventDefault();
            Point way = new Point(event.arrowAcross(), -event.arrowDown());
            Point step = units(way, event.isShiftKey() ? 4 * KEY_PIXELS : KEY_PIXELS);
            mover.move(Drag.Phase.START, step);
            mover.move(Drag.Phase.END, step);
        }
    }

    private Point units(Point pixels, double times) {
        return new Point(0, 0).plus(pixels, times / host.viewport().scale());
    }
}
