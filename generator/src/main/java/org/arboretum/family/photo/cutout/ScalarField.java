package org.arboretum.family.photo.cutout;

import java.util.List;

/** A number for each pixel of a picture. Whole numbers, so that every platform cuts out the same pixels. */
public final class ScalarField {
    final int width;
    final int height;
    public final int[] values;

    public ScalarField(int width, int height) {
        this(width, height, new int[width * height]);
    }

    ScalarField(int width, int height, int[] values) {
        this.width = width;
        this.height = height;
        this.values = values;
    }

    /** The means over squares that reach this far from each pixel. The edges count as going on outwards. */
    public ScalarField blurred(int radius) {
        return blurredAcross(radius).blurredDown(radius);
    }

    /**
     * Numbers the connected patches, from 1, of the pixels on one side of a level. Other pixels get 0.
     *
     * @param sizes is given each patch's count of pixels, after a 0
     */
    public int[] patches(int level, boolean above, List<Integer> sizes) {
        int[] labels = new int[values.length];
        int[] queue = new int[values.length];
        sizes.add(0);
        for (int start = 0; start < values.length; start++) {
            if (labels[start] == 0 && values[start] >= level == above) {
                int label = sizes.size();
                int count = 0;
                queue[count++] = start;
                labels[start] = label;
                for (int next = 0; next < count; next++) {
                    int from = queue[next];
                    int column = from % width;
                    for (int side = 0; side < 4; side++) {
                        int at = beside(from, column, side);
                        if (at >= 0 && labels[at] == 0 && values[at] >= level == above) {
                            labels[at] = label;
                            queue[count++] = at;
                        }
                    }
                }
                sizes.add(count);
            }
        }
        return labels;
    }

    /** The pixel on one of four sides of another, or -1 past the edge. */
    private int beside(int at, int column, int side) {
        return switch (side) {
            case 0 -> column == 0 ? -1 : at - 1;
            case 1 -> column == width - 1 ? -1 : at + 1;
            case 2 -> at < width ? -1 : at - width;
            default -> at + width < values.length ? at + width : -1;
        };
    }

    /** The value, of 0 to 255, that this share of the given values lies at or below. */
    public static int quantile(int[] values, int count, double share) {
        int[] counts = new int[256];
        for (int i = 0; i < count; i++) {
            counts[Math.min(255, values[i])]++;
        }
        int value = 0;
        for (int below = counts[0]; below < share * count; below += counts[value]) {
            value++;
        }
        return value;
    }

    private ScalarField blurredAcross(int radius) {
        ScalarField blurred = new ScalarField(width, height);
        for (int row = 0; row < height; row++) {
            int start = row * width;
            int sum = radius;
            for (int column = -radius; column <= radius; column++) {
                sum += values[start + Math.max(0, Math.min(width - 1, column))];
            }
            for (int column = 0; column < width; column++) {
                blurred.values[start + column] = sum / (2 * radius + 1);
                sum += values[start + Math.min(width - 1, column + radius + 1)]
                        - values[start + Math.max(0, column - radius)];
            }
        }
        return blurred;
    }

    /** It keeps a running sum for every column, so that memory is read along its rows. */
    private ScalarField blurredDown(int radius) {
        ScalarField blurred = new ScalarField(width, height);
        int[] sums = new int[width];
        for (int row = -radius; row <= radius; row++) {
            int start = Math.max(0, Math.min(height - 1, row)) * width;
            for (int column = 0; column < width; column++) {
                sums[column] += values[start + column];
            }
        }
        for (int row = 0; row < height; row++) {
            int entering = Math.min(height - 1, row + radius + 1) * width;
            int leaving = Math.max(0, row - radius) * width;
            for (int column = 0; column < width; column++) {
                blurred.values[row * width + column] = (sums[column] + radius) / (2 * radius + 1);
                sums[column] += values[entering + column] - values[leaving + column];
            }
        }
        return blurred;
    }
}
