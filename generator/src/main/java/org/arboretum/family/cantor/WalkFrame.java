package org.arboretum.family.cantor;

import org.jspecify.annotations.Nullable;

/** Where one branch stands in the tree, and how far a walk has got along it. Frames are reused, one for each depth, and so hold their affine map in fields of their own. */
final class WalkFrame {
    final @Nullable WalkFrame parent;
    Branch branch;
    double x;
    double y;

    /** What a step across the branch adds, and what a step up it adds. */
    double acrossX = 1;

    double acrossY;
    double upX;
    double upY = 1;

    /** How many of the branch's levels are large enough to draw. */
    int levels;

    /** How many runs of pieces the spine is drawn in. */
    int sections;

    /** The level of offshoots being drawn, or −1 for the spine. */
    int level;

    /** The next offshoot of that level, or the next piece of the spine. */
    int next;

    private @Nullable WalkFrame child;

    WalkFrame(@Nullable WalkFrame parent, Branch branch) {
        this.parent = parent;
        this.branch = branch;
    }

    /** Places the next offshoot of the current level. */
    WalkFrame nextOffshoot() {
        Branch offshoot = branch.offshoots[level];
        if (child == null) {
            child = new WalkFrame(this, offshoot);
        }
        Piece piece = branch.spine.below(level, next++);
        double ratio = offshoot.scale / branch.scale;
        double dx = piece.offshootDx * ratio;
        double dy = piece.offshootDy * ratio;
        int mirror = branch.mirror(level);
        child.branch = offshoot;
        child.x = xOf(piece.offshootX, piece.offshootY);
        child.y = yOf(piece.offshootX, piece.offshootY);
        child.acrossX = mirror * (dx * acrossX + dy * upX);
        child.acrossY = mirror * (dx * acrossY + dy * upY);
        child.upX = dx * upX - dy * acrossX;
        child.upY = dx * upY - dy * acrossY;
        return child;
    }

    double xOf(double across, double up) {
        return x + across * acrossX + up * upX;
    }

    double yOf(double across, double up) {
        return y + across * acrossY + up * upY;
    }
}
