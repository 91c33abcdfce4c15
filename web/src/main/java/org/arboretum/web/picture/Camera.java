package org.arboretum.web.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.arboretum.link.Selection;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Count;
import org.arboretum.tree.Edition;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;

/** Pans and zooms a picture by wheel, drag, pinch, keys and buttons. Where a tree can be turned, a {@link Turner} is asked first. */
final class Camera {
    private static final double BUTTON_FACTOR = 2;
    private static final double KEY_PIXELS = 60;
    private static final double WHEEL_PIXELS_PER_E = 350;

    private final Tag canvas;
    private final Session session;
    private final boolean ownsScrolling;
    private final Tag tools = Tag.of("div zoom");
    private final Tag magnification = Tag.of("span").with("role", "status");
    private final Tag fit = Icon.button(Icon.FIT, ElementMessages.zoomWhole(), this::showWhole);
    private final List<Pointer> pointers = new ArrayList<>();
    private final @Nullable Turner turner;
    private @Nullable Zoom zoom;

    private static final class Pointer {
        int id;
        double x;
        double y;
        boolean turns;
    }

    /** In another's page the plain wheel and a single finger are left to scroll that page. */
    Camera(Tag canvas, Session session, boolean ownsScrolling) {
        this.canvas = canvas;
        this.session = session;
        this.ownsScrolling = ownsScrolling;
        turner = Edition.isFull() ? new Turner(canvas, session) : null;
        tools.add(magnification)
                .add(fit)
                .add(Icon.button(Icon.MINUS, ElementMessages.zoomOut(), () -> step(1 / BUTTON_FACTOR, 0, 0)))
                .add(Icon.button(Icon.PLUS, ElementMessages.zoomIn(), () -> step(BUTTON_FACTOR, 0, 0)))
                .add(Icon.button(Icon.FULL_SCREEN, ElementMessages.zoomFullScreen(), this::toggleFullScreen)
                        .visible(Browser.allowsFullScreen()))
                .visible(false);
        canvas.on("wheel", this::wheel)
                .on("pointerdown", this::press)
                .on("pointermove", this::drag)
                .on("lostpointercapture", this::release)
                .on("keydown", this::key)
                .on("dblclick", event -> move(BUTTON_FACTOR, event.xIn(canvas), event.yIn(canvas), 0, 0));
    }

    void addTo(Tag pictureBox) {
        pictureBox.add(tools);
        if (Edition.isFull() && turner != null) {
            pictureBox.add(turner.spoken());
        }
    }

    void show(Snapshot snapshot, Extent size, Selection selection) {
        boolean enabled = selection.has(Selection.ZOOM);
        if (Edition.isFull() && turner != null) {
            turner.show(snapshot, selection);
        }
        Zoom shown = new Zoom(
                snapshot.base().whole(), snapshot.view(), Math.max(1, size.width()), Math.max(1, size.height()));
        zoom = enabled ? shown : null;
        boolean moved = snapshot.state().view() != null;
        double times = shown.magnification();
        tools.visible(enabled);
        fit.visible(moved);
        magnification.text(moved ? ElementMessages.zoomMagnification(rounded(times)) : Message.EMPTY);
        canvas.with("tabindex", enabled || turns() ? "0" : "-1")
                .description(keys(enabled))
                .flag("data-movable", enabled)
                .flag("data-captive", ownsScrolling && moved);
    }

    private boolean turns() {
        return Edition.isFull() && turner != null && turner.enabled();
    }

    private Message keys(boolean zooms) {
        if (Edition.isFull() && turns()) {
            return zooms ? ElementMessages.turnZoomKeys() : ElementMessages.turnKeys();
        }
        return zooms ? ElementMessages.zoomKeys() : Message.EMPTY;
    }

    private static Message rounded(double times) {
        return Message.numeral(
                times < 10 || times > 1e9
                        ? Decimals.significant(times, 2)
                        : new Count(Decimals.significant(Math.floor(times + 0.5), 3)).grouped());
    }

    private void showWhole() {
        canvas.focus();
        session.commit(session.state().withView(null));
    }

    /** An embedded tree takes its controls along, for a lecturer to use. */
    private void toggleFullScreen() {
        Browser.toggleFullScreen(Objects.requireNonNull(canvas.closest(ownsScrolling ? ".stage" : ".frame")));
    }

