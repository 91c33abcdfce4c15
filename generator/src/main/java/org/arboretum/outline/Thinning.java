package org.arboretum.outline;

import java.util.ArrayList;
import java.util.List;

/** Drops the corners of a closed line that add nothing to its shape. */
public final class Thinning {
    private Thinning() {}

    /** Leaves out corners within {@code tolerance} of the line through the rest, as Douglas and Peucker do. */
    public static List<Point> thinned(List<Point> corners, double tolerance) {
        Polygon all = new Polygon(corners);
        boolean[] kept = new boolean[all.size() + 1];
        kept[all.size()] = true;
        List<Point> thinned = new ArrayList<>();
        for (int from = 0; from < all.size(); ) {
            int to = from + 1;
            while (!kept[to]) {
                to++;
            }
            int farthest = to;
            double most = tolerance;
            for (int i = from + 1; i < to; i++) {
                double distance = all.corner(i).distance(all.corner(from), all.corner(to));
                if (distance > most) {
                    most = distance;
                    farthest = i;
                }
            }
            kept[farthest] = true;
            if (farthest == to) {
                thinned.add(all.corner(from));
                from = to;
            }
        }
        return thinned;
    }

    /** Leaves out each corner that is no more than {@code gap} from the one before it, or at the end from the first. */
    static List<Point> apart(List<Point> corners, double gap) {
        List<Point> apart = new ArrayList<>();
        for (Point corner : corners) {
            if (apart.isEmpty() || corner.distance(apart.get(apart.size() - 1)) > gap) {
                apart.add(corner);
            }
        }
        while (apart.size() > 1 && apart.get(0).distance(apart.get(apart.size() - 1)) <= gap) {
            apart.remove(apart.size() - 1);
        }
        return apart;
    }
}
