package org.arboretum.family.photo.cutout;

import java.util.List;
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
        ColourKey key = new ColourKey(picture);
        boolean automatic = Double.isNaN(hints.tolerance());
        double tolerance = automatic ? key.tolerance() : hints.tolerance();
        return new Cutout(
                key.at(tolerance),
                automatic && !ColourKey.isCutOut(picture)
                        ? new CutoutHints(List.of(), List.of(), hints.crop(), tolerance)
                        : hints,
                automatic && !key.isPlain() ? Doubt.NO_SUBJECT : Doubt.NONE);
    }

    /** A quick likeness of {@link #of}, whose picture may be smaller. */
    public static Cutout draft(Bitmap picture, CutoutHints hints) {
        return of(picture, hints);
    }

    /** Names the file, says what seems wrong, and asks for a stroke. It suits a command, a build and a page alike. */
    public static Message advice(String quotedFile, Doubt doubt, CutoutHints given) {
        return Message.sentences(
                doubt == Doubt.NO_SUBJECT ? CutoutMessages.refused(quotedFile) : CutoutMessages.doubted(quotedFile),
                doubt.symptom(),
                given.keep().isEmpty() ? CutoutMessages.askForStroke() : CutoutMessages.askForMoreStrokes());
    }
}
