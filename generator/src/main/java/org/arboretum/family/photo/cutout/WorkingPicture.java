package org.arboretum.family.photo.cutout;

import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;

/** The cropped part of a picture, averaged down to the size that a search works at. */
final class WorkingPicture {
    final int width;
    final int height;
    final int size;
    final int longerSide;

    final int[] colours;

    /** For each pixel, the entry of {@link #palette} that stands for it. */
    final int[] entries;

    /** One of the picture's colours for each cube of four levels that it uses, so that a model weighs each only once. */
    final int[] palette;

    final int paletteSize;

    /** How much the colour changes at each pixel, across and down, in levels of 255. */
    final int[] roughness;

    final PixelBox part;
    private final Bitmap picture;

    WorkingPicture(Bitmap picture, CropBox crop, int longestSide) {
        this.picture = picture;
        part = new PixelBox(crop, picture);
        int longer = Math.max(part.width, part.height);
        longerSide = Math.min(longer, longestSide);
        width = Math.max(1, part.width * longerSide / longer);
        height = Math.max(1, part.height * longerSide / longer);
        size = width * height;
        colours = part.reduced(picture, width, height).pixels();
        entries = new int[size];
        palette = new int[Math.min(size, 1 << 18)];
        int[] entryOfCube = new int[1 << 18];
        int used = 0;
        for (int at = 0; at < size; at++) {
            int colour = colours[at];
            int cube = (colour >> 6 & 0x3f000) | (colour >> 4 & 0xfc0) | (colour >> 2 & 0x3f);
            if (entryOfCube[cube] == 0) {
                palette[used++] = (colour & 0xfcfcfc) | 0x020202;
                entryOfCube[cube] = used;
            }
            entries[at] = entryOfCube[cube] - 1;
        }
        paletteSize = used;
        roughness = new int[size];
        for (int at = width; at < size - width; at++) {
            int across = difference(colours[at - 1], colours[at + 1]);
            roughness[at] = (int) Math.sqrt((across + difference(colours[at - width], colours[at + width])) / 3.0);
        }
    }

    ScalarField field() {
        return new ScalarField(width, height);
    }

    /** The pixel at a place on this grid, or -1 outside it. */
    int pixel(double column, double row) {
        return column >= 0 && row >= 0 && column < width && row < height ? ((int) row) * width + (int) column : -1;
    }

    /** The pixel of another size of the same part that lies at one of these pixels. */
    int pixelOf(WorkingPicture other, int at) {
        return (2 * (at / width) + 1) * other.height / (2 * height) * other.width
                + (2 * (at % width) + 1) * other.width / (2 * width);
    }

    /** How many pixels lie between a pixel and the nearest edge. */
    int margin(int at) {
        int column = at % width;
        int row = at / width;
        return Math.min(Math.min(column, width - 1 - column), Math.min(row, height - 1 - row));
    }

    /** The share of the whole picture's width at the middle of a pixel. */
    double x(int at) {
        return (part.left + (at % width + 0.5) * part.width / width) / picture.width();
    }

    double y(int at) {
        int row = at / width;
        return (part.top + (row + 0.5) * part.height / height) / picture.height();
    }

    /** A stroke as column, row, column, row and so on, at even steps of a pixel. It may leave the grid. */
    double[] trace(Stroke stroke) {
        double[] places = new double[0];
        for (int pass = 0; pass < 2; pass++) {
            int count = 0;
            double ahead = 0;
            for (int point = 0; point < stroke.points(); point++) {
                int next = Math.min(point + 1, stroke.points() - 1);
                double across = column(stroke.x(next)) - column(stroke.x(point));
                double down = row(stroke.y(next)) - row(stroke.y(point));
                double length = Math.sqrt(across * across + down * down) + 1e-9;
                for (ahead = next == point ? 0 : ahead; ahead < length; ahead++) {
                    if (pass == 1) {
                        places[count] = column(stroke.x(point)) + across * ahead / length;
                        places[count + 1] = row(stroke.y(point)) + down * ahead / length;
                    }
                    count += 2;
                }
                ahead -= length;
            }
            places = pass == 0 ? new double[count] : places;
        }
        return places;
    }

    /** 1 under the strokes, and 0 elsewhere. */
    ScalarField drawn(List<Stroke> strokes) {
        ScalarField drawn = field();
        for (Stroke stroke : strokes) {
            double[] places = trace(stroke);
            for (int i = 0; i < places.length; i += 2) {
                int at = pixel(places[i], places[i + 1]);
                if (at >= 0) {
                    drawn.values[at] = 1;
                }
            }
        }
        return drawn;
    }

    /** The square of the distance between two colours. */
    static int difference(int colour, int other) {
        int red = Colours.red(colour) - Colours.red(other);
        int green = Colours.green(colour) - Colours.green(other);
        int blue = Colours.blue(colour) - Colours.blue(other);
        return red * red + green * green + blue * blue;
    }

    /** A share of 1 is just inside the last pixel. */
    private double column(double x) {
        return (x * (picture.width() - 1e-3) - part.left) * width / part.width;
    }

    private double row(double y) {
        return (y * (picture.height() - 1e-3) - part.top) * height / part.height;
    }
}
