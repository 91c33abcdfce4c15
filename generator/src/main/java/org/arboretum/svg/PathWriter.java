package org.arboretum.svg;

import org.arboretum.geometry.Box;
import org.arboretum.geometry.PolygonClipper;
import org.arboretum.geometry.Viewport;

/** Writes polygons as short path data, in hundredths of a pixel. */
final class PathWriter {
    private final Viewport viewport;
    private final Box frame;
    private final PolygonClipper clipper = new PolygonClipper();

    PathWriter(Viewport viewport) {
        this.viewport = viewport;
        frame = new Box(0, 0, viewport.width(), viewport.height()).grownBy(2);
    }

    /** The path of a polygon given in the tree's coordinates, or nothing if it is out of view. */
    String path(double[] points, int count) {
        double[] placed = new double[2 * count];
        for (int i = 0; i < placed.length; i += 2) {
            placed[i] = viewport.column(points[i]);
            placed[i + 1] = viewport.row(points[i + 1]);
        }
        // Viewers work in single precision, so the huge shapes of a deep zoom are cut down to the picture.
        double[] kept = clipper.load(placed, count).keepWithin(frame).points();
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < 2 * clipper.corners(); i++) {
            int step = hundredths(kept[i]) - (i < 2 ? 0 : hundredths(kept[i - 2]));
            path.append(i == 0 ? "m" : step < 0 ? "" : " ");
            append(path, step);
        }
        return clipper.corners() < 3 ? "" : path.append('z').toString();
    }

    private static int hundredths(double pixels) {
        return (int) Math.floor(pixels * 100 + 0.5);
    }

    private static void append(StringBuilder path, int hundredths) {
        int size = Math.abs(hundredths);
        path.append(hundredths < 0 ? "-" : "");
        if (size >= 100 || size == 0) {
            path.append(size / 100);
        }
        if (size % 100 != 0) {
            path.append('.').append(size / 10 % 10);
        }
        if (size % 10 != 0) {
            path.append(size % 10);
        }
    }
}
