package org.arboretum.web.editor.photo;

import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.cutout.ColourKey;
import org.jspecify.annotations.Nullable;

/** Remembers the costly steps of the last cut-out. */
final class BackgroundCache {
    private final int longestSide;
    private @Nullable Object photoIdentity;
    private @Nullable Crop crop;
    private @Nullable ColourKey background;
    private @Nullable Bitmap cut;
    private double tolerance;

    BackgroundCache(int longestSide) {
        this.longestSide = longestSide;
    }

    int step(Crop part) {
        return part.stepWithin(longestSide);
    }

    ColourKey background(Bitmap photo, Crop part) {
        if (background == null || !photo.identity().equals(photoIdentity) || !part.equals(crop)) {
            background = new ColourKey(part.of(photo, step(part)));
            photoIdentity = photo.identity();
            crop = part;
            cut = null;
        }
        return background;
    }

    /** The result is shared, and must not be changed. A tolerance of NaN is the automatic one. */
    Bitmap cut(Bitmap photo, Crop part, double given) {
        ColourKey analysed = background(photo, part);
        double wanted = Double.isNaN(given) ? analysed.tolerance() : given;
        if (cut == null || wanted != tolerance) {
            cut = analysed.at(wanted);
            tolerance = wanted;
        }
        return cut;
    }
}
