package org.arboretum.family.photo.cutout;

import static org.arboretum.family.photo.cutout.ColourModel.NAT;

import org.jspecify.annotations.Nullable;

/**
 * A first guess at the background, from what lies around the subject: the picture's border, the rim of a sheet of paper,
 * or the sky above the ground. It tells which pixels are unlike all that.
 */
final class Surroundings {
    final WorkingPicture picture;

    /** The pixels whose colour the surroundings do not explain. */
    final ScalarField unlike;

    /** The part of the picture that has one backdrop: the sheet, the sky, or else the whole. */
    final ScalarField backdrop;

    final boolean hasSheet;

    /** The ground's first row, or the picture's height if there is no ground. */
    final int horizon;

    /** Whether the backdrop is so even that what is unlike it, and no shadow, is likely to be the subject. */
    final boolean isClear;

    final Shadows shadows;

    Surroundings(WorkingPicture picture) {
        this.picture = picture;
        Border border = new Border(picture);
        int[] samples = border.background.values;
        unlike = unlike(samples, picture.height, 7);
        ScalarField sheet = Sheet.in(unlike, picture);
        ScalarField within = sheet == null ? null : lyingOn(sheet);
        hasSheet = within != null;
        horizon = hasSheet ? picture.height : Horizon.row(unlike(samples, picture.height / 3, 5), picture);
        if (horizon < picture.height) {
            within = unlike(samples, horizon - picture.height / 20, 6);
        }
        backdrop = sheet != null && hasSheet ? sheet : picture.field();
        int[] depths = hasSheet ? Mask.distances(backdrop, 0) : null;
        for (int at = 0; at < picture.size; at++) {
            backdrop.values[at] = (depths != null ? depths[at] > 3 * Mask.STEP : at < horizon * picture.width) ? 1 : 0;
            // The colours of a table or of the ground explain nothing on the backdrop.
            if (within != null && (depths != null ? depths[at] : backdrop.values[at]) != 0) {
                unlike.values[at] = within.values[at] & (depths != null ? backdrop.values[at] | unlike.values[at] : 1);
            }
        }
        isClear = border.isCalm || within != null;
        shadows = new Shadows(picture, unlike, backdrop);
    }

    boolean hasGround() {
        return horizon < picture.height;
    }

    /** What is unlike a sheet's rim. It is null if nothing lies on the sheet, which is then the subject itself. */
    private @Nullable ScalarField lyingOn(ScalarField sheet) {
        int[] depths = Mask.distances(sheet, 0);
        int[] rim = new int[picture.size];
        for (int at = 0; at < picture.size; at++) {
            rim[at] = depths[at] > 3 * Mask.STEP
                            && depths[at] < picture.longerSide / 4
                            && picture.roughness[at] < Sheet.SMOOTH
                    ? unlike.values[at]
                    : 0;
        }
        ScalarField within = unlike(rim, picture.height, 7);
        int lying = 0;
        for (int at = 0; at < picture.size; at++) {
            lying += depths[at] > 3 * Mask.STEP ? within.values[at] : 0;
        }
        return lying > picture.size / 2000 ? within : null;
    }

    /**
     * The pixels that are so many nats less likely than the samples above a row typically are. The model is made a second
     * time, with all that the first explains well, so that it follows the light across the picture.
     */
    private ScalarField unlike(int[] given, int endRow, int nats) {
        int[] samples = new int[picture.size];
        System.arraycopy(given, 0, samples, 0, Math.max(0, endRow) * picture.width);
        int[] costs = new ColourModel(picture, samples, 6, 0.06).costs(0.3, 0.03, 30 * NAT);
        int[] sampled = new int[picture.size];
        int count = 0;
        for (int at = 0; at < picture.size; at++) {
            sampled[count] = costs[at] / 2;
            count += samples[at];
        }
        int typical = 2 * ScalarField.quantile(sampled, count, 0.5);
        int limit = typical + Math.max(2 * NAT, Math.min(17 * NAT - typical, nats * NAT));
        for (int at = 0; at < picture.size; at++) {
            samples[at] = costs[at] < limit - 3 * NAT ? 1 + 4 * samples[at] : 0;
        }
        int[] second = new ColourModel(picture, samples, 6, 0.06).costs(0.3, 0.03, 30 * NAT);
        ScalarField found = picture.field();
        for (int at = 0; at < picture.size; at++) {
            found.values[at] = Math.min(costs[at], second[at]) > limit ? 1 : 0;
        }
        return found;
    }

    /** What is unlike the surroundings, and cannot be a shadow. */
    ScalarField candidates() {
        return Mask.without(unlike, shadows.possible);
    }

    /** What is unlike the surroundings, and has another hue or more texture than a shadow. */
    ScalarField textured() {
        return Mask.without(unlike, shadows.likely);
    }
}
