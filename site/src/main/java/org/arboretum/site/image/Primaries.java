package org.arboretum.site.image;

import java.util.Arrays;

/** The chromaticities of a colour space's red, green, blue and white. */
final class Primaries {
    static final Primaries SRGB = new Primaries(0.64, 0.33, 0.3, 0.6, 0.15, 0.06, 0.3127, 0.329);

    /** From CIE XYZ to the responses that Bradford's adaptation scales. */
    private static final Matrix CONES =
            new Matrix(0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296);

    private final double[] xy;

    /** The x and y of red, green, blue and white, in that order. */
    Primaries(double... xy) {
        this.xy = xy.clone();
    }

    /** From linear light in these primaries to linear sRGB. White stays white. */
    Matrix toSrgb() {
        return SRGB.toCones().inverse().times(toCones());
    }

    /** Scaled so that white gives 1, 1, 1. */
    private Matrix toCones() {
        Matrix corners = new Matrix(xy[0], xy[2], xy[4], xy[1], xy[3], xy[5], z(0), z(2), z(4));
        double[] white = {xy[6], xy[7], z(6)};
        Matrix toXyz = corners.times(Matrix.scaling(corners.inverse().apply(white)));
        double[] gains = Arrays.stream(CONES.apply(white)).map(cone -> 1 / cone).toArray();
        return Matrix.scaling(gains).times(CONES).times(toXyz);
    }

    private double z(int x) {
        return 1 - xy[x] - xy[x + 1];
    }
}
