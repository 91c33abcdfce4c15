package org.arboretum.family.photo.cutout;

/**
 * Parts a grid of pixels into subject and background at the least cost, by the maximum flow of Yuri Boykov and Vladimir
 * Kolmogorov, "An Experimental Comparison of Min-Cut/Max-Flow Algorithms for Energy Minimization in Vision".
 *
 * <p>Two trees of unsaturated links grow, from the subject's pixels and from the background's. Where they meet, flow is
 * pushed along the path, and the pixels that this cuts off look for new parents. Costs are whole numbers, so the cut is
 * the same on every platform.
 */
final class MinCut {
    /** Each pixel has eight links. Link {@code side ^ 1} of the neighbour leads back. */
    static final int SIDES = 8;

    private static final byte TERMINAL = 8;
    private static final byte ORPHAN = 9;
    private static final int FAR = 1 << 30;

    private final int[] steps;
    private final int[] excess;
    private final short[] capacities;

    /** 1 in the subject's tree, -1 in the background's, and 0 in neither. */
    private final byte[] trees;

    private final byte[] parents;

    /** A pixel's depth in its tree is known to be right as of its stamp. */
    private final int[] stamps;

    private final int[] depths;
    private final PixelQueue active;
    private final PixelQueue orphans;
    private int time;

    /**
     * Both arrays are used up.
     *
     * @param excess how much more each pixel costs as background than as subject
     * @param capacities the cost of parting each pixel from its neighbours, in the order of {@link #steps}; the same
     *     both ways, and 0 past the grid's edges
     */
    MinCut(int width, int[] excess, short[] capacities) {
        this.excess = excess;
        this.capacities = capacities;
        steps = steps(width);
        trees = new byte[excess.length];
        parents = new byte[excess.length];
        stamps = new int[excess.length];
        depths = new int[excess.length];
        active = new PixelQueue(excess.length);
        orphans = new PixelQueue(excess.length);
    }

    /** From a pixel to its neighbours: four beside it, and then four diagonal ones. */
    static int[] steps(int width) {
        return new int[] {1, -1, width, -width, width + 1, -width - 1, width - 1, 1 - width};
    }

    /** 1 for each pixel of the subject, and 0 for the rest. Of equally cheap subjects it gives the smallest. */
    int[] subject() {
        for (int at = 0; at < excess.length; at++) {
            if (excess[at] != 0) {
                trees[at] = (byte) (excess[at] > 0 ? 1 : -1);
                parents[at] = TERMINAL;
                active.add(at);
            }
        }
        while (!active.isEmpty()) {
            grow(active.remove());
        }
        int[] subject = new int[excess.length];
        for (int at = 0; at < subject.length; at++) {
            subject[at] = trees[at] > 0 ? 1 : 0;
        }
        return subject;
    }

    /** The neighbour on a side, or the pixel itself past the first or the last. */
    private int beside(int at, int side) {
        int next = at + steps[side];
        return next >= 0 && next < excess.length ? next : at;
    }

    /** The link that carries a tree's flow between a parent and its child on a side. */
    private int link(int tree, int parent, int side) {
        return tree > 0 ? parent * SIDES + side : (parent + steps[side]) * SIDES + (side ^ 1);
    }

    private void grow(int at) {
        for (int side = 0; side < SIDES && trees[at] != 0; side++) {
            int tree = trees[at];
            int next = beside(at, side);
            if (trees[next] == tree || capacities[link(tree, at, side)] == 0) {
                continue;
            }
            if (trees[next] == 0) {
                trees[next] = (byte) tree;
                parents[next] = (byte) (side ^ 1);
                stamps[next] = stamps[at];
                depths[next] = depths[at] + 1;
                active.add(next);
            } else {
                int bridge = link(tree, at, side);
                int flow = Math.min(capacities[bridge], Math.min(bottleneck(at), bottleneck(next)));
                send(bridge, flow);
                push(at, flow);
                push(next, flow);
                time++;
                while (!orphans.isEmpty()) {
                    adopt(orphans.remove());
                }
                side = -1;
            }
        }
    }

    private int linkFromParent(int at) {
        return link(trees[at], at + steps[parents[at]], parents[at] ^ 1);
    }

    private int bottleneck(int from) {
        int least = FAR;
        int at = from;
        for (; parents[at] != TERMINAL; at += steps[parents[at]]) {
            least = Math.min(least, capacities[linkFromParent(at)]);
        }
        return Math.min(least, Math.abs(excess[at]));
    }

    private void send(int link, int flow) {
        int side = link & 7;
        int back = ((link >> 3) + steps[side]) * SIDES + (side ^ 1);
        capacities[link] = (short) (capacities[link] - flow);
        capacities[back] = (short) (capacities[back] + flow);
    }

    private void push(int from, int flow) {
        int at = from;
        while (parents[at] != TERMINAL) {
            int parent = at + steps[parents[at]];
            int link = linkFromParent(at);
            send(link, flow);
            if (capacities[link] == 0) {
                orphan(at);
            }
            at = parent;
        }
        excess[at] -= trees[at] * flow;
        if (excess[at] == 0) {
            orphan(at);
        }
    }

    private void orphan(int at) {
        parents[at] = ORPHAN;
        orphans.add(at);
    }

    /** Gives an orphan the parent that is nearest the root. With none it leaves its tree, and so may its children. */
    private void adopt(int at) {
        int tree = trees[at];
        int least = FAR;
        for (int side = 0; side < SIDES; side++) {
            int depth = canFeed(at, side) ? depth(at + steps[side]) : FAR;
            if (depth < least) {
                least = depth;
                parents[at] = (byte) side;
                stamps[at] = time;
                depths[at] = depth + 1;
            }
        }
        for (int side = 0; side < SIDES && least == FAR; side++) {
            int next = beside(at, side);
            if (canFeed(at, side)) {
                active.add(next);
            }
            if (trees[next] == tree && parents[next] == (side ^ 1)) {
                orphan(next);
            }
        }
        trees[at] = (byte) (least == FAR ? 0 : tree);
    }

    private boolean canFeed(int at, int side) {
        int next = beside(at, side);
        return next != at && trees[next] == trees[at] && capacities[link(trees[at], next, side ^ 1)] > 0;
    }

    /** The steps from a pixel to its root, or {@link #FAR} if it hangs from an orphan. */
    private int depth(int from) {
        int depth = 0;
        int at = from;
        for (; stamps[at] != time && parents[at] < TERMINAL; at += steps[parents[at]]) {
            depth++;
        }
        if (parents[at] == ORPHAN) {
            return FAR;
        }
        depth += parents[at] == TERMINAL ? 0 : depths[at];
        int left = depth;
        for (int on = from; on != at; on += steps[parents[on]]) {
            stamps[on] = time;
            depths[on] = left--;
        }
        return depth;
    }
}
