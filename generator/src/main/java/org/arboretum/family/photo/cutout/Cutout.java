package org.arboretum.family.photo.cutout;

import org.arboretum.draw.Bitmap;
import org.arboretum.message.CutoutMessages;
import org.arboretum.message.Message;

/**
 * A picture without its background.
 *
 * @param picture covers the whole of the original, and is transparent outside the crop. It may be the original itself.
 * @param found the given hints and those that were found, which give this very cut-out with no search
 */
public record Cutout(Bitmap picture, CutoutHints found, Doubt doubt) {
    /** Cuts the subject out at the picture's own size. It refuses nothing: see {@link Doubt#NO_SUBJECT}. */
    public static Cutout of(Bitmap picture, CutoutHints hints) {
        if (isCutOut(picture, hints)) {
            return new Cutout(Eraser.erased(picture, hints), hints, Doubt.NONE);
        }
        Surroundings surroundings = new Surroundings(new WorkingPicture(picture, hints.crop(), StrokeCut.COARSE));
        return hints.keep().isEmpty()
                ? new SubjectSearch(picture, hints, surroundings).cutout()
                : new StrokeCut(surroundings, hints).finish(picture, false);
    }

    /** A quick likeness of {@link #of}, whose picture may be smaller. */
    public static Cutout draft(Bitmap picture, CutoutHints hints) {
        WorkingPicture small = new WorkingPicture(picture, CropBox.WHOLE, StrokeCut.COARSE);
        return of(new Bitmap(small.width, small.height, small.colours), hints);
    }

    /** A stroke cuts out a photograph that is transparent only at its corners or in a frame. */
    private static boolean isCutOut(Bitmap picture, CutoutHints hints) {
        return ColourKey.clearShare(picture) >= (hints.keep().isEmpty() ? 0.01 : 0.15);
    }

    /** Names the file, says what seems wrong, and asks for a stroke. It suits a command, a build and a page alike. */
    public static Message advice(String quotedFile, Doubt doubt, CutoutHints given) {
        return Message.sentences(
                doubt == Doubt.NO_SUBJECT ? CutoutMessages.refused(quotedFile) : CutoutMessages.doubted(quotedFile),
                doubt.symptom(),
                given.keep().isEmpty() ? CutoutMessages.askForStroke() : CutoutMessages.askForMoreStrokes());
    }
}
