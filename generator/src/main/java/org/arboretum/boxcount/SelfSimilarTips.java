package org.arboretum.boxcount;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Walk;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.SupportFunction;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tips;

/** The tips of a tree in which every branch carries scaled copies of itself. A branch's tip is its frame's origin. */
public final class SelfSimilarTips implements Tips {
    private static final int DIRECTIONS = 128;

    private final Affine trunk;
    private final int rootHash;
    private final List<Level> levels;
    private final double dimension;
    private final boolean onLine;

    /** For each level, a disc that holds the tips of a branch there, in the branch's frame: x, y, radius. */
    private final double[] discs;

    /**
     * Where the children of one level's branches lie in their parent's frame. The parent's path hash tosses the coin,
     * and a child's place in the list makes its own hash.
     */
    public record Level(List<Affine> heads, List<Affine> tails) {
        public Level(List<Affine> always) {
            this(always, always);
        }
    }

    /** The similarity dimension is NaN or infinite if the tree does not contract. */
    public SelfSimilarTips(Affine trunk, int rootHash, List<Level> levels, double dimension) {
        this.trunk = trunk;
        this.rootHash = rootHash;
        this.levels = levels;
        this.dimension = dimension;
        discs = new double[3 * (levels.size() + 1)];
        SupportFunction empty = new SupportFunction(DIRECTIONS);
        SupportFunction hull = empty.copy().include(0, 0);
        for (int level = levels.size() - 1; level >= 0; level--) {
            SupportFunction parent = empty.copy();
            Level children = levels.get(level);
            for (int i = 0; i < children.heads.size(); i++) {
                parent.include(hull, children.heads.get(i)).include(hull, children.tails.get(i));
            }
            hull = parent;
            enclose(hull, 3 * level);
        }
        onLine = hull.box().height() < 1e-3 * hull.box().width();
    }

    @Override
    public Walk walk(Sink sink) {
        List<Branch> waiting = new ArrayList<>();
        offer(sink, trunk, 0, rootHash, waiting);
        return steps -> {
            int step = 0;
            while (step < steps && !waiting.isEmpty()) {
                Branch branch = waiting.remove(waiting.size() - 1);
                Level level = levels.get(branch.level);
                List<Affine> children = PathHash.heads(branch.hash) ? level.heads : level.tails;
                for (int i = 0; i < children.size(); i++) {
                    Affine frame = branch.frame.after(children.get(i));
                    offer(sink, frame, branch.level + 1, PathHash.child(branch.hash, i), waiting);
                }
                step += children.size();
            }
            return waiting.isEmpty();
        };
    }

    /** A copy of scale s holds s^D of the boxes, so that is its weight in the mean scale. */
    @Override
    public double ungrownShare() {
        if (Double.isNaN(dimension) || Double.isInfinite(dimension)) {
            return Double.POSITIVE_INFINITY;
        }
        double share = 1;
        for (Level level : levels) {
            double weights = 0;
            double scales = 0;
            for (Affine child : level.heads) {
                double weight = Math.pow(child.scale(), dimension);
                weights += weight;
                scales += weight * child.scale();
            }
            share *= scales / weights;
        }
        // On a line, copies that overlap fill one another's gaps, and only the tips' own spacing is left.
        return onLine && dimension > 1 ? Math.pow(share, dimension) : share;
    }

    private record Branch(Affine frame, int level, int hash) {}

    private void offer(Sink sink, Affine frame, int level, int hash, List<Branch> waiting) {
        double x = discs[3 * level];
        double y = discs[3 * level + 1];
        if (sink.opens(frame.xOf(x, y), frame.yOf(x, y), frame.scale() * discs[3 * level + 2])
                && level < levels.size()) {
            waiting.add(new Branch(frame, level, hash));
        }
    }

    private void enclose(SupportFunction hull, int at) {
        Box box = hull.box();
        double x = (box.x0() + box.x1()) / 2;
        double y = (box.y0() + box.y1()) / 2;
        double reach = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            double angle = 2 * Math.PI * i / DIRECTIONS;
            reach = Math.max(reach, hull.at(i) - x * Math.cos(angle) - y * Math.sin(angle));
        }
        discs[at] = x;
        discs[at + 1] = y;
        discs[at + 2] = reach / Math.cos(Math.PI / DIRECTIONS);
    }
}
