package org.arboretum.family.photo.cutout;

import org.arboretum.draw.Bitmap;

/** Applies the crop and the drop strokes to a picture that has transparency of its own. */
final class Eraser {
    private Eraser() {}

    /** What lies under a stroke goes, and so does any piece that it touches or cuts off, except the subject. */
    static Bitmap erased(Bitmap original, CutoutHints hints) {
        if (hints.drop().isEmpty() && hints.crop().isWhole()) {
            return original;
        }
        WorkingPicture picture = new WorkingPicture(original, hints.crop(), StrokeCut.FINE);
        Bitmap part = picture.part.cropped(original);
        ScalarField gone = Mask.grown(picture.drawn(hints.drop()), Math.max(1, picture.longerSide / 200.0));
        ScalarField rest = Mask.covered(part, picture, 1);
        for (int at = 0; at < picture.size; at++) {
            rest.values[at] &= ~gone.values[at];
        }
        ScalarField kept = Mask.pieces(rest, Mask.grown(picture.drawn(hints.keep()), 2), 0);
        int[] subject = (Mask.area(kept) > 0 ? kept : Mask.pieces(rest, picture.field(), 0)).values;
        int[] touched = Mask.pieces(rest, Mask.grown(gone, 2), 0).values;
        int erased = Mask.area(gone) > 0 ? part.pixels().length : 0;
        for (int i = 0; i < erased; i++) {
            int at = i / part.width() * picture.height / part.height() * picture.width
                    + i % part.width() * picture.width / part.width();
            part.pixels()[i] *= 1 - (gone.values[at] | (touched[at] & ~subject[at]));
        }
        return picture.part.placed(part, original);
    }
}
