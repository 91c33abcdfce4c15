package org.arboretum.web.easel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Scalars;
import org.arboretum.outline.Point;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Holds the picture, and zooms and pans it. One pointer draws or pans, and two pinch. */
public final class Easel {
    private static final double MOST_ZOOM = 12;
    private static final double ZOOM_STEP = 1.6;
    private static final double WHEEL_PER_FOLD = 300;

    /** How near the edge, in CSS pixels, a place may be before the picture moves to show it. */
    private static final double EDGE = 24;

    private final Tag frame;
    private final Tag sheet;

    /** Where each pointer that is down is, in the frame's CSS pixels. */
    private final Map<Integer, Point> pointers = new LinkedHashMap<>();

    private @Nullable Pen pen;
    private Runnable zoomed = () -> {};
    private boolean drawing;
    private double aspect = 1;
    private double margin;
    private double zoom = 1;

    /** The place in the middle of the frame, in shares of the picture. */
    private Point centre = new Point(0.5, 0.5);

    private double width = 1;

    /** What one pointer does in place of panning. Places are shares of the picture, and may lie outside it. */
    public interface Pen {
        void moveTo(Point place);

        /** Ends the line. It is not finished if it is given up, as when a second finger comes to pinch. */
        void lift(boolean finished);
    }

    public Easel(Tag parent) {
        frame = parent.child("div easel");
        sheet = frame.child("div sheet");
        frame.on("pointerdown", this::press)
                .on("pointermove", this::move)
                .on("pointerup", event -> release(event, true))
                .on("lostpointercapture", event -> release(event, false))
                // Otherwise a quick stroke counts as a fling, and the next tap is spent on stopping it.
                .on("touchmove", UiEvent::preventDefault)
                .on("wheel", this::wheel)
                .on("keydown", this::key)
                .on("scroll", event -> unscroll(frame));
        Browser.watchSize(frame, this::place);
    }

    public Tag frame() {
        return frame;
    }

    /** The box that the picture fills. */
    public Tag sheet() {
        return sheet;
    }

    /** In CSS pixels. */
    public double width() {
        return width;
    }

    public double height() {
        return width / aspect;
    }

    public void onZoom(Runnable listener) {
        zoomed = listener;
    }

    /** Whether the picture is enlarged enough for its single pixels to matter. */
    public boolean isZoomed() {
        return zoom >= ZOOM_STEP;
    }

    public boolean showsAll() {
        return zoom == 1;
    }

    /** Shows the whole of a new picture. */
    public void hold(Bitmap picture) {
        aspect = (double) picture.width() / picture.height();
        fit();
    }

    /** With no pen, one pointer pans. {@code room} is the share of the frame that stays free on each side. */
    public void use(@Nullable Pen next, double room) {
        pen = next;
        if (room != margin) {
            margin = room;
            place();
        }
    }

    public void fit() {
        zoom = 1;
        place();
    }

    /** Zooms in by 1, and out by -1. */
    public void step(int by) {
        zoomAbout(middle(), Math.pow(ZOOM_STEP, by));
    }

    public Point placeOf(UiEvent event) {
        return placeAt(inFrame(event));
    }

    /** Where a place is in the frame, in CSS pixels. */
    public Point inFrame(Point place) {
        return middle().plus(new Point((place.x() - centre.x()) * width(), (place.y() - centre.y()) * height()), 1);
    }

    /** Pans no further than it must to show a place. */
    public void reveal(Point place) {
        double across = Math.max(0, middle().x() - EDGE) / width();
        double down = Math.max(0, middle().y() - EDGE) / height();
        centre = new Point(
                Scalars.clamp(centre.x(), place.x() - across, place.x() + across),
                Scalars.clamp(centre.y(), place.y() - down, place.y() + down));
        place();
    }

    /** Brings a place to the middle, so enlarged that this share of the picture's width fills the frame. */
    public void closeIn(Point place, double share) {
        zoom = Scalars.clamp(zoom * frame.getClientWidth() / (share * width), 1, MOST_ZOOM);
        centre = place;
        place();
        zoomed.run();
    }

