package org.arboretum.family.photo.cutout;

import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Scalars;

/**
 * Gives a graph cut its soft edge, at the picture's own size. A pixel near the cut is a mix of the subject and the
 * background beside it. Its opacity is its place between their colours, and the background is taken out of its colour.
 */
final class EdgeMatte {
    private static final int REACH = 4;

    private final WorkingPicture picture;
    private final int[] subject;

    /** How far each pixel is from the other side of the cut. */
    private final int[] depths;

    /** Near the cut, the colours of the two sides. */
    private final int[] fronts;

    private final int[] backs;

    /** Near the cut, the share of a difference in lightness that is put down to the background's grain, in hundredths. */
    private final int[] grains;

    EdgeMatte(WorkingPicture picture, ScalarField mask) {
        this.picture = picture;
        subject = mask.values;
        depths = Mask.distances(mask, 0);
        int[] outside = Mask.distances(mask, 1);
        fronts = new int[picture.size];
        backs = new int[picture.size];
        grains = new int[picture.size];
        for (int at = 0; at < picture.size; at++) {
            depths[at] += outside[at];
        }
        for (int at = 0; at < picture.size; at++) {
            if (depths[at] <= (subject[at] != 0 ? 2 * Mask.STEP : Mask.DIAGONAL)) {
                backs[at] = mean(at, 0);
                fronts[at] = mean(at, 1);
            }
        }
    }

    /** One side's colour near a pixel. Its purest pixels count most: those off the cut, or those least like the back. */
    private int mean(int at, int side) {
        double total = 1e-9;
        double red = 0;
        double green = 0;
        double blue = 0;
        int grain = 0;
        int off = 0;
        int column = at % picture.width;
        int row = at / picture.width;
        for (int y = Math.max(0, row - REACH); y <= Math.min(picture.height - 1, row + REACH); y++) {
            for (int x = Math.max(0, column - REACH); x <= Math.min(picture.width - 1, column + REACH); x++) {
                int near = y * picture.width + x;
                if (subject[near] == side) {
                    int colour = picture.colours[near];
                    double weight = (depths[near] > Mask.DIAGONAL ? 8.0 : 1.0)
                            / (2 + (x - column) * (x - column) + (y - row) * (y - row));
                    weight *= side == 0 ? 1 : 100 + WorkingPicture.difference(colour, backs[at]);
                    grain += depths[near] > 2 * Mask.STEP ? picture.roughness[near] : 0;
                    off += depths[near] > 2 * Mask.STEP ? 1 : 0;
                    total += weight;
                    red += weight * Colours.red(colour);
                    green += weight * Colours.green(colour);
                    blue += weight * Colours.blue(colour);
                }
            }
        }
        if (side == 0) {
            int rough = grain / (off + 1);
            grains[at] = 97 * rough * rough / (rough * rough + 100);
        }
        return Colours.rgb(red / total, green / total, blue / total);
    }

    /** Takes the background out of the picture that the working one was made from. */
    void applyTo(Bitmap part) {
        int[] pixels = part.pixels();
        for (int row = 0; row < part.height(); row++) {
            int start = row * picture.height / part.height() * picture.width;
            for (int column = 0; column < part.width(); column++) {
                int at = start + column * picture.width / part.width();
                int i = row * part.width() + column;
                pixels[i] = fronts[at] != 0 && Colours.alpha(pixels[i]) >= 128
                        ? unmixed(pixels[i], at)
                        : subject[at] * pixels[i];
            }
        }
    }

    /** The square of the distance between two colours, less a share of that between their lightnesses. */
    private static double difference(int colour, int other, double ignored) {
        int lighter = Colours.red(colour)
                + Colours.green(colour)
                + Colours.blue(colour)
                - (Colours.red(other) + Colours.green(other) + Colours.blue(other));
        return WorkingPicture.difference(colour, other) - ignored * lighter * lighter / 3;
    }

    /** How far a colour lies from the background's towards the subject's. */
    private double share(int colour, int at, double ignored) {
        double contrast = difference(fronts[at], backs[at], ignored);
        double fromBack = difference(colour, backs[at], ignored);
        double along = (fromBack + contrast - difference(colour, fronts[at], ignored)) / 2;
        // What lies off the line between the two colours is no mix of them, and stays on its side of the cut.
        double doubt = 150 + 2 * (1 - grains[at] / 100.0) * Math.max(0, fromBack - along * along / (contrast + 1));
        return (along + doubt * subject[at]) / (contrast + doubt);
    }

    private int unmixed(int colour, int at) {
        int front = fronts[at];
        int back = backs[at];
        // A dark blade of grass has the subject's lightness, and JPEG lends a light one its hue. A mix has both.
        double share = Math.min(share(colour, at, 0), share(colour, at, grains[at] / 100.0));
        double opacity = Scalars.saturate(
                depths[at] > Mask.DIAGONAL
                        ? (2.5 - grains[at] / 140.0) * share - 0.2
                        : 1.3 * share - (subject[at] != 0 ? 0.1 : 0.2));
        if (opacity < 0.04) {
            return 0;
        }
        // JPEG smears the background's hue past the edge, so the rim takes some of the colour from further in.
        int pure = Colours.mix(back, colour, 1 / Scalars.clamp(share, opacity * 0.8, 1));
        return Colours.withOpacity(
                Colours.mix(front, pure, opacity * (depths[at] > Mask.DIAGONAL ? 0.8 : 0.5)), opacity);
    }
}
