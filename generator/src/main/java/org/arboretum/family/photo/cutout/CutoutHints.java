package org.arboretum.family.photo.cutout;

import java.util.List;
import java.util.Map;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;

/**
 * All that decides a cut-out, besides the picture.
 *
 * @param keep strokes along the subject; a user's first one starts at its foot
 * @param drop strokes on the background
 * @param tolerance from 0 to 100, or NaN for auto. It counts only where there is no stroke.
 */
public record CutoutHints(List<Stroke> keep, List<Stroke> drop, CropBox crop, double tolerance) {
    public static final CutoutHints NONE = new CutoutHints(List.of(), List.of(), CropBox.WHOLE, Double.NaN);

    /** Reads the four values as a tree spells them. */
    public static CutoutHints parse(String keep, String drop, String crop, String tolerance) {
        return new CutoutHints(
                Stroke.parseAll("keep", keep),
                Stroke.parseAll("drop", drop),
                CropBox.parse(crop),
                tolerance.equals(Range.AUTO) ? Double.NaN : Decimals.parse(tolerance));
    }

    public boolean hasStrokes() {
        return !keep.isEmpty() || !drop.isEmpty();
    }

    /** The four values by their names, as a tree spells them. */
    public Map<String, String> values() {
        return Map.of(
                "keep", Stroke.text(keep),
                "drop", Stroke.text(drop),
                "crop", crop.text(),
                "tolerance", Double.isNaN(tolerance) ? Range.AUTO : Decimals.format(tolerance));
    }
}