    /** Takes the pointer from the pen, so that the rest of its drag pans. */
    public void panInstead() {
        stopDrawing(false);
    }

    private void press(UiEvent event) {
        frame.setPointerCapture(event.getPointerId());
        stopDrawing(false);
        pointers.put(event.getPointerId(), inFrame(event));
        if (pen != null && pointers.size() == 1 && event.getButton() == 0) {
            drawing = true;
            pen.moveTo(placeOf(event));
        }
    }

    private void move(UiEvent event) {
        if (!pointers.containsKey(event.getPointerId())) {
            return;
        }
        Point before = grip();
        double spreadBefore = spread();
        pointers.put(event.getPointerId(), inFrame(event));
        if (drawing && pen != null) {
            pen.moveTo(placeOf(event));
        } else {
            Point moved = grip().minus(before);
            centre = centre.minus(new Point(moved.x() / width(), moved.y() / height()));
            zoomAbout(grip(), spreadBefore > 0 ? spread() / spreadBefore : 1);
        }
    }

    private void release(UiEvent event, boolean finished) {
        if (pointers.remove(event.getPointerId()) != null) {
            stopDrawing(finished);
        }
    }

    private void stopDrawing(boolean finished) {
        if (drawing && pen != null) {
            pen.lift(finished);
        }
        drawing = false;
    }

    private void wheel(UiEvent event) {
        event.preventDefault();
        // A pinch on a touchpad comes in much smaller steps than a wheel's.
        double folds = -event.wheel() * (event.withCommand() ? 3 : 1) / WHEEL_PER_FOLD;
        zoomAbout(inFrame(event), Math.exp(Scalars.clamp(folds, -0.5, 0.5)));
    }

    private void key(UiEvent event) {
        switch (event.withCommand() ? "" : event.getKey()) {
            case "+", "=" -> step(1);
            case "-" -> step(-1);
            case "0" -> fit();
            default -> {}
        }
    }

    private void zoomAbout(Point fixed, double factor) {
        double next = Scalars.clamp(zoom * factor, 1, MOST_ZOOM);
        centre = placeAt(fixed).towards(centre, zoom / next);
        zoom = next;
        place();
        zoomed.run();
    }

    private void place() {
        Point middle = middle();
        width = Math.max(1, zoom * (1 - 2 * margin) * 2 * Math.min(middle.x(), middle.y() * aspect));
        // The whole picture stays in the middle. Zoomed in, any part of it can be brought there.
        double reach = Math.min(0.5, 1 - 1 / zoom);
        centre = new Point(
                Scalars.clamp(centre.x(), 0.5 - reach, 0.5 + reach),
                Scalars.clamp(centre.y(), 0.5 - reach, 0.5 + reach));
        sheet.variable("wide", width()).variable("tall", height());
        sheet.variable("across", middle.x() - centre.x() * width())
                .variable("down", middle.y() - centre.y() * height());
    }

    private Point placeAt(Point inFrame) {
        Point offset = inFrame.minus(middle());
        return new Point(centre.x() + offset.x() / width(), centre.y() + offset.y() / height());
    }

    private Point inFrame(UiEvent event) {
        return new Point(event.xIn(frame), event.yIn(frame));
    }

    private Point middle() {
        return new Point(frame.getClientWidth() / 2.0, frame.getClientHeight() / 2.0);
    }

    /** Halfway between the first pointer and the last. */
    private Point grip() {
        List<Point> all = new ArrayList<>(pointers.values());
        return all.get(0).towards(all.get(all.size() - 1), 0.5);
    }

    private double spread() {
        return grip().distance(pointers.values().iterator().next());
    }

    /** A browser scrolls to a handle that takes the focus, even in a box with no scroll bars. */
    @JSBody(params = "box", script = "box.scrollTo(0, 0);")
    private static native void unscroll(Tag box);
}
