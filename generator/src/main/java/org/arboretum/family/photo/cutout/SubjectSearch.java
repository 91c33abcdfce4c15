package org.arboretum.family.photo.cutout;

import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.jspecify.annotations.Nullable;

/**
 * Cuts out a picture that has no keep stroke. It only finds hints, which are a tolerance or a stroke, and leaves the
 * cutting to the code that serves a user's own. So it may improve without changing a tree that spells them out.
 */
final class SubjectSearch {
    private final Bitmap original;
    private final CutoutHints given;
    private final WorkingPicture picture;
    private final Surroundings surroundings;

    /** The pixels in which the subject is looked for. */
    private final ScalarField sought;

    /** Whether all that stands out has a shadow's colour, as grey bark on white paper has. Only its texture tells it. */
    private final boolean isGrey;

    SubjectSearch(Bitmap original, CutoutHints given, Surroundings surroundings) {
        this.original = original;
        this.given = given;
        this.surroundings = surroundings;
        picture = surroundings.picture;
        ScalarField coloured = withoutDropped(surroundings.candidates());
        isGrey = largestOnBackdrop(coloured) == null;
        sought = isGrey ? withoutDropped(surroundings.textured()) : coloured;
    }

    /** The colour key comes first where it is right, because trees that were published with it must not change. */
    Cutout cutout() {
        boolean chosen = given.drop().isEmpty() && !Double.isNaN(given.tolerance());
        StrokeCut cut = chosen ? null : strokeCut();
        if (chosen || (given.drop().isEmpty() && !surroundings.hasSheet)) {
            ColourKey key = new ColourKey(picture.part.cropped(original));
            if (chosen || key.isPlain()) {
                double tolerance = chosen ? given.tolerance() : key.tolerance();
                Bitmap keyed = key.at(tolerance);
                if (cut == null || (!surroundings.hasGround() && !isWrong(keyed, cut.coarse.subject))) {
                    CutoutHints found = new CutoutHints(List.of(), List.of(), given.crop(), tolerance);
                    Doubt doubt = CutReview.ofKey(Mask.covered(keyed, picture, 32), surroundings);
                    return new Cutout(picture.part.placed(keyed, original), found, doubt);
                }
            }
        }
        return cut == null ? new Cutout(original, given, Doubt.NO_SUBJECT) : cut.finish(original, true);
    }

    /** Whether the key keeps shadows, a fringe of sky or background that the graph cut drops, or misses much that it keeps. */
    private boolean isWrong(Bitmap key, ScalarField cut) {
        ScalarField keyed = Mask.covered(key, picture, 128);
        int[] solid = Mask.covered(key, picture, 240).values;
        int[] toCut = Mask.distances(cut, 1);
        int shadow = 0;
        int fringe = 0;
        int familiar = 0;
        // Far from the cut: what is like the surroundings, what runs out of the picture, and what stands out.
        int clutter = 0;
        int leaving = 0;
        int standing = 0;
        boolean enclosed = true;
        for (int at = 0; at < picture.size; at++) {
            int possible = surroundings.shadows.possible[at];
            int unlike = surroundings.unlike.values[at];
            enclosed &= picture.margin(at) > 1 || toCut[at] > 0;
            fringe += isBlue(picture.colours[at]) ? solid[at] & possible & ~cut.values[at] : 0;
            if (keyed.values[at] != 0 && toCut[at] > Mask.STEP) {
                shadow += possible + surroundings.shadows.likely[at];
                familiar += 1 - unlike;
            }
            if (keyed.values[at] != 0 && toCut[at] > picture.longerSide * Mask.STEP / 25) {
                clutter += 1 - unlike;
                leaving += picture.margin(at) == 1 ? 1 : 0;
                standing += unlike & ~possible;
            }
        }
        double area = Mask.area(keyed);
        // In black and white, a subject's own pale parts are like the surroundings too.
        boolean keepsBackground = familiar > (surroundings.shadows.hasColour ? 0.22 : 0.4) * area;
        if (isGrey) {
            // The graph cut may take grey bark for shadow, so only a key that keeps plain background is overruled.
            return keepsBackground;
        }
        int missed = Mask.area(cut) - Mask.shared(cut.values, Mask.grown(keyed, 1).values);
        boolean impure =
                shadow > 0.12 * area || fringe > 0.015 * area || clutter > 0.015 * area || (leaving > 0 && enclosed);
        return keepsBackground
                || missed > 0.3 * area
                || (impure && surroundings.shadows.hasColour && standing < 0.15 * area);
    }

    private static boolean isBlue(int colour) {
        return Colours.blue(colour) > Colours.red(colour) + 40;
    }

    /** The cut from a stroke along the largest thing that stands out on the backdrop, if anything does. */
    private @Nullable StrokeCut strokeCut() {
        ScalarField piece = largestOnBackdrop(sought);
        if (piece == null) {
            return null;
        }
        ScalarField standing = onBackdrop(sought);
        // A trunk goes on below the horizon, under the middle of what reaches down to it.
        int columns = 0;
        int count = 0;
        for (int at = surroundings.horizon * picture.width * 19 / 20; at < picture.size; at++) {
            columns += piece.values[at] * (at % picture.width);
            count += piece.values[at];
        }
        for (int at = surroundings.horizon * picture.width; at < picture.size; at++) {
            boolean under = count > 0 && Math.abs(at % picture.width - columns / count) < picture.longerSide / 8;
            standing.values[at] = under ? sought.values[at] : 0;
        }
        Stroke stroke = new StrokeFinder(Mask.pieces(standing, piece, 2), picture).stroke();
        return new StrokeCut(surroundings, new CutoutHints(List.of(stroke), given.drop(), given.crop(), Double.NaN));
    }

    /** Null if it is too small to be a subject. */
    private @Nullable ScalarField largestOnBackdrop(ScalarField mask) {
        ScalarField piece = Mask.pieces(onBackdrop(mask), picture.field(), 2);
        return Mask.area(piece) > picture.size / 2000 ? piece : null;
    }

    private ScalarField onBackdrop(ScalarField mask) {
        return Mask.without(mask, Mask.inverse(surroundings.backdrop).values);
    }

    private ScalarField withoutDropped(ScalarField mask) {
        return Mask.without(mask, Mask.grown(picture.drawn(given.drop()), picture.longerSide / 100.0).values);
    }
}
