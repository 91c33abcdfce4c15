package org.arboretum.family.photo.cutout;

import java.util.List;
import org.arboretum.message.CutoutMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;

/** The part of a picture to use, in shares of the whole picture from its top left. */
public record CropBox(double left, double top, double right, double bottom) {
    public static final CropBox WHOLE = new CropBox(0, 0, 1, 1);

    /** Reads {@code x0,y0,x1,y1}, which are any two opposite corners. An empty text is the whole picture. */
    public static CropBox parse(String text) {
        if (text.isEmpty()) {
            return WHOLE;
        }
        double[] sides = Stroke.shares("crop", text);
        if (sides.length != 4 || sides[0] == sides[2] || sides[1] == sides[3]) {
            throw new ValidationException(CutoutMessages.cropMalformed(Words.quote(text)));
        }
        return new CropBox(
                Math.min(sides[0], sides[2]),
                Math.min(sides[1], sides[3]),
                Math.max(sides[0], sides[2]),
                Math.max(sides[1], sides[3]));
    }

    public boolean isWhole() {
        return left <= 0 && top <= 0 && right >= 1 && bottom >= 1;
    }

    /** The form that {@link #parse} reads, rounded. */
    public String text() {
        return isWhole() ? "" : Stroke.text(List.of(new Stroke(left, top, right, bottom)));
    }
}
