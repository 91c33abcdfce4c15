package org.arboretum.geometry;

/**
 * An affine map of the plane: (u, v) goes to (x, y) + u · (ux, uy) + v · (vx, vy). For a picture, u counts its columns
 * and v its rows.
 */
public record Affine(double x, double y, double ux, double uy, double vx, double vy) {
    public static final Affine IDENTITY = scaling(0, 0, 1);

    /** Scales, and moves the origin to (x, y). */
    public static Affine scaling(double x, double y, double scale) {
        return new Affine(x, y, scale, 0, 0, scale);
    }

    /** Turns and scales so that the step (1, 0) becomes (dx, dy), and moves the origin to (x, y). */
    public static Affine similarity(double x, double y, double dx, double dy) {
        return new Affine(x, y, dx, dy, -dy, dx);
    }

    /** Mirrors u if asked, scales, turns from the x axis towards the y axis, and moves the origin to (x, y). */
    public static Affine turning(double x, double y, double scale, double degrees, boolean mirrored) {
        double cos = scale * Math.cos(degrees * Math.PI / 180);
        double sin = scale * Math.sin(degrees * Math.PI / 180);
        return new Affine(x, y, mirrored ? -cos : cos, mirrored ? -sin : sin, -sin, cos);
    }

    public double xOf(double u, double v) {
        return x + u * ux + v * vx;
    }

    public double yOf(double u, double v) {
        return y + u * uy + v * vy;
    }

    /** The map that applies {@code first}, and then this one. */
    public Affine after(Affine first) {
        return new Affine(
                xOf(first.x, first.y),
                yOf(first.x, first.y),
                first.ux * ux + first.uy * vx,
                first.ux * uy + first.uy * vy,
                first.vx * ux + first.vy * vx,
                first.vx * uy + first.vy * vy);
    }

    public Affine inverse() {
        double determinant = determinant();
        return new Affine(0, 0, vy / determinant, -uy / determinant, -vx / determinant, ux / determinant)
                .after(scaling(-x, -y, 1));
    }

    /** The least upright box that holds the image of a box. */
    public Box boundsOf(Box box) {
        double centreX = xOf((box.x0() + box.x1()) / 2, (box.y0() + box.y1()) / 2);
        double centreY = yOf((box.x0() + box.x1()) / 2, (box.y0() + box.y1()) / 2);
        double halfWidth = (box.width() * Math.abs(ux) + box.height() * Math.abs(vx)) / 2;
        double halfHeight = (box.width() * Math.abs(uy) + box.height() * Math.abs(vy)) / 2;
        return new Box(centreX - halfWidth, centreY - halfHeight, centreX + halfWidth, centreY + halfHeight);
    }

    /** How much it enlarges lengths, on the geometric mean. */
    public double scale() {
        return Math.sqrt(Math.abs(determinant()));
    }

    boolean mirrors() {
        return determinant() < 0;
    }

    private double determinant() {
        return ux * vy - uy * vx;
    }
}
