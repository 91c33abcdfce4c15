package org.arboretum.twin;

import java.util.List;
import org.arboretum.geometry.Affine;
import org.arboretum.outline.Point;
import org.arboretum.tree.PathHash;

/**
 * Lays a twin over its photo. The two share their first fork and the direction of their trunks. The size is the one
 * that brings the foot and the linked forks to their marked distances from that fork, by least squares.
 */
final class Registration {
    private final Marks marks;
    private final ForkShape shape;
    private final double e;
    private final Point onPhoto;
    private final Point onTwin;
    private double products;
    private double squares;

    private Registration(Marks marks, int trunk, ForkShape shape, double e, int hash) {
        this.marks = marks;
        this.shape = shape;
        this.e = e;
        onPhoto = marks.place(trunk);
        onTwin = shape.junction(e, SeedMatch.isLargerOnLeft(hash));
    }

    /** From the twin's plane, where y is up, to the photo's pixels. */
    static Affine of(Marks marks, int trunk, ForkShape shape, double e, int seed) {
        int hash = PathHash.root(seed);
        Registration fit = new Registration(marks, trunk, shape, e, hash);
        Point foot = new Point(0.5, 0);
        fit.pair(marks.from(trunk), foot);
        fit.pairAbove(trunk, Affine.IDENTITY, hash);
        double scale = fit.products / fit.squares;
        // The junction lies a little off the trunk's axis.
        Point up = marks.heading(trunk).turned(-Math.atan2(fit.onTwin.x() - foot.x(), Math.max(1, fit.onTwin.y())));
        return new Affine(
                        fit.onPhoto.x(),
                        fit.onPhoto.y(),
                        -scale * up.y(),
                        scale * up.x(),
                        scale * up.x(),
                        scale * up.y())
                .after(Affine.scaling(-fit.onTwin.x(), -fit.onTwin.y(), 1));
    }

    private void pairAbove(int fork, Affine frame, int hash) {
        List<Integer> two = marks.leftAndRight(fork);
        for (int side = 0; side < 2; side++) {
            boolean left = side == 0;
            if (marks.isMeasured(two.get(side))) {
                Affine child = frame.after(shape.child(e, left == SeedMatch.isLargerOnLeft(hash), left));
                int childHash = SeedMatch.childHash(hash, left);
                pair(
                        two.get(side),
                        shape.junction(e, SeedMatch.isLargerOnLeft(childHash)).mapped(child));
                pairAbove(two.get(side), child, childHash);
            }
        }
    }

    private void pair(int mark, Point twins) {
        double distance = Math.max(0.01, twins.distance(onTwin));
        products += distance * marks.place(mark).distance(onPhoto);
        squares += distance * distance;
    }
}
