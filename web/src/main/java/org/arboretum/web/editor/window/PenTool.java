package org.arboretum.web.editor.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Viewport;
import org.arboretum.message.OutlineEditorMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.outline.Outline;
import org.arboretum.outline.Point;
import org.arboretum.outline.Sketch;
import org.arboretum.web.dom.Drag;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.editor.EditorHost;

/** A layer over the picture on which an outline is drawn: freehand, corner by corner, or with the keys. */
final class PenTool {
    private static final double STEP_PIXELS = 7;
    /** A line that comes back this near to its start is closed. */
    private static final double CLOSING_PIXELS = 16;

    final Tag tag;

    private final EditorHost host;
    private final Consumer<Outline> drawn;
    private final SvgPolyline polyline = new SvgPolyline(false);
    private final ControlPoint cursor;
    private final List<Point> line = new ArrayList<>();
    private Point at = new Point(0, 0);
    /** How many points the line had when the pointer went down. */
    private int earlier;

    PenTool(EditorHost host, Consumer<Outline> drawn) {
        this.host = host;
        this.drawn = drawn;
        tag = host.overlay().child("div tracing pad").add(polyline.tag);
        Drag.on(tag, tag, this::draw);
        cursor = new ControlPoint(host, tag, "nib", (phase, step) -> {
            Point to = phase == Drag.Phase.END ? at.plus(step, 1) : at;
            Viewport viewport = host.viewport();
            at = Math.abs(viewport.column(to.x()) / viewport.width() - 0.5) < 0.5
                            && Math.abs(viewport.row(to.y()) / viewport.height() - 0.5) < 0.5
                    ? to
                    : at;
            show();
        });
        cursor.tag.named(OutlineEditorMessages.pen()).on("keydown", event -> {
            if (event.getKey().equals(" ")) {
                line.add(at);
                show();
            } else if (event.getKey().equals("Enter")) {
                event.preventDefault();
                finish();
            }
        });
    }

    void begin() {
        line.clear();
        at = under(host.viewport().width() / 2.0, host.viewport().height() * 0.8);
        show();
        cursor.tag.focus();
    }

    void show() {
        List<Point> shown = new ArrayList<>(line);
        shown.add(at);
        polyline.show(shown, host.viewport());
        cursor.place(at, true);
    }

    /** A line that is no outline is wiped, with the reason, and the layer stays for another try. */
    void finish() {
        try {
            line.add(at);
            drawn.accept(Sketch.closed(line, 0.6 / host.viewport().scale()));
        } catch (BadInputException e) {
            host.announce(ValidationException.reasonOf(e));
            begin();
        }
    }

    private void draw(Drag.Phase phase, double x, double y) {
        Point point = under(x, y);
        double pixel = 1 / host.viewport().scale();
        if (phase == Drag.Phase.START) {
            earlier = line.size();
            if (earlier > 2 && point.distance(line.get(0)) < CLOSING_PIXELS * pixel) {
                finish();
                return;
            }
            at = point;
            line.add(at);
        } else if (line.size() > earlier && phase == Drag.Phase.END) {
            boolean freehand = line.size() > earlier + 8;
            if (freehand && (earlier == 0 || at.distance(line.get(0)) < CLOSING_PIXELS * pixel)) {
                finish();
            }
        } else if (line.size() > earlier && point.distance(at) > 2 * STEP_PIXELS * pixel) {
            // The cursor trails the pointer on a string, which steadies the hand.
            at = point.plus(point.heading(at), STEP_PIXELS * pixel);
            line.add(at);
        }
        show();
    }

    private Point under(double x, double y) {
        Viewport viewport = host.viewport();
        return new Point(viewport.x(x), viewport.y(y));
    }
}
