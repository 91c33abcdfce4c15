package org.arboretum.web.twin;

import org.arboretum.outline.Point;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Timer;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.easel.Easel;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * Tells one pointer's gestures apart. A tap marks, a drag moves the mark that it began on or else the photo, and a
 * press that is held brings up the loupe, and marks where it is lifted.
 */
final class PointerMarking implements Easel.Pen {
    private static final double HOLD_MILLISECONDS = 280;

    private final Easel easel;
    private final MarkingBoard board;
    private final TwinSession session;
    private final Timer hold = new Timer(this::held);
    private Gesture gesture = Gesture.NONE;
    private @Nullable Grip grip;
    private Point start = new Point(0, 0);
    private Point now = start;
    private boolean touch;
    private double screenY;

    private enum Gesture {
        NONE,
        PRESS,
        AIM,
        DRAG,
        SWIPE,
        ABANDONED
    }

    PointerMarking(Tag parent, Easel easel, MarkingBoard board, TwinSession session) {
        this.easel = easel;
        this.board = board;
        this.session = session;
        beforePress(parent, event -> {
            touch = !event.getPointerType().equals("mouse");
            gesture = Gesture.NONE;
            screenY = screenYOf(event);
        });
        easel.frame().on("pointermove", this::scroll).on("pointerup", event -> gesture = Gesture.NONE);
        // A long press would open the picture's menu.
        easel.frame().on("contextmenu", UiEvent::preventDefault);
    }

    /** Gives up the grip until the next press, since the marks may have changed under it. */
    void letGo() {
        if (grip != null) {
            grip = null;
            gesture = Gesture.ABANDONED;
            hold.stop();
            board.rest();
        }
    }

    @Override
    public void moveTo(Point shares) {
        if (gesture == Gesture.ABANDONED) {
            return;
        }
        now = session.photo().pixelAt(shares);
        if (gesture == Gesture.NONE) {
            gesture = Gesture.PRESS;
            start = now;
            grip = board.gripAt(start, touch ? 22 : 13);
            hold.start(HOLD_MILLISECONDS);
        } else if (gesture == Gesture.PRESS && now.distance(start) > slack() * board.pixel()) {
            hold.stop();
            if (grip == null) {
                easel.panInstead();
                gesture = Gesture.SWIPE;
            } else {
                gesture = Gesture.DRAG;
            }
        }
        if (gesture == Gesture.AIM) {
            board.magnify(now, now);
        } else if (gesture == Gesture.DRAG && grip != null) {
            board.magnify(board.drag(grip, now.minus(start)), now);
        }
    }

    @Override
    public void lift(boolean finished) {
        hold.stop();
        if (finished && gesture == Gesture.DRAG && grip != null) {
            board.drop(grip, now.minus(start));
        } else if (finished && gesture != Gesture.ABANDONED) {
            board.tap(gesture == Gesture.AIM ? now : start, grip);
        }
        gesture = Gesture.NONE;
        grip = null;
        board.rest();
    }

    /** How far a press may wander and still be a tap, in CSS pixels. Nobody taps an edge, so it moves at once. */
    private double slack() {
        boolean onEdge = grip != null && grip.kind() != Grip.Kind.MARK && grip.kind() != Grip.Kind.WIDTH;
        return onEdge ? 1 : touch && hold.running() ? 8 : 3;
    }

    private void held() {
        gesture = grip == null ? Gesture.AIM : gesture;
        board.magnify(grip == null ? now : grip.focus(session.marks()), now);
    }

    /** The whole photo has nowhere to go, so a swipe over it scrolls the page, as it would anywhere else. */
    private void scroll(UiEvent event) {
        if (gesture == Gesture.SWIPE && touch && easel.showsAll()) {
            scrollPage(screenY - screenYOf(event));
        }
        screenY = screenYOf(event);
    }

    @JSBody(
            params = {"tag", "listener"},
            script = "tag.addEventListener('pointerdown', listener, true);")
    private static native void beforePress(Tag tag, Tag.Listener listener);

    @JSBody(params = "event", script = "return event.clientY;")
    private static native double screenYOf(UiEvent event);

    @JSBody(params = "distance", script = "scrollBy(0, distance);")
    private static native void scrollPage(double distance);
}
