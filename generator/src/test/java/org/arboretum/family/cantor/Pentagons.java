package org.arboretum.family.cantor;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Drawable;
import org.arboretum.draw.ExactSink;

/** Every piece that a tree streams, exactly: the two corners of its base, then top, apex and top. */
final class Pentagons extends ExactSink {
    private final List<double[]> all = new ArrayList<>();

    static List<double[]> of(Drawable tree) {
        Pentagons sink = new Pentagons();
        sink.record(tree);
        return sink.all;
    }

    /** Leaves out the overlap's two points, which have no depth here. */
    @Override
    public void polygon(double[] points, int corners, int colour) {
        double[] pentagon = new double[10];
        System.arraycopy(points, 0, pentagon, 0, 2);
        System.arraycopy(points, 6, pentagon, 2, 8);
        all.add(pentagon);
    }
}
