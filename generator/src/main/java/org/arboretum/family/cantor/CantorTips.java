package org.arboretum.family.cantor;

import org.arboretum.draw.Walk;
import org.arboretum.tree.Tips;
import org.jspecify.annotations.Nullable;

/** The points in which a tree's branches end: the trunk's, and every offshoot's. */
record CantorTips(Branch trunk, double ungrownShare) implements Tips {
    @Override
    public Walk walk(Sink sink) {
        return new TipWalk(trunk, sink);
    }

    private static final class TipWalk implements Walk {
        private final Sink sink;
        private @Nullable WalkFrame frame;

        TipWalk(Branch trunk, Sink sink) {
            this.sink = sink;
            enter(new WalkFrame(null, trunk));
        }

        @Override
        public boolean advance(int steps) {
            for (int step = 0; step < steps && frame != null; step++) {
                WalkFrame current = frame;
                if (current.level == current.branch.offshoots.length) {
                    frame = current.parent;
                } else if (current.next == 1 << current.level) {
                    current.level++;
                    current.next = 0;
                } else {
                    enter(current.nextOffshoot());
                }
            }
            return frame == null;
        }

        private void enter(WalkFrame placed) {
            Branch branch = placed.branch;
            Disc disc = branch.boundingDisc;
            if (sink.opens(placed.xOf(disc.x, disc.y), placed.yOf(disc.x, disc.y), branch.scale * disc.radius)) {
                double[] end = branch.spine.pieces[branch.spine.pieces.length - 1].corners;
                sink.opens(placed.xOf(end[6], end[7]), placed.yOf(end[6], end[7]), 0);
                placed.level = 0;
                placed.next = 0;
                frame = placed;
            }
        }
    }
}
