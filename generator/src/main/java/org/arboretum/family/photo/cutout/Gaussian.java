package org.arboretum.family.photo.cutout;

/** One cluster of colours. It is given its samples, then settled, and then asked. */
final class Gaussian {
    /** The variance that noise and rounding give any colour. */
    private static final double NOISE = 2.5;

    double weight;
    int weightCost;

    private final double[] mean = new double[3];

    /** Three by three, in rows. */
    private final double[] covariance = new double[9];

    private final double[] inverse = new double[9];
    private double[] longestAxis = {1, 0.9, 0.7};
    private int peakCost;

    private static int channel(int colour, int channel) {
        return colour >> (16 - 8 * channel) & 0xff;
    }

    void add(int colour, double times) {
        weight += times;
        for (int i = 0; i < 3; i++) {
            double value = times * channel(colour, i);
            mean[i] += value;
            for (int j = 0; j < 3; j++) {
                covariance[3 * i + j] += value * channel(colour, j);
            }
        }
    }

    /** Turns the sums into a distribution, stretched towards black and away from it by a share of its colour. */
    void settle(double light) {
        double count = Math.max(1, weight);
        for (int i = 0; i < 3; i++) {
            mean[i] /= count;
        }
        for (int i = 0; i < 9; i++) {
            covariance[i] = covariance[i] / count
                    - (1 - light * light) * mean[i / 3] * mean[i % 3]
                    + (i % 4 == 0 ? NOISE + 100 * light : 0);
        }
        double determinant = cofactor(0) * covariance[0] + cofactor(1) * covariance[1] + cofactor(2) * covariance[2];
        for (int i = 0; i < 9; i++) {
            inverse[i] = cofactor(i) / determinant;
        }
        // 248 is (2 pi) cubed.
        peakCost = ColourModel.costOf(1 / Math.sqrt(248 * determinant));
        weightCost = ColourModel.costOf(weight);
        for (int round = 0; round < 6; round++) {
            double[] stretched = new double[3];
            for (int i = 0; i < 9; i++) {
                stretched[i / 3] += covariance[i] * longestAxis[i % 3];
            }
            longestAxis = stretched;
        }
    }

    private double cofactor(int i) {
        int row = (i / 3 + 1) % 3 * 3;
        int nextRow = (row + 3) % 9;
        int column = (i + 1) % 3;
        int nextColumn = (i + 2) % 3;
        return covariance[row + column] * covariance[nextRow + nextColumn]
                - covariance[row + nextColumn] * covariance[nextRow + column];
    }

    /** How much there is to gain by splitting it. A small cluster counts too, since a shadow may be one. */
    double scatter() {
        return (covariance[0] + covariance[4] + covariance[8] - 3 * NOISE) * Math.sqrt(weight);
    }

    /** On which side of the mean a colour lies, along the longest axis. */
    boolean isBeyond(int colour) {
        double along = 0;
        for (int i = 0; i < 3; i++) {
            along += longestAxis[i] * (channel(colour, i) - mean[i]);
        }
        return along > 0;
    }

    int cost(int colour) {
        double red = channel(colour, 0) - mean[0];
        double green = channel(colour, 1) - mean[1];
        double blue = channel(colour, 2) - mean[2];
        double square = red * (inverse[0] * red + 2 * (inverse[1] * green + inverse[2] * blue))
                + green * (inverse[4] * green + 2 * inverse[5] * blue)
                + blue * inverse[8] * blue;
        return peakCost + (int) (ColourModel.NAT / 2.0 * square);
    }
}
