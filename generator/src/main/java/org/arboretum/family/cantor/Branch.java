package org.arboretum.family.cantor;

/**
 * All the branches of one size, each a spine with smaller branches on it. A branch is k^i · c^(j/p) long for whole i
 * and j, so a tree of billions of forks has only hundreds of sizes. All but {@link #scale} is for a length of 1.
 */
final class Branch {
    final Spine spine;

    /** The length, where the trunk's is 1. It is also the base width over the gradient. */
    final double scale;

    final double logScale;

    /** The branch that stands on each fork of a level. */
    final Branch[] offshoots;

    /** For each level, the area of its offshoots and all the finer ones, over that of its own. */
    final double[] areaWithFiner;

    final Mass mass = new Mass();
    final Disc boundingDisc = new Disc();

    /** How many fork triangles there are, offshoots included. It is exact up to 2^53. */
    final double forks;

    private final boolean curly;

    private Branch(Spine spine, double logScale, Branch[] offshoots, boolean curly) {
        this.spine = spine;
        this.logScale = logScale;
        this.offshoots = offshoots;
        this.curly = curly;
        scale = Math.exp(logScale);
        mass.add(spine.mass.area, spine.mass.x, spine.mass.y, spine.mass.logWidth);
        areaWithFiner = new double[spine.levels];
        double count = 0;
        double finer = 0;
        for (int level = spine.levels - 1; level >= 0; level--) {
            double area = weigh(level);
            finer += area;
            areaWithFiner[level] = finer / area;
            count += (1 << level) * (1 + offshoots[level].forks);
        }
        forks = count;
        for (int level = 0; level < spine.levels; level++) {
            enclose(level);
        }
        boundingDisc.include(spine.boundingDisc.x, spine.boundingDisc.y, spine.boundingDisc.radius);
    }

    /** The whole tree. Sizes are built from the smallest up, a row for each j. */
    static Branch trunk(Proportions proportions, int splits, boolean curly) {
        Fork[] forks = Fork.along(proportions, splits);
        Spine[] spines = new Spine[splits + 1];
        for (int levels = 0; levels <= splits; levels++) {
            spines[levels] = new Spine(proportions, forks, levels);
        }
        double logHalf = Math.log(proportions.halfScale());
        double logOffshoot = Math.log(proportions.offshootScale());
        Branch[] smaller = new Branch[0];
        for (int j = (int) Math.ceil(splits * logHalf / logOffshoot); j >= 0; j--) {
            Branch[] row = new Branch[j == 0 ? 1 : splits];
            for (int i = 0; i < row.length; i++) {
                double logScale = i * logHalf + j * logOffshoot;
                int levels = (int) Math.max(0, Math.ceil(splits - (logScale - Proportions.SLACK) / logHalf));
                Branch[] offshoots = new Branch[levels];
                System.arraycopy(smaller, Math.min(i, smaller.length), offshoots, 0, levels);
                row[i] = new Branch(spines[levels], logScale, offshoots, curly);
            }
            smaller = row;
        }
        return smaller[0];
    }

    /** −1 where the offshoots of a level are mirror images, and 1 where they are not. */
    int mirror(int level) {
        return curly ? Spine.side(level) : -Spine.side(level);
    }

    /** Adds a level's offshoots to the mass, and gives their area. */
    private double weigh(int level) {
        Branch offshoot = offshoots[level];
        double ratio = offshoot.scale / scale;
        double area = offshoot.mass.area * ratio * ratio;
        double across = offshoot.mass.x * ratio * mirror(level);
        double up = offshoot.mass.y * ratio;
        for (int fork = 0; fork < 1 << level; fork++) {
            Piece piece = spine.below(level, fork);
            mass.add(
                    area,
                    piece.offshootX + across * piece.offshootDx - up * piece.offshootDy,
                    piece.offshootY + across * piece.offshootDy + up * piece.offshootDx,
                    offshoot.mass.logWidth + offshoot.logScale - logScale);
        }
        return area * (1 << level);
    }

    private void enclose(int level) {
        Branch offshoot = offshoots[level];
        double ratio = offshoot.scale / scale;
        double across = offshoot.boundingDisc.x * ratio * mirror(level);
        double up = offshoot.boundingDisc.y * ratio;
        for (int fork = 0; fork < 1 << level; fork++) {
            Piece piece = spine.below(level, fork);
            boundingDisc.include(
                    piece.offshootX + across * piece.offshootDx - up * piece.offshootDy,
                    piece.offshootY + across * piece.offshootDy + up * piece.offshootDx,
                    offshoot.boundingDisc.radius * ratio);
        }
    }
}
