package org.arboretum.family.photo.cutout;

import org.arboretum.draw.Bitmap;

/** A crop in a picture's own pixels. It holds at least one. */
final class PixelBox {
    final int left;
    final int top;
    final int width;
    final int height;

    PixelBox(CropBox crop, Bitmap picture) {
        left = Math.min(picture.width() - 1, (int) (crop.left() * picture.width() + 0.5));
        top = Math.min(picture.height() - 1, (int) (crop.top() * picture.height() + 0.5));
        width = Math.max(1, (int) (crop.right() * picture.width() + 0.5) - left);
        height = Math.max(1, (int) (crop.bottom() * picture.height() + 0.5) - top);
    }

    /** A copy of this part of a picture. */
    Bitmap cropped(Bitmap picture) {
        Bitmap part = new Bitmap(width, height);
        for (int row = 0; row < height; row++) {
            System.arraycopy(picture.pixels(), (top + row) * picture.width() + left, part.pixels(), row * width, width);
        }
        return part;
    }

    /** This part of a picture at its own size or a smaller one. Each pixel counts for the cell that holds it. */
    Bitmap reduced(Bitmap picture, int columns, int rows) {
        Bitmap reduced = new Bitmap(columns, rows);
        int[] from = picture.pixels();
        int[] to = reduced.pixels();
        for (int row = 0; row < rows; row++) {
            int firstRow = top + (row * height + rows - 1) / rows;
            int endRow = top + ((row + 1) * height + rows - 1) / rows;
            int end = left;
            for (int column = 0; column < columns; column++) {
                int first = end;
                end = left + ((column + 1) * width + columns - 1) / columns;
                int alpha = 0;
                int red = 0;
                int green = 0;
                int blue = 0;
                int weights = 0;
                for (int y = firstRow; y < endRow; y++) {
                    for (int at = y * picture.width() + first; at < y * picture.width() + end; at++) {
                        int weight = 1 + (from[at] >>> 26);
                        alpha += from[at] >>> 24;
                        red += weight * (from[at] >> 16 & 0xff);
                        green += weight * (from[at] >> 8 & 0xff);
                        blue += weight * (from[at] & 0xff);
                        weights += weight;
                    }
                }
                to[row * columns + column] = (alpha / ((end - first) * (endRow - firstRow))) << 24
                        | (red / weights) << 16
                        | (green / weights) << 8
                        | blue / weights;
            }
        }
        return reduced;
    }

    /** A transparent picture of the whole's size, with this part laid in its place. */
    Bitmap placed(Bitmap part, Bitmap whole) {
        Bitmap placed = new Bitmap(whole.width(), whole.height());
        for (int row = 0; row < height; row++) {
            System.arraycopy(part.pixels(), row * width, placed.pixels(), (top + row) * whole.width() + left, width);
        }
        return placed;
    }
}
