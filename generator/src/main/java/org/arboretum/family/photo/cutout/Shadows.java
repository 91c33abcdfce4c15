package org.arboretum.family.photo.cutout;

import org.arboretum.colour.Colours;
import org.arboretum.geometry.Scalars;

/** Finds what is unlike the background only because it is in shadow, or on a seam between two backgrounds. */
final class Shadows {
    private static final int ROUGHNESS = 3;
    private static final int WEIGHT = 4;

    /** 1 where a pixel has the hue of the background near it, and is darker. Grey bark on white paper is so too. */
    final int[] possible;

    /** 1 where it also has no more texture than that background. */
    final int[] likely;

    /** In a picture of one hue, shadows cannot be told from the subject, and none is found. */
    final boolean hasColour;

    private final WorkingPicture picture;
    private final ScalarField unlike;

    Shadows(WorkingPicture picture, ScalarField unlike, ScalarField backdrop) {
        this.picture = picture;
        this.unlike = unlike;
        int[][] lit = litBackground(picture, unlike, backdrop);
        possible = new int[picture.size];
        ScalarField smooth = picture.field();
        int[] contrasts = new int[picture.size];
        int[] listed = new int[picture.size];
        int count = 0;
        int coloured = 0;
        for (int at = 0; at < picture.size; at++) {
            if (unlike.values[at] != 0) {
                int colour = picture.colours[at];
                double weight = lit[WEIGHT][at] + 0.01;
                int behind = Colours.rgb(lit[2][at] / weight, lit[1][at] / weight, lit[0][at] / weight);
                double grain = Math.min(12, lit[ROUGHNESS][at] / weight);
                double light =
                        Math.sqrt(WorkingPicture.difference(colour, 0) / (WorkingPicture.difference(behind, 0) + 1.0));
                double tint = tint(colour, behind, light);
                possible[at] = light > 0.33 && light < 0.92 && tint < 70 + 4 * grain ? 1 : 0;
                smooth.values[at] = picture.roughness[at] < 4 + 1.3 * light * grain ? 9 * possible[at] : 0;
                int contrast = (int) Math.sqrt(WorkingPicture.difference(colour, behind));
                contrasts[at] = weight >= 1 && grain < 4 && picture.roughness[at] > 15 ? contrast : 255;
                listed[count] = contrast;
                count += weight >= 1 ? 1 : 0;
                coloured += tint > 20 && weight >= 1 ? 1 : 0;
            }
        }
        hasColour = coloured > count / 25;
        double faint = Math.min(80, 0.55 * ScalarField.quantile(listed, count, 0.7));
        ScalarField patches = smooth.blurred(1);
        likely = patches.values;
        for (int at = 0; at < picture.size; at++) {
            likely[at] = likely[at] >= 3 && smooth.values[at] != 0 ? 1 : 0;
        }
        int[] seams = seams(picture, unlike);
        for (int at = 0; at < picture.size; at++) {
            likely[at] = (hasColour ? likely[at] : 0) | seams[at];
            possible[at] = contrasts[at] < faint ? unlike.values[at] : likely[at] | (hasColour ? possible[at] : 0);
        }
    }

    /**
     * The possible shadows, given where the subject's middle is. If much of that has a shadow's colour and is rough,
     * the bark is grey, and only smooth pixels and the edges of likely shadows are left.
     */
    int[] possibleBeside(ScalarField middle) {
        int[] near = Mask.grown(new ScalarField(picture.width, picture.height, likely), 2).values;
        int[] depths = Mask.distances(unlike, 0);
        int[] smooth = new int[picture.size];
        int grey = 0;
        for (int at = 0; at < picture.size; at++) {
            smooth[at] = picture.roughness[at] < 25 ? possible[at] : possible[at] & near[at];
            grey += depths[at] > Mask.DIAGONAL ? middle.values[at] * (possible[at] - smooth[at]) : 0;
        }
        return grey > 0.035 * Mask.shared(middle.values, unlike.values) ? smooth : possible;
    }

    /** Blue, green, red, roughness and weight, summed over the lit backdrop near each pixel. */
    private static int[][] litBackground(WorkingPicture picture, ScalarField unlike, ScalarField backdrop) {
        int[] toUnlike = Mask.distances(unlike, 1);
        int[][] lit = new int[WEIGHT + 1][];
        for (int channel = 0; channel <= WEIGHT; channel++) {
            ScalarField field = picture.field();
            for (int at = 0; at < picture.size; at++) {
                int value = channel == WEIGHT
                        ? 1
                        : channel == ROUGHNESS ? picture.roughness[at] : picture.colours[at] >> (8 * channel) & 0xff;
                field.values[at] = toUnlike[at] > 2 * Mask.STEP ? 4096 * value * backdrop.values[at] : 0;
            }
            lit[channel] = field.blurred(picture.longerSide / 16).values;
        }
        return lit;
    }

    /** The square of how far a colour is from that of the background under a share of its light. */
    private static double tint(int colour, int behind, double light) {
        double red = Colours.red(colour) - light * Colours.red(behind);
        double green = Colours.green(colour) - light * Colours.green(behind);
        double blue = Colours.blue(colour) - light * Colours.blue(behind);
        // Out of the sun, the sky's light makes a shadow bluer.
        double sky = Scalars.clamp((blue - red) / 2, 0, 0.11 * Math.abs(1 - light) * Colours.blue(behind));
        return (red + sky) * (red + sky) + green * green + (blue - sky) * (blue - sky);
    }

    /** Thin lines with one background on one side and another on the other: a horizon, or a sheet's edge. */
    private static int[] seams(WorkingPicture picture, ScalarField unlike) {
        ScalarField between = picture.field();
        for (int at = 0; at < picture.size; at++) {
            for (int way = 0; way < 2 && picture.margin(at) >= 3; way++) {
                int step = way == 0 ? 3 : 3 * picture.width;
                boolean seam = unlike.values[at - step] + unlike.values[at + step] == 0
                        && WorkingPicture.difference(picture.colours[at - step], picture.colours[at + step]) > 4000;
                between.values[at] |= seam ? 169 : 0;
            }
        }
        int[] seams = between.blurred(6).values;
        for (int at = 0; at < picture.size; at++) {
            seams[at] = seams[at] > 36 && between.values[at] != 0 ? unlike.values[at] : 0;
        }
        return seams;
    }
}
