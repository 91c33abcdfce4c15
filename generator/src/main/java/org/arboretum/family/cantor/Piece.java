package org.arboretum.family.cantor;

import org.arboretum.geometry.Affine;

/**
 * One trapezoid of a branch of length 1, with the fork triangle on its top. The last piece comes to a point, and
 * its triangle has no size.
 */
final class Piece {
    /** The corners x0, y0, x1, y1, … anticlockwise: base left, base right, top right, apex, top left. */
    final double[] corners = new double[10];

    /** The middle of the base. */
    final double x;

    final double y;

    /** The unit vector along the base, from left to right. */
    final double dx;

    final double dy;

    /** The base's width, relative to the gradient. */
    final double width;

    final double logWidth;

    /** The middle of the triangle's side a, and the unit vector along it. */
    double offshootX;

    double offshootY;
    double offshootDx;
    double offshootDy;

    private final Affine frame;

    Piece(double x, double y, double dx, double dy, double width) {
        this.x = x;
        this.y = y;
        this.dx = dx;
        this.dy = dy;
        this.width = width;
        logWidth = Math.log(width);
        frame = Affine.similarity(x, y, dx, dy);
    }

    /**
     * Finishes this piece, adds its weight to the mass, and starts the one above.
     *
     * @param side 1 for an offshoot on the left, −1 for one on the right
     */
    Piece endIn(Fork fork, int side, double length, double gradient, Mass mass) {
        double half = gradient * fork.m() / 2;
        double apexAcross = side * (gradient * fork.a() * fork.cos() - half);
        double apexUp = length + gradient * fork.a() * fork.sin();
        setCorner(0, -gradient * width / 2, 0);
        setCorner(1, gradient * width / 2, 0);
        setCorner(2, half, length);
        setCorner(3, apexAcross, apexUp);
        setCorner(4, -half, length);

        double rise = length * (width + 2 * fork.m()) / (3 * (width + fork.m()));
        mass.add(length * (width + fork.m()) / 2, frame.xOf(0, rise), frame.yOf(0, rise), logWidth);
        double up = (2 * length + apexUp) / 3;
        mass.add(
                fork.m() * (apexUp - length) / 2,
                frame.xOf(apexAcross / 3, up),
                frame.yOf(apexAcross / 3, up),
                logWidth);

        double middleUp = (length + apexUp) / 2;
        offshootX = frame.xOf((apexAcross - side * half) / 2, middleUp);
        offshootY = frame.yOf((apexAcross - side * half) / 2, middleUp);
        offshootDx = fork.cos() * dx - side * fork.sin() * dy;
        offshootDy = fork.cos() * dy + side * fork.sin() * dx;

        double cos = (fork.m() - fork.a() * fork.cos()) / fork.u();
        double sin = -side * fork.a() * fork.sin() / fork.u();
        double across = (apexAcross + side * half) / 2;
        return new Piece(
                frame.xOf(across, middleUp),
                frame.yOf(across, middleUp),
                cos * dx - sin * dy,
                cos * dy + sin * dx,
                fork.u());
    }

    private void setCorner(int corner, double across, double up) {
        corners[2 * corner] = frame.xOf(across, up);
        corners[2 * corner + 1] = frame.yOf(across, up);
    }
}
