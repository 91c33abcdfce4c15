package org.arboretum.boxcount;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Drawable;
import org.arboretum.draw.Walk;
import org.arboretum.geometry.Box;
import org.arboretum.tree.Tips;
import org.jspecify.annotations.Nullable;

/**
 * Counts boxes, pausing between calls. It fits a square to its subject, and then marks finer and finer grids on it. A
 * pass that runs past the budget of work is dropped, so a dense tree gets fewer sizes, and never wrong counts.
 */
public final class BoxCounter {
    /** Boxes across the finest grid. */
    static final int FINEST = 512;

    private static final int FIRST = 32;
    private static final int STEPS_AT_ONCE = 2000;
    private static final int MOST_STEPS = 5_000_000;
    private static final int MOST_STEPS_FOR_BOUNDS = 200_000;
    private static final int BOUNDS_PASSES = 5;

    /** As a share of a box: a smaller cluster of tips marks only the box of its centre. */
    private static final double GRAIN = 1.0 / 32;

    /** A symmetric tree has points on its axis. This moves the grid's lines off them, so that no tie decides a count. */
    private static final double WIDENING = 1 + 1e-7;

    private final Subject subject;
    private Walk walk = steps -> true;
    private Continuation continuation = finished -> {};
    private int stepsLeft;
    private @Nullable BoxCount count;

    @FunctionalInterface
    private interface Subject {
        Walk mark(BoxGrid grid);
    }

    @FunctionalInterface
    private interface Continuation {
        void follow(boolean finished);
    }

    private BoxCounter(Subject subject) {
        this.subject = subject;
    }

    /** Counts the boxes that a drawing touches. All of it must lie within the view. */
    public static BoxCounter ofDrawing(Drawable drawing, Box view) {
        BoxCounter counter = new BoxCounter(grid -> ShapeMarker.walk(drawing, grid));
        BoxGrid survey = new BoxGrid(squareOn(view), 4 * FIRST);
        counter.run(
                counter.subject.mark(survey),
                MOST_STEPS,
                finished -> counter.mark(squareOn(finished ? survey.markedBounds() : view), FIRST, null));
        return counter;
    }

    /** Counts the boxes that hold a tip. The view lends its square to tips that all fall on one point. */
    public static BoxCounter ofTips(Tips tips, Box view) {
        BoxCounter counter = new BoxCounter(grid -> tips.walk((x, y, radius) -> markTips(grid, x, y, radius)));
        counter.bound(tips, new TipBounds(), BOUNDS_PASSES, view);
        return counter;
    }

    /** Works for a millisecond or so, and gives the count once there is one. */
    public @Nullable BoxCount advance() {
        if (count == null) {
            boolean finished = walk.advance(STEPS_AT_ONCE);
            stepsLeft -= STEPS_AT_ONCE;
            if (finished || stepsLeft <= 0) {
                continuation.follow(finished);
            }
        }
        return count;
    }

    private void run(Walk next, int budget, Continuation after) {
        walk = next;
        stepsLeft = budget;
        continuation = after;
    }

    private void bound(Tips tips, TipBounds bounds, int passesLeft, Box view) {
        bounds.refine(8);
        run(tips.walk(bounds), MOST_STEPS_FOR_BOUNDS, finished -> {
            if (finished && passesLeft > 1) {
                bound(tips, bounds, passesLeft - 1, view);
            } else {
                Box box = finished ? bounds.box() : bounds.box().grownBy(8 * bounds.tolerance());
                mark(squareOn(box.longerSide() < 1e-5 * view.longerSide() ? view : box), FIRST, null);
            }
        });
    }

    private void mark(Box square, int across, @Nullable BoxGrid earlier) {
        BoxGrid grid = new BoxGrid(square, across);
        run(subject.mark(grid), MOST_STEPS, finished -> {
            if (!finished) {
                end(earlier == null ? grid : earlier, earlier != null);
            } else if (across == FINEST || stepsLeft < MOST_STEPS / 2) {
                end(grid, true);
            } else {
                // Two halvings at once save a pass, where the work so far shows that there is room for them.
                boolean leaps = 4 * across <= FINEST && stepsLeft > MOST_STEPS - MOST_STEPS / 16;
                mark(square, leaps ? 4 * across : 2 * across, grid);
            }
        });
    }

    private void end(BoxGrid finest, boolean complete) {
        List<BoxGrid> grids = new ArrayList<>();
        for (BoxGrid grid = finest; grid.across() > 1; grid = grid.coarser()) {
            grids.add(0, grid);
        }
        count = new BoxCount(grids, complete);
    }

    private static boolean markTips(BoxGrid grid, double x, double y, double radius) {
        if (!grid.hasGap(x - radius, y - radius, x + radius, y + radius)) {
            return false;
        }
        boolean inOneBox =
                grid.column(x - radius) == grid.column(x + radius) && grid.row(y - radius) == grid.row(y + radius);
        if (inOneBox || radius < GRAIN * grid.side()) {
            grid.mark(grid.column(x), grid.row(y));
            return false;
        }
        return true;
    }

    /** It shares the box's bottom-left corner. A level line lies a third of the way up, which is never a box's edge. */
    private static Box squareOn(Box box) {
        double side = WIDENING * box.longerSide();
        double bottom = box.y0() - (box.height() < 1e-4 * side ? side / 3 : 0);
        return new Box(box.x0(), bottom, box.x0() + side, bottom + side);
    }
}
