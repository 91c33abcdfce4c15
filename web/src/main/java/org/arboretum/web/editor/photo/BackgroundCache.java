package org.arboretum.web.editor.photo;

import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.cutout.Cutout;
import org.jspecify.annotations.Nullable;

/** Remembers the costly steps of the last cut-out. A crop belongs to one photo, so it stands for both. */
final class BackgroundCache {
    private final int longestSide;
    private @Nullable Crop crop;
    private @Nullable Cutout background;
    private @Nullable Bitmap cut;
    private double tolerance;

    BackgroundCache(int longestSide) {
        this.longestSide = longestSide;
    }

    int step(Crop part) {
        return 1 + (Math.max(part.width(), part.height()) - 1) / longestSide;
    }

    @SuppressWarnings("ReferenceEquality") // Two photos may have equal crops.
    Cutout background(PhotoEdits edits) {
        if (background == null || edits.crop() != crop) {
            crop = edits.crop();
            background = new Cutout(crop.of(edits.photo(), step(crop)));
            cut = null;
        }
        return background;
    }

    Bitmap cut(PhotoEdits edits) {
        Cutout analysed = background(edits);
        double wanted = Double.isNaN(edits.tolerance()) ? analysed.tolerance() : edits.tolerance();
        if (cut == null || wanted != tolerance) {
            tolerance = wanted;
            cut = analysed.at(wanted);
        }
        return cut;
    }
}
