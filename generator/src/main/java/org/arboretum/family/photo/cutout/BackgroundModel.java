package org.arboretum.family.photo.cutout;

import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;

/**
 * The colour that a picture's background has, or would have, at every point: a cubic surface for each channel. It
 * starts as the border's median colour, and is fitted again and again to the pixels that lie near it.
 */
final class BackgroundModel {
    private static final int GRID = 64;
    private static final int TERMS = 10;
    private static final int ROUNDS = 12;

    /** How far the background's own pixels typically are from the surface, of 255. */
    final int noise;

    /** The share of the picture's border that lies near the surface. */
    final double borderShare;

    /** How far apart the background's colours are, from one corner to another. */
    final int range;

    private final double[][] channels = new double[3][TERMS];

    BackgroundModel(Bitmap picture) {
        int[] colours = new int[GRID * GRID];
        double[][] terms = new double[colours.length][];
        boolean[] border = new boolean[colours.length];
        for (int i = 0; i < colours.length; i++) {
            int column = i % GRID;
            int row = i / GRID;
            double x = (column + 0.5) / GRID;
            double y = (row + 0.5) / GRID;
            colours[i] = picture.at((int) (x * picture.width()), (int) (y * picture.height()));
            terms[i] = terms(2 * x - 1, 2 * y - 1);
            border[i] = Math.min(Math.min(column, row), GRID - 1 - Math.max(column, row)) < 3;
        }
        int[] values = new int[colours.length];
        for (int channel = 0; channel < 3; channel++) {
            for (int i = 0; i < colours.length; i++) {
                values[i] = channel(colours[i], channel);
            }
            channels[channel][0] = median(values, border);
        }
        boolean[] near = new boolean[colours.length];
        int typical = 0;
        for (int round = 0; round <= ROUNDS; round++) {
            for (int i = 0; i < colours.length; i++) {
                values[i] = distance(colours[i], colour(terms[i]));
            }
            typical = median(values, border);
            for (int i = 0; i < colours.length; i++) {
                near[i] = values[i] <= 2.5 * typical + 3 && (border[i] || round > 3);
            }
            if (round < ROUNDS) {
                fit(colours, terms, near, round < 2 ? 3 : round < 6 ? 6 : TERMS);
            }
        }
        noise = typical;
        double agreeing = 0;
        int count = 0;
        for (int i = 0; i < colours.length; i++) {
            count += border[i] ? 1 : 0;
            agreeing += border[i] && values[i] <= 24 ? 1 : 0;
        }
        borderShare = agreeing / count;
        range = range();
    }

    private int range() {
        int widest = 0;
        for (int pair = 0; pair < 81; pair++) {
            widest = Math.max(widest, distance(ninth(pair / 9), ninth(pair % 9)));
        }
        return widest;
    }

    /** The colour in one of three by three parts of the picture. */
    private int ninth(int part) {
        int row = part / 3;
        return colour(terms(0.8 * (part % 3 - 1), 0.8 * (row - 1)));
    }

    /** The surface's colours along one row of a picture. It changes slowly, so each serves a few pixels. */
    void fillRow(int[] colours, int row, int height) {
        double[] terms = new double[TERMS];
        for (int column = 0; column < colours.length; column++) {
            colours[column] = column % 8 != 0
                    ? colours[column - 1]
                    : colour(fill(terms, (2.0 * column + 8) / colours.length - 1, (2.0 * row + 1) / height - 1));
        }
    }

    /** From 0 to 255. A change of hue counts for most, and being darker for least, since that may be only a shadow. */
    static int distance(int colour, int other) {
        int red = Colours.red(colour) - Colours.red(other);
        int green = Colours.green(colour) - Colours.green(other);
        int blue = Colours.blue(colour) - Colours.blue(other);
        int sum = red + green + blue;
        double shadow = sum * sum * (sum < 0 ? 2 / 9.0 : 1 / 9.0);
        return Math.min(255, (int) Math.sqrt(red * red + green * green + blue * blue - shadow));
    }

    private int colour(double[] terms) {
        return Colours.rgb(dot(channels[0], terms), dot(channels[1], terms), dot(channels[2], terms));
    }

    /** Least squares over the near pixels with the first so many terms, by Gauss-Jordan elimination. */
    private void fit(int[] colours, double[][] terms, boolean[] near, int count) {
        double[][] rows = new double[count][count + 3];
        for (int row = 0; row < count; row++) {
            // Keeps the system solvable, and the surface calm where no background shows.
            rows[row][row] = row == 0 ? 1e-6 : 0.05;
            for (int i = 0; i < colours.length; i++) {
                for (int column = 0; near[i] && column < count + 3; column++) {
                    rows[row][column] +=
                            terms[i][row] * (column < count ? terms[i][column] : channel(colours[i], column - count));
                }
            }
        }
        for (int pivot = 0; pivot < count; pivot++) {
            for (int row = 0; row < count; row++) {
                double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
                for (int column = 0; column < count + 3; column++) {
                    rows[row][column] -= factor * rows[pivot][column];
                }
            }
        }
        for (int i = 0; i < 3 * count; i++) {
            channels[i % 3][i / 3] = rows[i / 3][count + i % 3] / rows[i / 3][i / 3];
        }
    }

    private static int median(int[] values, boolean[] wanted) {
        int[] chosen = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            chosen[count] = values[i];
            count += wanted[i] ? 1 : 0;
        }
        return ScalarField.quantile(chosen, count, 0.5);
    }

    private static double[] terms(double x, double y) {
        return fill(new double[TERMS], x, y);
    }

    private static double[] fill(double[] terms, double x, double y) {
        terms[0] = 1;
        terms[1] = x;
        terms[2] = y;
        terms[3] = x * x;
        terms[4] = x * y;
        terms[5] = y * y;
        terms[6] = x * x * x;
        terms[7] = x * x * y;
        terms[8] = x * y * y;
        terms[9] = y * y * y;
        return terms;
    }

    private static double dot(double[] weights, double[] terms) {
        double sum = 0;
        for (int term = 0; term < TERMS; term++) {
            sum += weights[term] * terms[term];
        }
        return sum;
    }

    private static int channel(int colour, int channel) {
        return (colour >> (16 - 8 * channel)) & 0xff;
    }
}
