package org.arboretum.web.picture;

import org.arboretum.geometry.Scalars;
import org.arboretum.link.Limit;
import org.arboretum.link.Selection;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;
import org.arboretum.tree.Turning;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;

/** Turns a tree in space by drag, touch and arrow keys. An angle moves only if its control is offered. */
final class Turner {
    /** For a drag across the picture's shorter side. */
    private static final double DEGREES_PER_SIDE = 200;

    private static final double KEY_DEGREES = 5;

    /** In pixels: a click with an unsteady hand should not turn the tree. */
    private static final double SLOP = 5;

    private final Tag canvas;
    private final Session session;
    private final Tag spoken = Tag.of("span unseen").with("role", "status");
    private @Nullable Turning turning;
    private @Nullable Tree pictured;
    private Selection offered = Selection.NONE;
    private boolean dragging;
    private boolean keyed;

    /** Where the gesture has got to, which may lie between two of the teacher's steps. */
    private double yaw;

    private double pitch;

    Turner(Tag canvas, Session session) {
        this.canvas = canvas;
        this.session = session;
        canvas.on("keyup", event -> finishKeys()).on("blur", event -> finishKeys());
    }

    Tag spoken() {
        return spoken;
    }

    boolean enabled() {
        return turning != null;
    }

    void show(Snapshot snapshot, Selection selection) {
        Turning declared = snapshot.frame().tree().family().turning();
        boolean any = declared != null
                && (selection.has(declared.yaw().name())
                        || selection.has(declared.pitch().name()));
        turning = any ? declared : null;
        offered = selection;
        pictured = snapshot.frame().tree();
        canvas.flag("data-turnable", any);
    }

    /** Whether a drag or an arrow turns the tree. Once zoomed in they pan, and Shift asks for the other of the two. */
    boolean takes(UiEvent event) {
        return turning != null
                && (!offered.has(Selection.ZOOM) || (session.state().view() == null) != event.isShiftKey());
    }

    /** The same for a pointer. In another's page one finger never pans, so there it turns even a zoomed tree. */
    boolean takesPointer(UiEvent event) {
        return takes(event)
                || (turning != null && event.getPointerType().equals("touch") && !canvas.matches("[data-captive]"));
    }

    /** Follows a pointer's move, and says whether it did. If not, the move is counted again with the next. */
    boolean drag(double dx, double dy, boolean finger) {
        if (!dragging) {
            // A finger that starts up or down is scrolling the page.
            if (finger ? Math.abs(dx) < Math.max(SLOP, Math.abs(dy)) : Math.hypot(dx, dy) < SLOP) {
                return false;
            }
            dragging = true;
            start();
        }
        double degrees = DEGREES_PER_SIDE / Math.max(1, Math.min(canvas.getClientWidth(), canvas.getClientHeight()));
        turn(dx * degrees, dy * degrees);
        return true;
    }

    void release() {
        if (dragging) {
            dragging = false;
            speak();
        }
    }

    /** Says whether the key was an arrow that belongs to an offered angle. */
    boolean key(UiEvent event) {
        if (turning == null || !event.isArrow()) {
            return false;
        }
        Parameter angle = event.arrowAcross() != 0 ? turning.yaw() : turning.pitch();
        if (!offered.has(angle.name())) {
            return false;
        }
        Limit limit = offered.limit(angle.name());
        double step = limit == null || limit.step() == 0 ? KEY_DEGREES : limit.step();
        keyed = true;
        start();
        turn(step * event.arrowAcross(), step * event.arrowDown());
        return true;
    }

    private void finishKeys() {
        if (keyed) {
            keyed = false;
            session.commit(session.state());
            speak();
        }
    }

    /** A turntable is caught where it is. Otherwise the picture may lag behind the state. */
    private void start() {
        Tree from = pictured != null && !session.state().playback().animation().isEmpty() ? pictured : session.tree();
        if (turning != null && turning.equals(from.family().turning())) {
            yaw = from.number(turning.yaw());
            pitch = from.number(turning.pitch());
        }
    }

    private void turn(double right, double down) {
        Tree tree = session.tree();
        if (turning == null || !turning.equals(tree.family().turning())) {
            return;
        }
        if (right != 0 && offered.has(turning.yaw().name())) {
            yaw = within(rangeOf(turning.yaw()), yaw + right);
            tree = with(tree, turning.yaw(), yaw);
        }
        if (down != 0 && offered.has(turning.pitch().name())) {
            pitch = within(rangeOf(turning.pitch()), pitch + down);
            tree = with(tree, turning.pitch(), pitch);
        }
        session.edit(tree, false);
    }

    /** An angle stops at its slider's end, unless the slider holds a whole turn. Then it goes on round. */
    private static double within(Range range, double angle) {
        double excess = angle - Scalars.clamp(angle, range.sliderMin(), range.sliderMax());
        boolean wraps = range.sliderMax() - range.sliderMin() >= 360;
        return angle - (wraps ? 360 * (excess > 0 ? Math.ceil(excess / 360) : Math.floor(excess / 360)) : excess);
    }

    private Tree with(Tree tree, Parameter angle, double degrees) {
        Limit limit = offered.limit(angle.name());
        boolean free = limit == null || limit.step() == 0;
        // A teacher's step may be finer than a tenth, and the session rounds to it.
        return tree.with(angle.name(), Decimals.fixed(degrees, free ? 1 : 9));
    }

    private Range rangeOf(Parameter angle) {
        Limit limit = offered.limit(angle.name());
        return limit != null ? limit.range() : (Range) angle.kind();
    }

    private void speak() {
        Tree tree = session.tree();
        Turning angles = tree.family().turning();
        spoken.text(
                angles == null
                        ? Message.EMPTY
                        : ElementMessages.turnAngles(tree.number(angles.yaw()), tree.number(angles.pitch())));
    }
}
