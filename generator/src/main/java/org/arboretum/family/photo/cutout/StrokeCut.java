package org.arboretum.family.photo.cutout;

import org.arboretum.draw.Bitmap;

/** The cut-out that strokes give. Published trees depend on it, so what it gives must never change. */
final class StrokeCut {
    /** The longer sides that the first and the second cut are made at. */
    static final int COARSE = 384;

    static final int FINE = 1024;

    final CutoutHints hints;
    final Surroundings surroundings;
    final Seeds seeds;
    final GrabCut coarse;

    /** The hints must have a keep stroke, and the picture is their crop. */
    StrokeCut(Surroundings surroundings, CutoutHints hints) {
        this.hints = hints;
        this.surroundings = surroundings;
        seeds = new Seeds(surroundings, hints);
        coarse = new GrabCut(seeds);
    }

    Cutout finish(Bitmap original, boolean guessed) {
        PixelBox box = seeds.picture.part;
        GrabCut cut = Math.max(box.width, box.height) <= COARSE
                ? coarse
                : new GrabCut(new WorkingPicture(original, hints.crop(), FINE), seeds, coarse);
        Bitmap part = box.cropped(original);
        new EdgeMatte(cut.picture, cut.subject).applyTo(part);
        return new Cutout(
                box.placed(part, original),
                hints,
                CutReview.ofCut(this, Mask.covered(part, seeds.picture, 80), guessed));
    }
}
