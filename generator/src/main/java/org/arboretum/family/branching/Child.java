package org.arboretum.family.branching;

import org.arboretum.geometry.Affine;

/**
 * Where a child stands in its parent's frame, in which the parent is the rectangle (0, 0)–(1, e).
 *
 * @param x where the child's bottom-left corner is; its y is {@code y}
 * @param dx the child's base runs from that corner along (dx, dy)
 * @param turn in radians, anticlockwise
 * @param index 0 for the larger child and 1 for the smaller, which is how path hashes are made
 */
record Child(double x, double y, double dx, double dy, double scale, double turn, int index) {
    /** Hinged on the parent's top-left corner, and turned anticlockwise. */
    static Child left(double elongation, double scale, double turn, int index) {
        return new Child(0, elongation, scale * Math.cos(turn), scale * Math.sin(turn), scale, turn, index);
    }

    /** Hinged on the parent's top-right corner, and turned clockwise. */
    static Child right(double elongation, double scale, double turn, int index) {
        double dx = scale * Math.cos(turn);
        double dy = -scale * Math.sin(turn);
        return new Child(1 - dx, elongation - dy, dx, dy, scale, -turn, index);
    }

    /** From the child's frame to the parent's. */
    Affine frame() {
        return Affine.similarity(x, y, dx, dy);
    }
}
