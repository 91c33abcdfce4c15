package org.arboretum.overlay;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.construction.Construction;
import org.arboretum.outline.Point;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values that bring a point of a tree nearest to a target, by Levenberg and Marquardt's damped least squares.
 * It knows only where the family puts the point. Of several answers it takes the one that moves the sliders least.
 */
final class PointSearch {
    /** These two are in lengths of a slider. */
    private static final double PROBE = 1e-6;

    private static final double LONGEST_STEP = 0.08;
    private static final int MOST_STEPS = 60;
    private static final int MOST_DAMPINGS = 12;

    /** An answer beyond a ridge is sought from the best few trees of a grid with this many values of each parameter. */
    private static final int GRID = 4;

    private static final int RESTARTS = 3;

    private final String point;
    private final Point target;
    private final double tolerance;

    PointSearch(String point, Point target, double tolerance) {
        this.point = point;
        this.target = target;
        this.tolerance = tolerance;
    }

    /** Null if the tree has no such point. */
    static @Nullable Point position(Tree tree, String point) {
        Construction construction = tree.family().construction(tree);
        return construction == null ? null : construction.position(point);
    }

    /** The tree with one value changed, or as it was if its family has no such tree. */
    static Tree with(Tree tree, FreeParameter free, double value) {
        try {
            return tree.with(free.parameter().name(), Decimals.format(value));
        } catch (BadInputException e) {
            return tree;
        }
    }

    /** How far the tree's point is from the target. */
    double miss(Tree tree) {
        Point at = position(tree, point);
        return at == null ? Double.POSITIVE_INFINITY : at.distance(target);
    }

    boolean reaches(Tree tree) {
        return miss(tree) <= tolerance;
    }

    /** Goes downhill from the start. It leaps elsewhere only to reach the target, since a leap is a jolt. */
    Tree search(Tree start, List<FreeParameter> free) {
        Tree near = descend(start, free);
        if (reaches(near)) {
            return near;
        }
        List<Tree> grid = List.of(start);
        for (FreeParameter one : free) {
            List<Tree> finer = new ArrayList<>();
            for (Tree tree : grid) {
                for (int i = 0; i < GRID; i++) {
                    finer.add(with(tree, one, one.at((i + 0.5) / GRID)));
                }
            }
            grid = finer;
        }
        double[] misses = new double[grid.size()];
        for (int i = 0; i < misses.length; i++) {
            misses[i] = miss(grid.get(i));
        }
        for (int restart = 0; restart < RESTARTS; restart++) {
            int best = 0;
            for (int i = 0; i < misses.length; i++) {
                best = misses[i] < misses[best] ? i : best;
            }
            Tree far = descend(grid.get(best), free);
            if (miss(far) < tolerance / 10) {
                return far;
            }
            misses[best] = Double.POSITIVE_INFINITY;
        }
        return near;
    }

    Tree descend(Tree start, List<FreeParameter> free) {
        Tree tree = start;
        double miss = miss(tree);
        for (int step = 0; step < MOST_STEPS && miss > tolerance / 50; step++) {
            Tree next = improved(tree, free, miss);
            double gain = miss - miss(next);
            tree = next;
            miss -= gain;
            if (!(gain > tolerance * 1e-5)) {
                break;
            }
        }
        return tree;
    }

    /** One step, damped more and more until it helps. */
    private Tree improved(Tree tree, List<FreeParameter> free, double miss) {
        Point at = position(tree, point);
        if (at == null) {
            return tree;
        }
        List<Point> slopes = new ArrayList<>();
        for (FreeParameter one : free) {
            slopes.add(slope(tree, one, at));
        }
        double damping = 1e-9;
        for (int attempt = 0; attempt < MOST_DAMPINGS; attempt++) {
            double[] steps = stepsWithinRanges(tree, free, slopes, target.minus(at), damping);
            double longest = LONGEST_STEP;
            for (double step : steps) {
                longest = Math.max(longest, Math.abs(step));
            }
            Tree next = tree;
            for (int i = 0; i < steps.length; i++) {
                FreeParameter one = free.get(i);
                next = with(next, one, one.moved(tree.number(one.parameter()), steps[i] * LONGEST_STEP / longest));
            }
            if (miss(next) < miss) {
                return next;
            }
            damping = Math.max(1e-3, damping * 6);
        }
        return tree;
    }

    /** How the point moves for each length of the slider. */
    private Point slope(Tree tree, FreeParameter free, Point at) {
        double value = tree.number(free.parameter());
        double probe = free.moved(value, 2 * PROBE) < free.limit().last() ? PROBE : -PROBE;
        Point moved = position(with(tree, free, free.moved(value, probe)), point);
        return new Point(0, 0).plus((moved == null ? at : moved).minus(at), 1 / probe);
    }

    /** A parameter that is pushed against the end of its range is left out, and the others do what they can. */
    private static double[] stepsWithinRanges(
            Tree tree, List<FreeParameter> free, List<Point> slopes, Point gap, double damping) {
        double[] steps = steps(slopes, gap, damping);
        for (int i = 0; i < steps.length; i++) {
            double value = tree.number(free.get(i).parameter());
            if (steps[i] != 0 && free.get(i).moved(value, Math.signum(steps[i])) == value) {
                List<Point> others = new ArrayList<>(slopes);
                others.set(i, new Point(0, 0));
                return stepsWithinRanges(tree, free, others, gap, damping);
            }
        }
        return steps;
    }

    /** Jᵀ(JJᵀ + λI)⁻¹ gap, where the slopes are the columns of J. */
    private static double[] steps(List<Point> slopes, Point gap, double damping) {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (Point slope : slopes) {
            xx += slope.x() * slope.x();
            xy += slope.x() * slope.y();
            yy += slope.y() * slope.y();
        }
        double lambda = damping * (xx + yy);
        double determinant = (xx + lambda) * (yy + lambda) - xy * xy;
        double[] steps = new double[slopes.size()];
        for (int i = 0; i < steps.length && determinant > 0; i++) {
            steps[i] = (slopes.get(i).x() * ((yy + lambda) * gap.x() - xy * gap.y())
                            + slopes.get(i).y() * ((xx + lambda) * gap.y() - xy * gap.x()))
                    / determinant;
        }
        return steps;
    }
}
