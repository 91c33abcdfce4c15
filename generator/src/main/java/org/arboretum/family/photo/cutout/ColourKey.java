package org.arboretum.family.photo.cutout;

import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.jspecify.annotations.Nullable;

/** Removes a plain or gently graded background from a picture, in enclosed gaps too. */
public final class ColourKey {
    /** The distance between colours, of 255, that one step of tolerance stands for. */
    private static final double DISTANCE_PER_STEP = 1.6;

    private final Bitmap picture;
    private final @Nullable BackgroundModel background;

    /** How far each pixel's colour is from the background's. */
    private final ScalarField distances;

    /** The same without the noise. */
    private final ScalarField smoothed;

    private final int radius;
    private final int contrast;

    private final boolean[] shadows;

    /** Studies the picture's background. */
    public ColourKey(Bitmap picture) {
        this.picture = picture;
        background = isCutOut(picture) ? null : new BackgroundModel(picture);
        int width = picture.width();
        distances = background == null ? new ScalarField(1, 1) : new ScalarField(width, picture.height());
        int[] behind = new int[width];
        shadows = new boolean[distances.values.length];
        for (int row = 0; background != null && row < picture.height(); row++) {
            background.fillRow(behind, row, picture.height());
            for (int column = 0; column < width; column++) {
                int colour = picture.at(column, row);
                distances.values[row * width + column] =
                        Colours.alpha(colour) >= 128 ? BackgroundModel.distance(colour, behind[column]) : 0;
                shadows[row * width + column] = isDimmed(colour, behind[column]);
            }
        }
        radius = 1 + Math.max(width, picture.height()) / 1400;
        smoothed = distances.blurred(radius);
        contrast = ScalarField.quantile(smoothed.values, smoothed.values.length, 0.995);
        keepSoftShadows();
    }

    /** Whether a colour is the background's with less light on it. */
    private static boolean isDimmed(int colour, int behind) {
        double light = (Colours.red(colour) + Colours.green(colour) + Colours.blue(colour))
                / (1.0 + Colours.red(behind) + Colours.green(behind) + Colours.blue(behind));
        return light > 0.55 && light < 1 && BackgroundModel.distance(colour, Colours.mix(0, behind, light)) < 16;
    }

    /** A shadow is fainter than the subject, and has neither sharp edges nor texture of its own. */
    private void keepSoftShadows() {
        ScalarField slopes = new ScalarField(smoothed.width, smoothed.height);
        int[] values = smoothed.values;
        int down = radius * smoothed.width;
        for (int at = down; at < values.length - down; at++) {
            slopes.values[at] = Math.abs(values[at + radius] - values[at - radius])
                    + Math.abs(values[at + down] - values[at - down]);
        }
        int[] roughness = slopes.blurred(radius).values;
        for (int at = 0; at < values.length; at++) {
            shadows[at] &= values[at] < 0.6 * contrast && roughness[at] < 0.09 * contrast;
        }
    }

    /** Whether the picture has transparency of its own, in at least one pixel of a hundred. */
    static boolean isCutOut(Bitmap picture) {
        return clearShare(picture) >= 0.01;
    }

    static double clearShare(Bitmap picture) {
        int clear = 0;
        for (int colour : picture.pixels()) {
            clear += colour >>> 31 == 0 ? 1 : 0;
        }
        return (double) clear / picture.pixels().length;
    }

    /** Whether the background is calm enough to be removed unaided. */
    public boolean isPlain() {

        return background == null
                || (background.noise <= 9 && background.borderShare >= 0.6 && background.range <= 190);
    }

    /** The tolerance, of 0 to 100, that clears the background's noise and its faint shadows. */
    public double tolerance() {
        double distance = background == null ? 0 : Math.max(2.5 * background.noise + 6, 0.13 * contrast);
        return Math.min(100, Math.ceil(distance / DISTANCE_PER_STEP));
    }

    /** The picture without its background. One that has transparency of its own is given back as it is. */
    public Bitmap at(double tolerance) {
        if (background == null) {
            return picture;
        }
        int level = Math.max(1, (int) (tolerance * DISTANCE_PER_STEP));
        ScalarField subject = new SubjectMask(smoothed, shadows, level, radius).cleaned();
        return new AlphaMatte(picture, background, distances, subject, radius, level).cut();
    }
}
