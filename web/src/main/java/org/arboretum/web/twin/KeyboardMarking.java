package org.arboretum.web.twin;

import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.message.TwinMessages;
import org.arboretum.outline.Point;
import org.arboretum.text.Words;
import org.arboretum.twin.Marks;
import org.arboretum.twin.Twin;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.easel.Easel;
import org.jspecify.annotations.Nullable;

/** A cursor that the arrow keys move. Enter taps, Space picks up and puts down, and N goes from mark to mark. */
final class KeyboardMarking {
    /** In CSS pixels, as are the next two. */
    private static final double STEP = 2;

    private static final double STRIDE = 20;
    private static final double REACH = 12;

    private final Easel easel;
    private final MarkingBoard board;
    private final TwinSession session;
    private final Tag cursor;
    private final Tag voice;

    /** In shares of the photo, so that it is on any photo. */
    private Point shares = new Point(0.5, 0.5);

    private @Nullable Grip held;
    private @Nullable Grip announced;
    private int visited = -1;

    KeyboardMarking(Easel easel, MarkingBoard board, TwinSession session, Tag voice) {
        this.easel = easel;
        this.board = board;
        this.session = session;
        this.voice = voice;
        cursor = easel.sheet().child("div cursor");
        Tag frame = easel.frame();
        // The cursor shows only for those who use keys. Tab's own keyup arrives here too.
        frame.on("keydown", this::press)
                .on("keyup", event -> frame.flag("data-keys", true))
                .on("blur", event -> letGo())
                .on("pointerdown", event -> {
                    frame.flag("data-keys", false);
                    letGo();
                });
    }

    /** Gives up a move, as when the marks have changed under it. */
    void letGo() {
        if (held != null) {
            held = null;
            board.rest();
        }
    }

    private void press(UiEvent event) {
        String key = event.withCommand() ? "" : Words.lower(event.getKey());
        Grip grip = gripAtCursor();
        if (event.isArrow()) {
            announced = null;
            easel.frame().flag("data-keys", true);
            double step = (event.isShiftKey() ? STRIDE : held == null ? STEP : STEP / 2) * board.pixel();
            Point next = place().plus(new Point(event.arrowAcross(), event.arrowDown()), step);
            // An edge's handle may stand beside the photo.
            moveTo(held == null ? session.photo().nearestTo(next) : next);
        } else if (held != null && (key.equals(" ") || key.equals("enter"))) {
            board.drop(held, place().minus(held.handle()));
        } else if (key.equals("enter")) {
            board.tap(place(), grip);
        } else if (key.equals(" ")) {
            pickUp(grip);
        } else if (key.equals("n") && held == null) {
            visit(event.isShiftKey() ? -1 : 1);
        } else if (key.equals("escape")) {
            escape();
        } else if (key.equals("delete") || key.equals("backspace")) {
            if (grip != null && grip.kind() == Grip.Kind.MARK && session.marks().isFork(grip.mark())) {
                session.edit(() -> session.marks().withoutFork(grip.mark()), Marks.NONE);
            }
        } else {
            return;
        }
        event.preventDefault();
    }

    /** Where grips crowd, the nearest is not always the one that N announced. */
    private @Nullable Grip gripAtCursor() {
        return announced != null && !session.isMidFork() && grips().contains(announced)
                ? announced
                : board.gripAt(place(), REACH);
    }

    private List<Grip> grips() {
        return Grip.all(session.marks(), session.chosen(), board.pixel());
    }

    private void pickUp(@Nullable Grip grip) {
        if (grip == null) {
            session.refuse(TwinMessages.cursorNothing());
        } else {
            held = grip;
            moveTo(grip.handle());
            voice.text(TwinMessages.cursorHolding());
        }
    }

    private void escape() {
        if (held != null) {
            letGo();
        } else if (session.isMidFork()) {
            session.cancelFork();
        } else {
            session.choose(Marks.NONE);
        }
    }

    private void visit(int by) {
        List<Grip> all = grips();
        if (!all.isEmpty()) {
            // Two grips may lie on one spot, so the count goes on from the last visit and not from the cursor.
            visited = Math.floorMod(visited + by, all.size());
            Grip next = all.get(visited);
            announced = next;
            moveTo(next.handle());
            voice.text(describe(next));
        }
    }

    private Message describe(Grip grip) {
        int number = session.marks().forks().indexOf(grip.mark()) + 1;
        return switch (grip.kind()) {
            case MARK -> number > 0 ? TwinMessages.cursorFork(number) : TwinMessages.cursorMark();
            case WIDTH ->
                TwinMessages.cursorWidth(
                        Twin.rounded(session.marks().gauge(grip.mark()).width()));
            default -> TwinMessages.cursorEdge();
        };
    }

    private void moveTo(Point wanted) {
        shares = session.photo().sharesOf(wanted);
        easel.reveal(shares);
        cursor.variable("x", shares.x()).variable("y", shares.y());
        if (held != null) {
            board.magnify(board.drag(held, place().minus(held.handle())), place());
        }
    }

    private Point place() {
        return session.photo().pixelAt(shares);
    }
}
