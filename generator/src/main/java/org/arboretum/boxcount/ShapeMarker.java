package org.arboretum.boxcount;

import java.util.Arrays;
import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.draw.Drawable;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Sampler;
import org.arboretum.draw.ShapeSink;
import org.arboretum.draw.Texture;
import org.arboretum.draw.TextureSink;
import org.arboretum.draw.Walk;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;

/** Marks every box that a drawing touches, however thin the shape. Parts that lie in marked boxes are skipped. */
final class ShapeMarker implements ShapeSink, TextureSink {
    /** As a share of a box: detail under this size marks only the box of its centre. */
    private static final double GRAIN = 0.25;

    /** Of 255: a fainter shape is a shadow or a haze. A picture's mean over a box counts from here too. */
    private static final int FAINTEST = 24;

    private final BoxGrid grid;
    private double[] crossings = new double[16];

    private ShapeMarker(BoxGrid grid) {
        this.grid = grid;
    }

    static Walk walk(Drawable drawing, BoxGrid grid) {
        ShapeMarker marker = new ShapeMarker(grid);
        return drawing.walk(
                new RenderTarget(marker, marker, grid::hasGap, LevelOfDetail.measuring(GRAIN * grid.side())));
    }

    @Override
    public void polygon(double[] points, int corners, int colour) {
        if (Colours.alpha(colour) < FAINTEST) {
            return;
        }
        int bottom = grid.across();
        int top = 0;
        for (int i = 0, before = 2 * corners - 2; i < 2 * corners; before = i, i += 2) {
            edge(points[before], points[before + 1], points[i], points[i + 1]);
            int row = grid.row(points[i + 1]);
            bottom = Math.min(bottom, row);
            top = Math.max(top, row);
        }
        // In the first and last rows every box that the polygon meets holds some of its edge.
        for (int row = bottom + 1; row < top; row++) {
            fill(points, corners, row);
        }
    }

    @Override
    public void ink(double x, double y, double radius, double area, int colour) {
        if (Colours.alpha(colour) >= FAINTEST) {
            grid.mark(grid.column(x), grid.row(y));
        }
    }

    @Override
    public void texture(Texture texture, Affine placement) {
        Box box = placement.boundsOf(new Box(0, 0, texture.width(), texture.height()));
        Affine back = placement.inverse();
        Sampler sampler = texture.sampler(grid.side() / placement.scale() / 2);
        int first = grid.column(box.x0());
        int last = grid.column(box.x1());
        for (int row = grid.row(box.y0()); row <= grid.row(box.y1()); row++) {
            for (int column = first; column <= last; column++) {
                for (int quarter = 0; quarter < 4 && !grid.isMarked(column, row); quarter++) {
                    double x = grid.x(column + 0.25 + 0.5 * (quarter & 1));
                    double y = grid.y(row + 0.25 + 0.5 * (quarter >> 1));
                    if (Colours.alpha(sampler.sample(back.xOf(x, y), back.yOf(x, y))) >= FAINTEST) {
                        grid.mark(column, row);
                    }
                }
            }
        }
    }

    private void edge(double x0, double y0, double x1, double y1) {
        if (y0 > y1) {
            edge(x1, y1, x0, y0);
            return;
        }
        int last = grid.row(y1);
        double x = x0;
        for (int row = grid.row(y0); row < last; row++) {
            double next = x0 + (x1 - x0) * (grid.y(row + 1) - y0) / (y1 - y0);
            grid.markBetween(x, next, row);
            x = next;
        }
        grid.markBetween(x, x1, last);
    }

    private void fill(double[] points, int corners, int row) {
        crossings = crossings.length < corners ? new double[corners] : crossings;
        double y = grid.y(row + 0.5);
        int count = 0;
        for (int i = 0, before = 2 * corners - 2; i < 2 * corners; before = i, i += 2) {
            if ((points[i + 1] > y) != (points[before + 1] > y)) {
                double share = (y - points[i + 1]) / (points[before + 1] - points[i + 1]);
                crossings[count++] = points[i] + share * (points[before] - points[i]);
            }
        }
        if (count > 2) {
            Arrays.sort(crossings, 0, count);
        }
        for (int i = 0; i + 1 < count; i += 2) {
            grid.markBetween(crossings[i], crossings[i + 1], row);
        }
    }
}
