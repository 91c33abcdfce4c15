package org.arboretum.mesh;

/** A solid, known by its signed distance. */
public interface Solid {
    /** Negative inside. It changes by at most 1 for a step of 1, so it may understate a distance but never overstate it. */
    double distance(double x, double y, double z);

    /** A coin that lies on the plane z = 0 and goes on below it, with its upper edge rounded. */
    static Solid disc(double centreX, double centreY, double radius, double thickness) {
        double rounding = Math.min(thickness, radius) / 2;
        return (x, y, z) -> {
            double out = Math.sqrt((x - centreX) * (x - centreX) + (y - centreY) * (y - centreY)) - radius + rounding;
            double up = z - thickness + rounding;
            return (out > 0 && up > 0 ? Math.sqrt(out * out + up * up) : Math.max(out, up)) - rounding;
        };
    }
}
