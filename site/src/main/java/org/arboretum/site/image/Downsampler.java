package org.arboretum.site.image;

import java.util.Arrays;
import org.arboretum.draw.Bitmap;

/** Shrinks a picture by averaging over areas. Colours are weighed by their alpha, so hidden ones leave no fringe. */
final class Downsampler {
    private static final int CHANNELS = 4;

    private Downsampler() {}

    /** Neither side may grow. */
    static Bitmap shrink(PixelRows rows, int width, int height) {
        Bitmap small = new Bitmap(width, height);
        if (width == rows.width() && height == rows.height()) {
            for (int row = 0; row < height; row++) {
                rows.read(row, small.pixels(), row * width);
            }
            return small;
        }
        int[] line = new int[rows.width()];
        float[] narrow = new float[CHANNELS * (width + 1)];
        float[] sums = new float[narrow.length];
        // Lengths are in units that make both pixels whole: an old row is `height` tall, and a new one rows.height().
        int room = rows.height();
        int done = 0;
        for (int row = 0; row < rows.height(); row++) {
            rows.read(row, line, 0);
            narrow(line, width, narrow);
            int taken = Math.min(room, height);
            add(narrow, taken, sums);
            room -= taken;
            if (room == 0) {
                write(sums, (float) rows.width() * rows.height(), small, done++);
                Arrays.fill(sums, 0);
                add(narrow, height - taken, sums);
                room = rows.height() - (height - taken);
            }
        }
        return small;
    }

    private static void narrow(int[] line, int width, float[] sums) {
        Arrays.fill(sums, 0);
        int room = line.length;
        int at = 0;
        for (int pixel : line) {
            int taken = Math.min(room, width);
            add(pixel, taken, sums, at);
            room -= taken;
            if (room == 0) {
                at += CHANNELS;
                add(pixel, width - taken, sums, at);
                room = line.length - (width - taken);
            }
        }
    }

    private static void add(int pixel, int length, float[] sums, int at) {
        float weight = (float) length * (pixel >>> 24);
        sums[at] += weight;
        sums[at + 1] += weight * ((pixel >> 16) & 0xff);
        sums[at + 2] += weight * ((pixel >> 8) & 0xff);
        sums[at + 3] += weight * (pixel & 0xff);
    }

    private static void add(float[] row, int length, float[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += length * row[i];
        }
    }

    private static void write(float[] sums, float area, Bitmap picture, int row) {
        for (int x = 0; x < picture.width(); x++) {
            float weight = sums[CHANNELS * x];
            int pixel = Math.round(weight / area);
            for (int channel = 1; channel < CHANNELS; channel++) {
                pixel = (pixel << 8) | (weight == 0 ? 0 : Math.round(sums[CHANNELS * x + channel] / weight));
            }
            picture.pixels()[row * picture.width() + x] = pixel;
        }
    }
}
