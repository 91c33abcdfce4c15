package org.arboretum.family.photo.cutout;

import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Scalars;

/**
 * Gives a cut-out its soft edge. A pixel there is a mix of the background and the subject beside it, so its opacity
 * is its distance from the background over the subject's, and its colour is the mix with the background taken out.
 */
record AlphaMatte(
        Bitmap picture, BackgroundModel background, ScalarField distances, ScalarField subject, int radius, int level) {
    Bitmap cut() {
        int width = picture.width();
        ScalarField inside = subject.blurred(radius + 2);
        Bitmap cut = new Bitmap(width, picture.height());
        int[] behind = new int[width];
        for (int row = 0; row < picture.height(); row++) {
            background.fillRow(behind, row, picture.height());
            for (int column = 0; column < width; column++) {
                int at = row * width + column;
                if (subject.values[at] != 0) {
                    double opacity =
                            inside.values[at] == SubjectMask.SUBJECT ? 1 : opacity(column, row, inside.values[at]);
                    cut.pixels()[at] = unmixed(picture.pixels()[at], behind[column], opacity);
                }
            }
        }
        return cut;
    }

    private double opacity(int column, int row, int inside) {
        int reach = radius + 1;
        int farthest = 2 * level;
        for (int y = Math.max(0, row - reach); y <= Math.min(subject.height - 1, row + reach); y++) {
            for (int x = Math.max(0, column - reach); x <= Math.min(subject.width - 1, column + reach); x++) {
                farthest = Math.max(farthest, distances.values[y * subject.width + x]);
            }
        }
        double floor = level / 3.0;
        double mixed = (distances.values[row * subject.width + column] - floor) / (0.93 * farthest - floor);
        return Scalars.clamp(
                mixed, Scalars.smoothstep(inside, 0.9 * SubjectMask.SUBJECT, 1.05 * SubjectMask.SUBJECT), 1);
    }

    private static int unmixed(int colour, int behind, double opacity) {
        return opacity < 0.04 ? 0 : Colours.withOpacity(Colours.mix(behind, colour, 1 / opacity), opacity);
    }
}
