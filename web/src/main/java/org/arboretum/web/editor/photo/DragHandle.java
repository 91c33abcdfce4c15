package org.arboretum.web.editor.photo;

import org.arboretum.web.dom.Drag;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;

/** Lets a pointer or the arrow keys move a button. A press that does not move it changes nothing. */
final class DragHandle {
    private static final double SLACK = 2;
    private static final double STEP = 2;
    private static final double STRIDE = 12;

    private final Runnable begin;
    private final Mover mover;
    private double startX;
    private double startY;
    private double across;
    private double down;
    private boolean dragged;
    private boolean keyed;

    /** Told how far the handle is from where the move began, in CSS pixels. */
    @FunctionalInterface
    interface Mover {
        void move(double across, double down, boolean last);
    }

    private DragHandle(Runnable begin, Mover mover) {
        this.begin = begin;
        this.mover = mover;
    }

    /** {@code begin} runs before each move, which lasts as long as the pointer or the key is held. */
    static Tag on(Tag button, Tag space, Runnable begin, Mover mover) {
        DragHandle handle = new DragHandle(begin, mover);
        Drag.on(button, space, handle::drag);
        return button.on("keydown", handle::press).on("keyup", handle::release).on("blur", handle::release);
    }

    private void drag(Drag.Phase phase, double x, double y) {
        if (phase == Drag.Phase.START) {
            startX = x;
            startY = y;
            dragged = false;
            begin.run();
        }
        dragged |= Math.abs(x - startX) + Math.abs(y - startY) > SLACK;
        if (dragged) {
            mover.move(x - startX, y - startY, phase == Drag.Phase.END);
        }
    }

    private void press(UiEvent key) {
        if (!key.isArrow()) {
            return;
        }
        key.preventDefault();
        if (!keyed) {
            keyed = true;
            across = 0;
            down = 0;
            begin.run();
        }
        double step = key.isShiftKey() ? STRIDE : STEP;
        across += step * key.arrowAcross();
        down += step * key.arrowDown();
        mover.move(across, down, false);
    }

    private void release(UiEvent event) {
        if (keyed) {
            keyed = false;
            mover.move(across, down, true);
        }
    }
}
