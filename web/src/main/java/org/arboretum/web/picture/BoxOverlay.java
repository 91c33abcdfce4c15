package org.arboretum.web.picture;

import org.arboretum.boxcount.BoxGrid;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.geometry.Viewport;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.JSBody;

/** A grid over the picture, with the counted boxes coloured. Its colours lie on the tree's ground, and not the page's. */
final class BoxOverlay {
    private static final String FILL = "rgba(240,110,20,.3)";
    private static final String DENSE_FILL = "rgba(240,100,10,.7)";
    private static final String RIM = "rgb(214,88,8)";
    private static final String LINE = "rgba(128,128,128,.45)";

    /** In CSS pixels: smaller boxes have no lines between them. */
    private static final double SMALLEST_RULED = 5;

    private final Tag canvas = Tag.of("canvas boxes").with("aria-hidden", "true");

    Tag canvas() {
        return canvas;
    }

    void paint(BoxGrid grid, Box view, Extent size) {
        int width = (int) Math.max(1, size.width() * size.density());
        int height = (int) Math.max(1, size.height() * size.density());
        Viewport viewport = Viewport.showing(view, width, height);
        Box shown = viewport.box();
        clear(Canvases.resize(canvas, width, height));
        int left = grid.column(shown.x0());
        int right = grid.column(shown.x1());
        int bottom = grid.row(shown.y0());
        int top = grid.row(shown.y1());
        double[] xs = new double[grid.across() + 1];
        double[] ys = new double[grid.across() + 1];
        for (int i = 0; i < xs.length; i++) {
            // Whole pixels keep the lines sharp, and a deep zoom would pass the canvas's precision.
            xs[i] = Math.floor(Scalars.clamp(viewport.column(grid.x(i)), -9, width + 9) + 0.5);
            ys[i] = Math.floor(Scalars.clamp(viewport.row(grid.y(i)), -9, height + 9) + 0.5);
        }
        boolean ruled = grid.side() * viewport.scale() >= SMALLEST_RULED * size.density();
        double line = Math.max(1, Math.floor(size.density()));
        colour(canvas, LINE);
        for (int i = 0; i < xs.length; i += ruled ? 1 : grid.across()) {
            fill(canvas, xs[i], ys[grid.across()], line, ys[0] - ys[grid.across()]);
            fill(canvas, xs[0], ys[i], xs[grid.across()] - xs[0], line);
        }
        colour(canvas, ruled ? FILL : DENSE_FILL);
        for (int row = bottom; row <= top; row++) {
            int column = left;
            while (column <= right) {
                int start = column;
                while (column <= right && grid.isMarked(column, row)) {
                    column++;
                }
                if (column > start) {
                    double across = Math.max(1, xs[column] - xs[start]);
                    fill(canvas, xs[start], ys[row + 1], across, Math.max(1, ys[row] - ys[row + 1]));
                }
                column++;
            }
        }
        for (int row = bottom; ruled && row <= top; row++) {
            for (int column = left; column <= right; column++) {
                if (grid.isMarked(column, row)) {
                    rim(canvas, RIM, line, xs[column], ys[row + 1], xs[column + 1] - xs[column], ys[row] - ys[row + 1]);
                }
            }
        }
    }

    @JSBody(params = "canvas", script = "canvas.getContext('2d').clearRect(0, 0, canvas.width, canvas.height);")
    private static native void clear(Tag canvas);

    @JSBody(
            params = {"canvas", "colour"},
            script = "canvas.getContext('2d').fillStyle = colour;")
    private static native void colour(Tag canvas, String colour);

    @JSBody(
            params = {"canvas", "x", "y", "width", "height"},
            script = "canvas.getContext('2d').fillRect(x, y, width, height);")
    private static native void fill(Tag canvas, double x, double y, double width, double height);

    @JSBody(
            params = {"canvas", "colour", "line", "x", "y", "width", "height"},
            script = "var context = canvas.getContext('2d'); context.strokeStyle = colour; context.lineWidth = line;"
                    + "context.strokeRect(x + line / 2, y + line / 2, width, height);")
    private static native void rim(
            Tag canvas, String colour, double line, double x, double y, double width, double height);
}
