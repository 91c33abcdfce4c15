package org.arboretum.outline.silhouette;

import java.util.Arrays;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.outline.drawing.Budget;

/** Gathers polygons that are measured in pixels, and finds the pixels whose centres they enclose. */
final class ScanConverter {
    private final Box limits;
    private final Budget work;
    /** Where an edge crosses a row: twice the number of the pixel to its right, plus 1 if it runs down. */
    private int[] crossings = new int[64];

    private int count;

    /** Nothing outside the limits is painted. */
    ScanConverter(Box limits, Budget work) {
        this.limits = limits;
        this.work = work;
    }

    void add(Polygon polygon) {
        for (int i = 0; i < polygon.size(); i++) {
            Point from = polygon.corner(i);
            Point to = polygon.corner(i + 1);
            int first = row(Math.min(from.y(), to.y()));
            int end = row(Math.max(from.y(), to.y()));
            work.spend(2 + end - first);
            if (count + end - first > crossings.length) {
                crossings = Arrays.copyOf(crossings, (count + end - first) * 3 / 2);
            }
            double slope = (to.x() - from.x()) / (to.y() - from.y());
            for (int row = first; row < end; row++) {
                int column = snapped(from.x() + (row + 0.5 - from.y()) * slope, limits.x0(), limits.x1());
                crossings[count++] = 2 * (row * Region.STRIDE + column) + (to.y() > from.y() ? 1 : 0);
            }
        }
    }

    Region region(boolean evenOdd) {
        int[] sorted = Arrays.copyOf(crossings, count);
        Arrays.sort(sorted);
        int ends = 0;
        int winding = 0;
        for (int i = 0; i < count; i++) {
            int pixel = sorted[i] / 2;
            winding += sorted[i] % 2 * 2 - 1;
            boolean inside = (evenOdd ? winding % 2 : winding) != 0;
            if ((i + 1 == count || sorted[i + 1] / 2 != pixel) && inside != (ends % 2 == 1)) {
                sorted[ends++] = pixel;
            }
        }
        return new Region(sorted, ends);
    }

    private int row(double y) {
        return snapped(y, limits.y0(), limits.y1());
    }

    private static int snapped(double value, double least, double most) {
        return (int) (0.5 + (Double.isNaN(value) ? least : Scalars.clamp(value, least, most)));
    }
}
