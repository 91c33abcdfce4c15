package org.arboretum.family.window;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.ValidationException;
import org.arboretum.message.WindowMessages;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;

/**
 * One straight branch, and the piece of the window that it and its descendants fill.
 *
 * @param piece has the branch's start as its corner 0
 * @param chordEnd the far end of the chord that the branch runs along
 * @param share the piece's share of the window's area
 * @param children the left and the right one, or none
 */
record Branch(int depth, Polygon piece, Point end, Point chordEnd, double share, List<Branch> children) {
    /** The trunk of a window's tree. An area that equals the bound still forks, whichever way it was rounded. */
    static Branch fill(Polygon window, double areaBound, int mostDepth) {
        double tipShare = 1;
        while (tipShare >= areaBound * (1 - 1e-9)) {
            tipShare /= 2;
        }
        return grow(0, window, 1, tipShare, mostDepth, 1);
    }

    Point start() {
        return piece.corner(0);
    }

    boolean forks() {
        return !children.isEmpty();
    }

    Branch left() {
        return children.get(0);
    }

    Branch right() {
        return children.get(1);
    }

    /** Adds this branch and then its left and right subtrees. */
    void listInto(List<Branch> all) {
        all.add(this);
        for (Branch child : children) {
            child.listInto(all);
        }
    }

    /**
     * A piece is cut so that its sides hold whole numbers of tips, which keeps the tips' pieces alike in size. In a
     * convex outline that number is a power of two, so every cut is a halving.
     *
     * @param hand the side that gets the odd tip: 1 is left and −1 is right, so that the tree's halves mirror
     */
    private static Branch grow(int depth, Polygon piece, double share, double tipShare, int mostDepth, int hand) {
        int tips = (int) Math.ceil(share / tipShare - 1e-6);
        Cut cut = Cut.of(piece, tips < 2 ? 0.5 : 0.5 - 0.5 * hand * (tips % 2) / tips);
        if (cut == null) {
            throw new ValidationException(WindowMessages.passageTooNarrow());
        }
        Point fork = cut.fork();
        List<Branch> children = new ArrayList<>();
        if (tips > 1 && depth < mostDepth) {
            children.add(grow(depth + 1, cut.left(fork), share * (1 - cut.rightShare), tipShare, mostDepth, hand));
            children.add(grow(
                    depth + 1, cut.right(fork), share * cut.rightShare, tipShare, mostDepth, depth == 0 ? -1 : hand));
        }
        return new Branch(depth, piece, fork, cut.end, share, children);
    }
}
