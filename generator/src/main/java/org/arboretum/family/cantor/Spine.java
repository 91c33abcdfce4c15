package org.arboretum.family.cantor;

/**
 * A branch of length 1 without its offshoots, standing on the origin with its middle offshoot to the left. Every
 * branch that is halved as many times has this spine, scaled and perhaps mirrored.
 */
final class Spine {
    private static final Fork TIP = new Fork(0, 0, 1, 1, 0);

    final int levels;
    final Piece[] pieces;
    final Mass mass = new Mass();
    final Disc boundingDisc = new Disc();

    /** Takes the forks of a branch with at least this many levels, since finer forks leave the coarser unchanged. */
    Spine(Proportions proportions, Fork[] forks, int levels) {
        this.levels = levels;
        pieces = new Piece[1 << levels];
        double length = Math.pow(proportions.halfScale(), levels);
        Piece piece = new Piece(0, 0, 1, 0, 1);
        for (int above = 1; above <= pieces.length; above++) {
            pieces[above - 1] = piece;
            Fork fork = above < pieces.length ? forks[above * (forks.length >> levels)] : TIP;
            int level = levels - 1 - Integer.numberOfTrailingZeros(above);
            Piece next = piece.endIn(fork, side(level), length, proportions.gradient(), mass);
            for (int i = 0; i < piece.corners.length; i += 2) {
                boundingDisc.include(piece.corners[i], piece.corners[i + 1], 0);
            }
            piece = next;
        }
    }

    /** 1 where the offshoots of a level go left, and −1 where they go right. The middle fork is level 0. */
    static int side(int level) {
        return level % 2 == 0 ? 1 : -1;
    }

    /** The piece that carries one of a level's 2^level forks, counted from the base. */
    Piece below(int level, int fork) {
        return pieces[((2 * fork + 1) << (levels - 1 - level)) - 1];
    }
}
