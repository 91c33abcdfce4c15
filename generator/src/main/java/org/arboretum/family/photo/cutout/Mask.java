package org.arboretum.family.photo.cutout;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Bitmap;

/** What is done with a set of pixels, which is a field of 1 for its members and 0 for the rest. */
public final class Mask {
    /** Distances are chamfer distances, in these parts of a pixel. */
    public static final int STEP = 5;

    public static final int DIAGONAL = 7;

    static final int FAR = 1 << 28;

    private Mask() {}

    /** The pixels of a working picture that a cut-out of the same part covers to an opacity, of 255. */
    static ScalarField covered(Bitmap cut, WorkingPicture picture, int opacity) {
        int[] values = new PixelBox(CropBox.WHOLE, cut)
                .reduced(cut, picture.width, picture.height)
                .pixels();
        for (int at = 0; at < values.length; at++) {
            values[at] = values[at] >>> 24 >= opacity ? 1 : 0;
        }
        return new ScalarField(picture.width, picture.height, values);
    }

    public static ScalarField atLeast(ScalarField field, int level) {
        ScalarField mask = new ScalarField(field.width, field.height);
        for (int at = 0; at < field.values.length; at++) {
            mask.values[at] = field.values[at] >= level ? 1 : 0;
        }
        return mask;
    }

    static ScalarField inverse(ScalarField mask) {
        ScalarField inverse = new ScalarField(mask.width, mask.height);
        for (int at = 0; at < mask.values.length; at++) {
            inverse.values[at] = 1 - mask.values[at];
        }
        return inverse;
    }

    static ScalarField without(ScalarField mask, int[] removed) {
        ScalarField rest = new ScalarField(mask.width, mask.height);
        for (int at = 0; at < removed.length; at++) {
            rest.values[at] = mask.values[at] & ~removed[at];
        }
        return rest;
    }

    static int area(ScalarField mask) {
        return shared(mask.values, mask.values);
    }

    /** How many pixels are in both. */
    static int shared(int[] mask, int[] other) {
        int count = 0;
        for (int at = 0; at < mask.length; at++) {
            count += mask[at] & other[at];
        }
        return count;
    }

    /** How far each pixel is from the nearest that has this value, in {@link #STEP}s. */
    public static int[] distances(ScalarField mask, int value) {
        int width = mask.width;
        int[] distances = new int[mask.values.length];
        for (int at = 0; at < distances.length; at++) {
            distances[at] = mask.values[at] == value ? 0 : FAR;
        }
        for (int way = 1; way >= -1; way -= 2) {
            int at = way > 0 ? 0 : distances.length - 1;
            for (int row = 0; row < mask.height; row++) {
                for (int column = 0; column < width; column++, at += way) {
                    int least = column > 0 ? Math.min(distances[at], distances[at - way] + STEP) : distances[at];
                    if (row > 0) {
                        int before = at - way * width;
                        int left = distances[column > 0 ? before - way : before];
                        int right = distances[column < width - 1 ? before + way : before];
                        least = Math.min(least, Math.min(distances[before] + STEP, Math.min(left, right) + DIAGONAL));
                    }
                    distances[at] = least;
                }
            }
        }
        return distances;
    }

    /** All within so many pixels of the mask. */
    static ScalarField grown(ScalarField mask, double radius) {
        int[] distances = distances(mask, 1);
        ScalarField grown = new ScalarField(mask.width, mask.height);
        for (int at = 0; at < distances.length; at++) {
            grown.values[at] = distances[at] <= radius * STEP ? 1 : 0;
        }
        return grown;
    }

    /**
     * The pieces of a mask that hold a seed, or the largest where there are no seeds.
     *
     * @param reach pieces that come within twice this many pixels of each other count as one
     */
    static ScalarField pieces(ScalarField mask, ScalarField seeds, double reach) {
        return pieces(mask, seeds, reach == 0 ? mask : grown(mask, reach));
    }

    /** The same, where what is connected in {@code joined} counts as one piece. */
    static ScalarField pieces(ScalarField mask, ScalarField seeds, ScalarField joined) {
        List<Integer> sizes = new ArrayList<>();
        int[] labels = joined.patches(1, true, sizes);
        int[] areas = new int[sizes.size()];
        boolean[] kept = new boolean[areas.length];
        int largest = 0;
        for (int at = 0; at < labels.length; at++) {
            kept[labels[at]] |= seeds.values[at] != 0;
            areas[labels[at]] += mask.values[at];
            largest = areas[labels[at]] > areas[largest] ? labels[at] : largest;
        }
        kept[largest] |= area(seeds) == 0;
        ScalarField pieces = new ScalarField(mask.width, mask.height);
        for (int at = 0; at < labels.length; at++) {
            pieces.values[at] = kept[labels[at]] ? mask.values[at] : 0;
        }
        return pieces;
    }
}