    void wheel(UiEvent event) {
        if (zoom != null && (ownsScrolling || event.withCommand())) {
            event.preventDefault();
            // A pinch on a touchpad comes as many small turns.
            double turn = event.wheel() * (event.withCommand() && Math.abs(event.wheel()) < 50 ? 3.5 : 1);
            move(Math.exp(-turn / WHEEL_PIXELS_PER_E), event.xIn(canvas), event.yIn(canvas), 0, 0);
        }
    }

    private void press(UiEvent event) {
        if ((zoom != null || turns()) && event.getButton() == 0) {
            Pointer pointer = new Pointer();
            pointer.id = event.getPointerId();
            pointer.x = event.xIn(canvas);
            pointer.y = event.yIn(canvas);
            // A finger that is left over from a pinch should not turn the tree.
            for (Pointer other : pointers) {
                other.turns = false;
            }
            pointer.turns = Edition.isFull() && turner != null && turner.takesPointer(event) && pointers.isEmpty();
            pointers.add(pointer);
            canvas.setPointerCapture(pointer.id);
        }
    }

    private void drag(UiEvent event) {
        Pointer pointer = pointerOf(event);
        if (pointer == null) {
            return;
        }
        double x = event.xIn(canvas);
        double y = event.yIn(canvas);
        if (pointers.size() > 1) {
            Pointer other = pointers.get(pointers.indexOf(pointer) == 0 ? 1 : 0);
            double before = Math.max(1, Math.hypot(pointer.x - other.x, pointer.y - other.y));
            move(
                    Math.max(1, Math.hypot(x - other.x, y - other.y)) / before,
                    (pointer.x + other.x) / 2,
                    (pointer.y + other.y) / 2,
                    (x - pointer.x) / 2,
                    (y - pointer.y) / 2);
        } else if (Edition.isFull() && turner != null && pointer.turns) {
            if (!turner.drag(
                    x - pointer.x, y - pointer.y, event.getPointerType().equals("touch"))) {
                return;
            }
        } else if (!event.getPointerType().equals("touch") || canvas.matches("[data-captive]")) {
            // A click with an unsteady hand should not move the tree.
            if (session.state().view() == null && Math.hypot(x - pointer.x, y - pointer.y) < 4) {
                return;
            }
            move(1, x, y, x - pointer.x, y - pointer.y);
        }
        pointer.x = x;
        pointer.y = y;
    }

    private void release(UiEvent event) {
        if (pointers.remove(pointerOf(event))) {
            session.commit(session.state());
            if (Edition.isFull() && turner != null) {
                turner.release();
            }
        }
    }

    private @Nullable Pointer pointerOf(UiEvent event) {
        for (Pointer pointer : pointers) {
            if (pointer.id == event.getPointerId()) {
                return pointer;
            }
        }
        return null;
    }

    private void key(UiEvent event) {
        if (Edition.isFull() && turner != null && !event.withCommand() && turner.takes(event) && turner.key(event)) {
            event.preventDefault();
            return;
        }
        if (zoom == null || event.withCommand()) {
            return;
        }
        switch (event.getKey()) {
            case "+", "=" -> step(BUTTON_FACTOR, 0, 0);
            case "-" -> step(1 / BUTTON_FACTOR, 0, 0);
            case "0", "Home" -> showWhole();
            case "ArrowLeft" -> step(1, KEY_PIXELS, 0);
            case "ArrowRight" -> step(1, -KEY_PIXELS, 0);
            case "ArrowUp" -> step(1, 0, KEY_PIXELS);
            case "ArrowDown" -> step(1, 0, -KEY_PIXELS);
            default -> {
                return;
            }
        }
        event.preventDefault();
    }

    private void step(double factor, double dx, double dy) {
        move(factor, canvas.getClientWidth() / 2.0, canvas.getClientHeight() / 2.0, dx, dy);
    }

    private void move(double factor, double x, double y, double dx, double dy) {
        if (zoom != null) {
            zoom = zoom.moved(factor, x, y, dx, dy);
            session.preview(session.state().withView(zoom.view()));
        }
    }
}
