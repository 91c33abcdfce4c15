package org.arboretum.family.branching;

import org.arboretum.detail.CrownCutOff;
import org.arboretum.detail.Visibility;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.ShapeSink;
import org.arboretum.draw.Walk;
import org.arboretum.tree.PathHash;

/**
 * Streams a tree front to back: the right subtree, the left subtree, then their parent. An explicit stack lets it
 * pause, and holds at most two entries a level.
 */
final class BranchingWalk implements Walk {
    /** A filled fork on a branch thinner than this many pixels is drawn as a little more length. */
    private static final double THINNEST_ROOF = 1;

    private static final int FRAME = 5;
    private static final int STATE = 3;

    private final LevelTables levels;
    private final Rule rule;
    private final ShapeSink sink;
    private final Visibility visibility;
    private final CrownCutOff cutOff;
    private final double roofedScale;
    private final double roofedElongation;
    private final int largeHeading;
    private final int smallHeading;
    private final double[] straightRoof;
    private final double[] flippedRoof;
    private final double[] outline = new double[12];
    /** For each entry: the corner x and y, the base dx and dy, and the scale. */
    private final double[] frames;
    /** For each entry: the remaining depth, complemented once only the branch itself is left; path hash; heading. */
    private final int[] states;

    private int size;

    BranchingWalk(LevelTables levels, RenderTarget target) {
        this.levels = levels;
        sink = target.shapes();
        visibility = target.visibility();
        rule = levels.rule;
        cutOff = new CrownCutOff(target.detail(), visibility, levels.inkRadius[rule.depth], rule.depth, rule.excess);
        roofedScale = levels.filled ? target.detail().lengthOf(THINNEST_ROOF) : Double.POSITIVE_INFINITY;
        roofedElongation = rule.elongation + (levels.filled ? rule.straight.roofArea() : 0);
        largeHeading = SubtreeBoxes.heading(rule.largeTurn);
        smallHeading = SubtreeBoxes.heading(rule.smallTurn);
        straightRoof = rule.straight.roof();
        flippedRoof = rule.flipped.roof();
        frames = new double[FRAME * (2 * rule.depth + 1)];
        states = new int[STATE * (2 * rule.depth + 1)];
        frames[2] = 1;
        frames[4] = 1;
        states[0] = rule.depth;
        states[1] = rule.rootHash;
        size = 1;
    }

    @Override
    public boolean advance(int steps) {
        for (int step = 0; step < steps && size > 0; step++) {
            size--;
            int frame = size * FRAME;
            double x = frames[frame];
            double y = frames[frame + 1];
            double dx = frames[frame + 2];
            double dy = frames[frame + 3];
            double scale = frames[frame + 4];
            int remaining = states[size * STATE];
            int hash = states[size * STATE + 1];
            if (remaining < 0) {
                drawForked(x, y, dx, dy, scale, hash, levels.branchColour[~remaining]);
            } else if (remaining == 0) {
                sink.bar(x, y, dx, dy, rule.elongation, levels.branchColour[0]);
            } else {
                visit(x, y, dx, dy, scale, hash, remaining);
            }
        }
        return size == 0;
    }

    private void visit(double x, double y, double dx, double dy, double scale, int hash, int remaining) {
        double radius = scale * levels.inkRadius[remaining];
        if (!cutOff.isNearlyInk(radius) && !shows(x, y, scale, remaining)) {
            return;
        }
        double across = rule.flips && PathHash.heads(hash) ? 1 - levels.inkX[remaining] : levels.inkX[remaining];
        double up = levels.inkY[remaining];
        double inkX = x + across * dx - up * dy;
        double inkY = y + across * dy + up * dx;
        double area = scale * scale * levels.inkArea[remaining];
        if (!cutOff.inks(radius, area) && !cutOff.inksOccluded(inkX, inkY, radius, area)) {
            open(x, y, dx, dy, scale, hash, remaining);
        } else if (cutOff.isDot(radius) && !cutOff.speckles(radius, area)) {
            sink.dot(inkX, inkY, area, levels.inkColour[remaining]);
        } else {
            sink.ink(inkX, inkY, radius, area, levels.inkColour[remaining]);
        }
    }

    private boolean shows(double x, double y, double scale, int remaining) {
        double[] extents = levels.boxes.extents;
        int box = SubtreeBoxes.index(remaining, states[size * STATE + 2]);
        return visibility.shows(
                x - scale * extents[box + 2],
                y - scale * extents[box + 3],
                x + scale * extents[box],
                y + scale * extents[box + 1]);
    }

    private void open(double x, double y, double dx, double dy, double scale, int hash, int remaining) {
        int heading = states[size * STATE + 2];
        states[size++ * STATE] = ~remaining;
        Fork fork = rule.forkAt(hash);
        boolean largeLeft = fork.left().index() == 0;
        push(fork.left(), x, y, dx, dy, scale, hash, remaining, heading + (largeLeft ? largeHeading : smallHeading));
        push(fork.right(), x, y, dx, dy, scale, hash, remaining, heading - (largeLeft ? smallHeading : largeHeading));
    }

    private void push(
            Child child, double x, double y, double dx, double dy, double scale, int hash, int remaining, int heading) {
        int frame = size * FRAME;
        frames[frame] = x + child.x() * dx - child.y() * dy;
        frames[frame + 1] = y + child.x() * dy + child.y() * dx;
        frames[frame + 2] = child.dx() * dx - child.dy() * dy;
        frames[frame + 3] = child.dx() * dy + child.dy() * dx;
        frames[frame + 4] = child.scale() * scale;
        int state = size * STATE;
        states[state] = remaining - 1;
        states[state + 1] = PathHash.child(hash, child.index());
        states[state + 2] = heading;
        size++;
    }

    private void drawForked(double x, double y, double dx, double dy, double scale, int hash, int colour) {
        if (scale < roofedScale) {
            sink.bar(x, y, dx, dy, roofedElongation, colour);
            return;
        }
        double[] roof = PathHash.heads(hash) ? flippedRoof : straightRoof;
        for (int corner = 0; corner < 6; corner++) {
            boolean onRoof = corner == 3 || corner == 4;
            double across = onRoof ? roof[2 * corner - 6] : corner == 1 || corner == 2 ? 1 : 0;
            double up = onRoof ? roof[2 * corner - 5] : corner < 2 ? 0 : rule.elongation;
            outline[2 * corner] = x + across * dx - up * dy;
            outline[2 * corner + 1] = y + across * dy + up * dx;
        }
        sink.polygon(outline, 6, colour);
    }
}
