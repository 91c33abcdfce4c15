package org.arboretum.overlay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.outline.Point;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The path that one point has taken while its tree changed. Between two trees it goes the way that their values would
 * take it, so a quick move of a slider leaves a true arc and no chord.
 */
public final class Trace {
    /** The oldest points go once there are more. */
    static final int MOST_POINTS = 3000;

    private static final int MOST_HALVINGS = 8;

    private final String point;
    private final List<List<Point>> strokes = new ArrayList<>();
    private @Nullable Tree last;
    private int size;

    public Trace(String point) {
        this.point = point;
    }

    /** The parts of the path. The point leapt from one to the next, as it does when a new seed flips the fork. */
    List<List<Point>> strokes() {
        return strokes;
    }

    /** Whether the point has drawn nothing yet. */
    public boolean isBlank() {
        return size == strokes.size();
    }

    /** Goes on to this tree of the same family, in pieces no longer than {@code piece}. */
    public void follow(Tree tree, double piece) {
        Tree from = last;
        Point end = PointSearch.position(tree, point);
        last = end == null ? null : tree;
        if (end == null || tree.equals(from)) {
            return;
        }
        Point begin = from == null ? null : between(from, tree, 0);
        if (from == null || begin == null || strokes.isEmpty() || begin.distance(tip()) > piece / 100) {
            start(end);
        } else {
            extend(from, tree, 0, 1, end, piece);
        }
        for (; size > MOST_POINTS; size--) {
            strokes.get(0).remove(0);
            strokes.removeIf(List::isEmpty);
        }
    }

    private void extend(Tree from, Tree to, double early, double late, Point end, double piece) {
        double half = (early + late) / 2;
        Point middle = between(from, to, half);
        boolean near = middle == null || tip().distance(middle) + middle.distance(end) <= piece;
        if (middle != null && !near && (late - early) * (1 << MOST_HALVINGS) > 1) {
            extend(from, to, early, half, middle, piece);
            extend(from, to, half, late, end, piece);
        } else if (middle != null && !near && Math.min(tip().distance(middle), middle.distance(end)) < piece / 10) {
            // A way that does not shrink when it is halved is a leap, as where a tree can no longer be balanced.
            start(end);
        } else if (end.distance(tip()) > 0) {
            strokes.get(strokes.size() - 1).add(end);
            size++;
        }
    }

    private void start(Point at) {
        strokes.add(new ArrayList<>(List.of(at)));
        size++;
    }

    private Point tip() {
        List<Point> stroke = strokes.get(strokes.size() - 1);
        return stroke.get(stroke.size() - 1);
    }

    /** Whole numbers and choices have nothing between, and are the later tree's throughout. */
    private @Nullable Point between(Tree from, Tree to, double share) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Parameter parameter : to.family().parameters()) {
            if (parameter.kind() instanceof Range range && !range.whole() && !from.is(parameter, to.value(parameter))) {
                double early = from.number(parameter);
                values.put(parameter.name(), Decimals.format(early + (to.number(parameter) - early) * share));
            }
        }
        try {
            return PointSearch.position(to.with(values), point);
        } catch (BadInputException e) {
            return null;
        }
    }
}
