package org.arboretum.web.twin;

import org.arboretum.outline.Point;
import org.arboretum.twin.Gauge;
import org.arboretum.twin.Marker;
import org.arboretum.twin.Marks;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.easel.Easel;
import org.jspecify.annotations.Nullable;

/** The photo with its marks, and what a pointer and the keyboard can both do there. Places are the photo's pixels. */
final class MarkingBoard {
    /** A width that is to be checked fills about one part in this many of the frame. */
    private static final double CONTEXT = 7;

    private final TwinSession session;
    private final Easel easel;
    private final Tag backdrop;
    private final MarkLayer layer = new MarkLayer();
    private final Loupe loupe;
    private @Nullable Photo shown;

    MarkingBoard(Easel easel, TwinSession session, Tag overlay) {
        this.easel = easel;
        this.session = session;
        backdrop = easel.sheet().child("div photo");
        easel.sheet().add(overlay).add(layer.tag());
        loupe = new Loupe(easel.frame());
        easel.onZoom(this::show);
        Browser.watchSize(easel.sheet(), this::show);
    }

    @SuppressWarnings("ReferenceEquality")
    void show() {
        if (!session.isOpen()) {
            shown = null;
            backdrop.clear();
            return;
        }
        if (session.photo() != shown) {
            shown = session.photo();
            backdrop.clear();
            backdrop.add(session.photo().canvas());
            easel.hold(session.photo().bitmap());
        }
        layer.draw(session.marks(), session.chosen(), pixel());
    }

    /** A CSS pixel, in the photo's. */
    double pixel() {
        return session.photo().width() / easel.width();
    }

    /** While a fork lacks taps, every press is one of them, and nothing can be held. */
    @Nullable
    Grip gripAt(Point place, double reach) {
        return session.isMidFork() ? null : Grip.nearest(session.marks(), session.chosen(), pixel(), place, reach);
    }

    /** A tap chooses a width, lets go of one, or marks. */
    void tap(Point place, @Nullable Grip grip) {
        if (grip != null && grip.kind() != Grip.Kind.MARK) {
            session.choose(grip.limb());
        } else if (grip == null && session.chosen() != Marks.NONE) {
            session.choose(Marks.NONE);
        } else {
            session.edit(() -> marker().tap(session.marks(), grip == null ? place : grip.handle()), Marks.NONE);
        }
    }

    /** Shows a grip moved by a step, and returns where its focus has got to. */
    Point drag(Grip grip, Point step) {
        Marks dragged = grip.dragged(session.marks(), target(grip, step));
        layer.draw(dragged, grip.limb(), pixel());
        return grip.focus(dragged);
    }

    void drop(Grip grip, Point step) {
        session.edit(() -> grip.dropped(session.marks(), target(grip, step), marker()), grip.limb());
    }

    void magnify(Point focus, Point pointer) {
        loupe.show(
                session.photo(), focus, pixel(), easel.inFrame(session.photo().sharesOf(pointer)));
    }

    /** Puts the loupe away, and any drag that was not dropped. */
    void rest() {
        loupe.hide();
        show();
    }

    /** Chooses a limb's width, and zooms in on it. */
    void inspect(int limb) {
        Gauge gauge = session.marks().gauge(limb);
        session.choose(limb);
        closeIn(gauge.centre(), CONTEXT * gauge.width());
    }

    void showFork(int fork) {
        Marks marks = session.marks();
        double reach = marks.place(fork).distance(marks.gauge(fork).centre());
        for (int limb : marks.children(fork)) {
            reach = Math.max(reach, marks.place(fork).distance(marks.place(limb)));
        }
        closeIn(marks.place(fork), 3 * reach);
    }

    private void closeIn(Point centre, double span) {
        // Any closer, and a small photo is only a blur.
        easel.closeIn(
                session.photo().sharesOf(centre),
                Math.max(span, easel.frame().getClientWidth() / 5.0)
                        / session.photo().width());
    }

    private Point target(Grip grip, Point step) {
        return session.photo().nearestTo(grip.focus(session.marks()).plus(step, 1));
    }

    private Marker marker() {
        return new Marker(session.photo().bitmap(), pixel());
    }
}
