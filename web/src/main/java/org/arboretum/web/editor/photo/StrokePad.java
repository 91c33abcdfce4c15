package org.arboretum.web.editor.photo;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.family.photo.cutout.Stroke;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.outline.Point;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.easel.Easel;
import org.arboretum.web.editor.EditorHost;

/** Shows the strokes on the picture, and takes new ones from a pointer or from the keys. */
final class StrokePad implements Easel.Pen {
    /** How far a stroke may be from the line that was drawn, in CSS pixels. */
    private static final double FIDELITY = 1.5;

    /** The keys' steps, in CSS pixels. */
    private static final double STEP = 5;

    private static final double STRIDE = 30;
    private static final int GRID = 10_000;

    private final EditorHost host;
    private final PhotoSession session;
    private final Easel easel;
    private final Tag surface;
    private final Tag foot;
    private final Tag spoken;
    private final Line kept;
    private final Line dropped;
    private final Line growing;
    private final List<Point> points = new ArrayList<>();
    private Point cursor = new Point(0.5, 0.9);
    private boolean keeping = true;
    private boolean byKeys;

    /** A coloured line on a pale one, which shows against any photo. */
    private static final class Line {
        final Tag group = Tag.svg("g");
        private final Tag rim = Tag.svg("path");
        private final Tag core = Tag.svg("path");

        Line(Tag drawing, String className) {
            drawing.add(group.with("class", className).add(rim).add(core));
        }

        void show(List<Stroke> strokes) {
            StringBuilder path = new StringBuilder();
            for (Stroke stroke : strokes) {
                // The first point comes twice, so that a tap shows as a dot.
                for (int i = -1; i < stroke.points(); i++) {
                    Point point = Strokes.point(stroke, Math.max(0, i));
                    path.append(i < 0 ? 'M' : 'L').append((int) (GRID * point.x()));
                    path.append(',').append((int) (GRID * point.y()));
                }
            }
            rim.with("d", path.toString());
            core.with("d", path.toString());
        }
    }

    StrokePad(EditorHost host, PhotoSession session, Easel easel) {
        this.host = host;
        this.session = session;
        this.easel = easel;
        surface = easel.sheet().child("div pad").with("tabindex", "0").with("role", "application");
        surface.description(PhotoEditorMessages.keys());
        Tag drawing = Tag.svg("svg").with("viewBox", "0 0 " + GRID + " " + GRID).with("preserveAspectRatio", "none");
        surface.add(drawing.with("aria-hidden", "true"));
        kept = new Line(drawing, "kept");
        dropped = new Line(drawing, "dropped");
        growing = new Line(drawing, "kept");
        foot = surface.child("span foot");
        surface.child("span cursor");
        easel.frame().child("p keys").with("aria-hidden", "true").text(PhotoEditorMessages.keys());
        spoken = easel.frame().child("p unseen").with("aria-live", "polite");
        surface.on("keydown", this::key).on("blur", event -> {
            if (byKeys) {
                lift(false);
            }
        });
        surface.variable("x", cursor.x()).variable("y", cursor.y());
    }

    /** Follows the tree. */
    void show(boolean keep) {
        keeping = keep;
        surface.label(keep ? PhotoEditorMessages.padKeep() : PhotoEditorMessages.padDrop());
        growing.group.with("class", keep ? "kept" : "dropped");
        CutoutHints given = session.given();
        kept.show(given.keep());
        dropped.show(given.drop());
        foot.visible(!given.keep().isEmpty());
        if (!given.keep().isEmpty()) {
            foot.variable("x", given.keep().get(0).x(0))
                    .variable("y", given.keep().get(0).y(0));
        }
    }

    @Override
    public void moveTo(Point place) {
        if (byKeys) {
            lift(false);
        }
        if (place.equals(inside(place))) {
            points.add(place);
            growing.show(List.of(Strokes.through(points, tolerance() / 4)));
        }
    }

    @Override
    public void lift(boolean finished) {
        if (finished && !points.isEmpty()) {
            add(Strokes.through(points, tolerance()));
        }
        points.clear();
        byKeys = false;
        growing.show(List.of());
    }

    private void add(Stroke stroke) {
        CutoutHints given = session.given();
        CutoutHints next = keeping ? Strokes.keeping(given, stroke) : Strokes.dropping(given, stroke);
        if (keeping && given.keep().isEmpty() && !Strokes.showsDirection(stroke)) {
            host.announce(PhotoEditorMessages.strokeTooShort());
        } else if (!Strokes.fit(next)) {
            host.announce(PhotoEditorMessages.strokeTooMany());
        } else {
            session.recut(next);
        }
    }

    private void key(UiEvent event) {
        switch (event.withCommand() ? "" : event.getKey()) {
            case "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown" -> moveCursor(event);
            case " " -> {
                setPoint();
                spoken.text(PhotoEditorMessages.strokePoint(points.size(), percent(cursor.x()), percent(cursor.y())));
            }
            case "Enter" -> {
                setPoint();
                lift(true);
            }
            case "Escape" -> {
                if (points.isEmpty()) {
                    return;
                }
                lift(false);
                spoken.text(PhotoEditorMessages.strokeCancelled());
            }
            default -> {
                return;
            }
        }
        event.preventDefault();
    }

    private void moveCursor(UiEvent key) {
        double step = key.isShiftKey() ? STRIDE : STEP;
        cursor = inside(
                cursor.plus(new Point(key.arrowAcross() / easel.width(), key.arrowDown() / easel.height()), step));
        surface.variable("x", cursor.x()).variable("y", cursor.y());
        easel.reveal(cursor);
        spoken.text(PhotoEditorMessages.strokePlace(percent(cursor.x()), percent(cursor.y())));
        if (!points.isEmpty()) {
            List<Point> ahead = new ArrayList<>(points);
            ahead.add(cursor);
            growing.show(List.of(Strokes.through(ahead, tolerance())));
        }
    }

    private void setPoint() {
        byKeys = true;
        if (points.isEmpty() || !points.get(points.size() - 1).equals(cursor)) {
            points.add(cursor);
        }
        growing.show(List.of(Strokes.through(points, tolerance())));
    }

    private double tolerance() {
        return FIDELITY / Math.max(easel.width(), easel.height());
    }

    private static Point inside(Point place) {
        return new Point(Scalars.saturate(place.x()), Scalars.saturate(place.y()));
    }

    private static double percent(double share) {
        return Math.rint(100 * share);
    }
}
