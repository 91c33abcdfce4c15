package org.arboretum.web.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Scalars;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Drag;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * The photo with its lines. A drag draws a line and a tap picks one. Only a picked line's ends can be moved, because
 * at a fork the next line starts right beside the last.
 */
final class MeasuringCanvas {
    /** In CSS pixels, as are the next two: a shorter drag is a tap. */
    private static final double SHORTEST = 3;

    private static final double REACH = 10;
    private static final double JAW = 4;

    private final PageElements elements;
    private final Tag sheet;
    private final Consumer<List<MeasuredLine>> edited;
    private Bitmap photo = new Bitmap(1, 1);
    private List<MeasuredLine> lines = List.of();
    private int picked = -1;
    private @Nullable MeasuredLine draft;
    private double x;
    private double y;

    MeasuringCanvas(PageElements elements, Consumer<List<MeasuredLine>> edited) {
        this.elements = elements;
        this.edited = edited;
        sheet = elements.get("sheet").on("keydown", this::press).on("pointercancel", event -> show(photo, lines));
        Drag.on(sheet, sheet, this::follow);
        Browser.watchSize(sheet, this::draw);
        elements.get("zoom").on("input", event -> zoom(sheet, event.getTarget().getValue()));
        elements.onClick("delete", this::delete);
    }

    @SuppressWarnings("ReferenceEquality")
    void show(Bitmap shown, List<MeasuredLine> drawn) {
        if (shown != photo) {
            photo = shown;
            x = photo.width() / 2.0;
            y = photo.height() / 2.0;
            Canvases.paint(elements.get("photo"), photo);
            elements.get("marks").with("viewBox", "0 0 " + photo.width() + " " + photo.height());
            sheet.variable("aspect", x / y);
        }
        lines = drawn;
        picked = -1;
        draft = null;
        draw();
    }

    private void follow(Drag.Phase phase, double left, double top) {
        moveTo(left * pixel(), top * pixel());
        if (phase == Drag.Phase.START) {
            begin();
        } else if (phase == Drag.Phase.END) {
            end();
        }
        draw();
    }

    private void press(UiEvent event) {
        String key = event.getKey();
        if (event.isArrow()) {
            double step = (event.isShiftKey() ? 20 : 2) * pixel();
            moveTo(x + step * event.arrowAcross(), y + step * event.arrowDown());
        } else if (key.equals("Enter") && draft == null) {
            begin();
        } else if (key.equals("Enter")) {
            end();
        } else if (key.equals("Escape")) {
            show(photo, lines);
        } else if (key.equals("Delete") || key.equals("Backspace")) {
            delete();
        } else {
            return;
        }
        event.preventDefault();
        draw();
        reveal(elements.get("cursor"));
    }

    private void moveTo(double newX, double newY) {
        x = Scalars.clamp(newX, 0, photo.width());
        y = Scalars.clamp(newY, 0, photo.height());
        draft = draft == null ? null : draft.endingAt(x, y);
    }

    private void begin() {
        if (picked >= 0) {
            MeasuredLine line = lines.get(picked);
            boolean nearerEnd = line.endingAt(x, y).length()
                    > line.reversed().endingAt(x, y).length();
            MeasuredLine held = nearerEnd ? line : line.reversed();
            if (held.reversed().endingAt(x, y).length() < REACH * pixel()) {
                draft = held;
                return;
            }
        }
        picked = -1;
        draft = new MeasuredLine(x, y, x, y);
    }

    private void end() {
        MeasuredLine drawn = draft;
        draft = null;
        if (drawn != null && drawn.length() >= SHORTEST * pixel()) {
            List<MeasuredLine> changed = withoutPicked();
            changed.add(drawn);
            edited.accept(changed);
        } else if (drawn != null) {
            double nearest = REACH * pixel();
            for (int i = 0; i < lines.size(); i++) {
                if (lines.get(i).distanceTo(x, y) < nearest) {
                    nearest = lines.get(i).distanceTo(x, y);
                    picked = i;
                }
            }
        }
    }

    private void delete() {
        if (picked >= 0) {
            edited.accept(withoutPicked());
        }
    }

    private List<MeasuredLine> withoutPicked() {
        List<MeasuredLine> others = new ArrayList<>(lines);
        if (picked >= 0) {
            others.remove(picked);
        }
        return others;
    }

    private void draw() {
        StringBuilder path = new StringBuilder();
        for (MeasuredLine line : withoutPicked()) {
            path.append(line.path(JAW * pixel()));
        }
        MeasuredLine active = draft != null ? draft : picked >= 0 ? lines.get(picked) : null;
        elements.get("lines").with("d", path.toString());
        elements.get("active").with("d", active == null ? "" : active.path(2 * JAW * pixel()));
        elements.get("cursor").with("cx", x).with("cy", y).with("r", 2 * JAW * pixel());
        elements.enable("delete", picked >= 0);
    }

    /** The photo's pixels to a CSS pixel. */
    private double pixel() {
        return (double) photo.width() / Math.max(1, sheet.getClientWidth());
    }

    /** Keeps the middle of the view where it is. */
    @JSBody(
            params = {"sheet", "zoom"},
            script = "var view = sheet.parentNode, across = view.clientWidth / 2, down = view.clientHeight / 2;"
                    + "var x = (view.scrollLeft + across) / view.scrollWidth, y = (view.scrollTop + down) / view.scrollHeight;"
                    + "sheet.style.setProperty('--zoom', Math.pow(2, zoom));"
                    + "view.scrollTo(x * view.scrollWidth - across, y * view.scrollHeight - down);")
    private static native void zoom(Tag sheet, String zoom);

    @JSBody(params = "tag", script = "tag.scrollIntoView({block: 'nearest', inline: 'nearest'});")
    private static native void reveal(Tag tag);
}
