package org.arboretum.web.editor.photo;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.web.service.SharedPicture;

/**
 * A photo and all that has been done to it, from which its cut-out is made. It never changes.
 *
 * @param stem the photo's file name, without its folder and ending
 * @param tolerance NaN for the automatic one
 */
record PhotoEdits(String stem, SharedPicture original, Crop crop, double tolerance, List<BrushDab> dabs) {
    /** The stem keeps only what every file system and every browser's download leaves as it is. */
    static PhotoEdits of(String file, SharedPicture original, double tolerance) {
        StringBuilder stem = new StringBuilder();
        int start = file.lastIndexOf('/') + 1;
        int end = file.lastIndexOf('.') > start ? file.lastIndexOf('.') : file.length();
        for (int i = start; i < Math.min(end, start + 40); i++) {
            char letter = file.charAt(i);
            stem.append(letter <= ' ' || "\\:*?\"<>|.%~".indexOf(letter) >= 0 ? '-' : letter);
        }
        return new PhotoEdits(stem.toString(), original, Crop.whole(original.bitmap()), tolerance, List.of());
    }

    Bitmap photo() {
        return original.bitmap();
    }

    PhotoEdits with(Crop next) {
        return new PhotoEdits(stem, original, next, tolerance, dabs);
    }

    PhotoEdits with(double next) {
        return new PhotoEdits(stem, original, crop, next, dabs);
    }

    PhotoEdits with(List<BrushDab> stroke) {
        List<BrushDab> all = new ArrayList<>(dabs);
        all.addAll(stroke);
        return new PhotoEdits(stem, original, crop, tolerance, all);
    }
}
