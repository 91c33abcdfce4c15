package org.arboretum.web.editor.window;

import java.util.List;
import org.arboretum.geometry.Viewport;
import org.arboretum.outline.Point;
import org.arboretum.web.dom.Tag;

/** A line through points of the tree's plane, as an SVG picture that screen readers pass over. */
final class SvgPolyline {
    final Tag tag = Tag.svg("svg").with("aria-hidden", "true");

    private final Tag line;

    SvgPolyline(boolean closed) {
        line = Tag.svg(closed ? "polygon" : "polyline");
        tag.add(line);
    }

    void show(List<Point> points, Viewport viewport) {
        StringBuilder text = new StringBuilder();
        for (Point point : points) {
            text.append((int) (10 * viewport.column(point.x()))).append("e-1,");
            text.append((int) (10 * viewport.row(point.y()))).append("e-1 ");
        }
        line.with("points", text.toString());
    }
}
