package org.arboretum.web.editor.window;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.family.window.WindowFamily;
import org.arboretum.message.OutlineEditorMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.outline.Sketch;
import org.arboretum.web.dom.Drag;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.editor.EditorHost;

/** The handles that reshape an outline. While the outline crosses itself, the tree keeps the last shape that did not. */
final class CornerHandles {
    /** A shorter stretch has no room for a dot in its middle. */
    private static final double SHORTEST_PIXELS = 56;

    final Tag tag;

    private final EditorHost host;
    private final SvgPolyline polyline = new SvgPolyline(true);
    private final List<ControlPoint> corners = new ArrayList<>();
    private final List<ControlPoint> middles = new ArrayList<>();
    /** The value of the outline that {@link #accepted} stands for. */
    private String value = "";

    private Sketch accepted = new Sketch(List.of(), List.of());
    private Sketch shown = accepted;
    private Sketch beforeDrag = accepted;
    private int chosen;

    CornerHandles(EditorHost host) {
        this.host = host;
        tag = host.overlay().child("div tracing").add(polyline.tag);
    }

    /** The handles stay where they are while the outline is the one that they made. */
    void show(Polygon polygon) {
        if (!host.tree().is(WindowFamily.OUTLINE, value)) {
            value = host.tree().value(WindowFamily.OUTLINE);
            accepted = Sketch.of(polygon);
            shown = accepted;
        }
        place();
    }

    /** The handles come before the controls in the order of Tab, so the keyboard is taken to them. */
    void begin() {
        choose(chosen);
    }

    /** Adds a corner after the chosen one. */
    void add() {
        if (change(accepted.split(chosen), true)) {
            choose(chosen + 1);
        }
    }

    void remove() {
        if (accepted.handles().size() <= 3) {
            host.announce(OutlineEditorMessages.cornerTooFew());
        } else if (change(accepted.without(chosen), true)) {
            choose(0);
        }
    }

    private void place() {
        int count = shown.handles().size();
        chosen = Math.min(chosen, count - 1);
        while (corners.size() < count) {
            addHandles(corners.size());
        }
        polyline.show(shown.corners(), host.viewport());
        for (int i = 0; i < corners.size(); i++) {
            Point corner = shown.handle(i % count);
            double pixels = corner.distance(shown.handle((i + 1) % count))
                    * host.viewport().scale();
            middles.get(i).place(shown.middle(i % count), i < count && pixels > SHORTEST_PIXELS);
            corners.get(i).place(corner, i < count);
            corners.get(i)
                    .tag
                    .named(OutlineEditorMessages.cornerName(i + 1, count))
                    .flag("data-chosen", i == chosen);
        }
    }

    private void addHandles(int index) {
        ControlPoint corner = new ControlPoint(host, tag, "vertex", (phase, step) -> drag(index, false, phase, step));
        corner.tag.on("focus", event -> choose(index)).on("keydown", event -> {
            String key = event.withCommand() ? "" : event.getKey();
            if (key.equals("Delete") || key.equals("Backspace")) {
                remove();
            } else if (key.equals("+") || key.equals("Insert")) {
                add();
            }
        });
        corners.add(corner);
        ControlPoint middle = new ControlPoint(host, tag, "middle", (phase, step) -> drag(index, true, phase, step));
        middle.tag.named(OutlineEditorMessages.cornerDrag()).with("tabindex", "-1");
        middles.add(middle);
    }

    private void drag(int index, boolean adds, Drag.Phase phase, Point step) {
        int dragged = adds ? index + 1 : index;
        if (phase == Drag.Phase.START) {
            beforeDrag = adds ? accepted.split(index) : accepted;
        } else {
            change(beforeDrag.moved(dragged, step), phase == Drag.Phase.END);
            choose(dragged);
        }
    }

    private void choose(int index) {
        chosen = index;
        place();
        corners.get(chosen).tag.focus();
    }

    private boolean change(Sketch sketch, boolean last) {
        String text = Sketch.text(sketch.corners());
        boolean possible = true;
        try {
            host.preview(host.tree().with(WindowFamily.OUTLINE.name(), text));
            value = text;
            accepted = sketch;
        } catch (BadInputException e) {
            possible = false;
            host.announce(ValidationException.reasonOf(e));
        }
        shown = last ? accepted : sketch;
        tag.flag("data-wrong", !possible && !last);
        if (last) {
            host.commit(host.tree());
        }
        return possible;
    }
}
