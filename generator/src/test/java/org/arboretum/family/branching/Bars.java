package org.arboretum.family.branching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.arboretum.draw.ExactSink;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;

/** Records every branch of a tree with open forks. */
final class Bars extends ExactSink {
    /** The base runs from (x, y) along (dx, dy). */
    record Bar(double x, double y, double dx, double dy, double elongation, int colour) {
        double width() {
            return Math.hypot(dx, dy);
        }

        double[] corner(int across, int up) {
            return new double[] {x + across * dx - up * elongation * dy, y + across * dy + up * elongation * dx};
        }
    }

    private final List<Bar> bars = new ArrayList<>();

    /** In painting order: parent, left subtree, right subtree. */
    static List<Bar> of(Tree tree) {
        Bars sink = new Bars();
        sink.record(tree.grow(Assets.NONE));
        Collections.reverse(sink.bars);
        return sink.bars;
    }

    @Override
    public void bar(double x, double y, double dx, double dy, double elongation, int colour) {
        bars.add(new Bar(x, y, dx, dy, elongation, colour));
    }
}
