package org.arboretum.site.classifier;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bilinear resizing whose tent widens as the picture shrinks, so that thin branches fade and never vanish. Pillow
 * and torchvision resize this way, and the JDK does not.
 */
final class Resampling {
    private Resampling() {}

    /** @param plane one channel, row by row, {@code from} values wide */
    static float[] stretch(float[] plane, int from, int width, int height) {
        int rows = plane.length / from;
        return from == width && rows == height ? plane : turned(turned(plane, from, width), rows, height);
    }

    /** The mean of the plane over each cell of a grid that covers it. A pixel that an edge crosses is shared. */
    static float[] cellMeans(float[] plane, int from, int columns, int rows) {
        return meansTurned(meansTurned(plane, from, columns), plane.length / from, rows);
    }

    private static float[] meansTurned(float[] plane, int from, int to) {
        int rows = plane.length / from;
        double step = (double) from / to;
        float[] turned = new float[rows * to];
        for (int column = 0; column < to; column++) {
            double start = column * step;
            for (int source = (int) start; source < Math.min(from, start + step); source++) {
                double share = (Math.min(source + 1, start + step) - Math.max(source, start)) / step;
                for (int row = 0; row < rows; row++) {
                    turned[column * rows + row] += (float) (share * plane[row * from + source]);
                }
            }
        }
        return turned;
    }

    /** Resizes each row and lays it down as a column, so that a second pass does the other direction. */
    private static float[] turned(float[] plane, int from, int to) {
        int rows = plane.length / from;
        double step = (double) from / to;
        double radius = Math.max(1, step);
        float[] turned = new float[rows * to];
        for (int column = 0; column < to; column++) {
            double centre = (column + 0.5) * step - 0.5;
            int first = Math.max(0, (int) Math.ceil(centre - radius));
            double[] weights = IntStream.rangeClosed(first, Math.min(from - 1, (int) Math.floor(centre + radius)))
                    .mapToDouble(source -> 1 - Math.abs(source - centre) / radius)
                    .toArray();
            double total = Arrays.stream(weights).sum();
            for (int row = 0; row < rows; row++) {
                double sum = 0;
                for (int i = 0; i < weights.length; i++) {
                    sum += weights[i] * plane[row * from + first + i];
                }
                turned[column * rows + row] = (float) (sum / total);
            }
        }
        return turned;
    }
}
