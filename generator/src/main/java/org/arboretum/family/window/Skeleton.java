package org.arboretum.family.window;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Tree;

/** A window's branches and their diameters, which every style shares. */
final class Skeleton {
    static final int DEEPEST = 200;

    /** With more twigs than this, a screen is solid stone, and slow to carve. */
    static final double LEAST_SCREEN_AREA = 0.002;

    private static final double PLAIN_AREA = 0.001;
    private static final double LEAFY_AREA = 0.002;
    /** A screen leaves room between its branches for the carving. */
    private static final double SCREEN_AREA = 0.1;

    /** A tip and the forks that lead to it take about the memory of so many pixels. */
    private static final int PIXELS_PER_TIP = 300;

    /** The outline, with the stem as its corner 0. */
    final Polygon window;
    /** The square root of the window's area. Widths are shares of it, so that a window's scale does not matter. */
    final double size;

    final double areaBound;
    final double exponent;
    /** The trunk first, and each branch before its children. */
    final List<Branch> branches = new ArrayList<>();

    /** Equal plans give equal branches. */
    final Plan plan;

    /** The trunk's diameter. */
    final double trunk;

    record Plan(List<Point> outline, double areaBound, int depth) implements GrowthCache.Key<Branch> {}

    Skeleton(Tree tree, Window given, GrowthCache cache) {
        window = given.fromStem();
        size = Math.sqrt(window.area());
        double automatic = WindowFamily.isScreen(tree)
                ? SCREEN_AREA
                : tree.is(WindowFamily.STYLE, "leafy") ? LEAFY_AREA : PLAIN_AREA;
        double asked = tree.isAuto(WindowFamily.AREA) ? automatic : tree.number(WindowFamily.AREA);
        areaBound = Math.max(asked, WindowFamily.isScreen(tree) ? LEAST_SCREEN_AREA : 0);
        exponent = tree.number(WindowFamily.EXPONENT);
        trunk = size * tree.number(WindowFamily.THICKNESS);
        int depth = tree.isAuto(WindowFamily.DEPTH) ? DEEPEST : tree.whole(WindowFamily.DEPTH);
        plan = new Plan(window.corners(0, window.size()), areaBound, depth);
        int pixels = (int) (PIXELS_PER_TIP / areaBound);
        cache.get(plan, pixels, () -> Branch.fill(window, areaBound, depth)).listInto(branches);
    }

    /** Two children share their parent's area, so parent^x = left^x + right^x even where they share it unequally. */
    double diameter(Branch branch) {
        return trunk * Math.pow(branch.share(), 1 / exponent);
    }

    int depth() {
        int deepest = 0;
        for (Branch branch : branches) {
            deepest = Math.max(deepest, branch.depth());
        }
        return deepest;
    }

    /** From 0 for the trunk to about 1 for the tips of the fully grown tree. */
    double height(Branch branch) {
        return Math.log(branch.share()) / Math.log(areaBound / 1.5);
    }
}
