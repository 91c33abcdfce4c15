package org.arboretum.family.photo.block;

import java.util.List;
import org.arboretum.message.PhotoMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Range;
import org.arboretum.text.Words;

/**
 * The foot of a block's stem, which is set on a joint.
 *
 * @param x a share of the picture's width, from its left
 * @param y a share of the picture's height, from its top
 * @param angle the way the stem leaves the base, in degrees clockwise from up
 */
public record Base(double x, double y, double angle) {
    /** Reads {@code x,y,angle}. Without an angle the stem points up. */
    public static Base parse(String text) {
        return parse("base", text);
    }

    /** The same for a value of another name, which a refusal gives. */
    public static Base parse(String name, String text) {
        List<String> fields = Words.split(text, ',');
        if (fields.size() < 2 || fields.size() > 3) {
            throw new ValidationException(PhotoMessages.baseMalformed(name, Words.quote(text)));
        }
        return new Base(
                field(name, "x", fields.get(0), JointSyntax.SHARE),
                field(name, "y", fields.get(1), JointSyntax.SHARE),
                fields.size() < 3 ? 0 : field(name, "angle", fields.get(2), JointSyntax.ANGLE));
    }

    private static double field(String name, String field, String text, Range range) {
        return JointSyntax.read(
                text, range, PhotoMessages.baseOutOfRange(field, name, range.min(), range.max(), Words.quote(text)));
    }

    /** The form that {@link #parse} reads, rounded and brought within range. */
    public String text() {
        return JointSyntax.place(x, y) + "," + JointSyntax.angle(angle);
    }
}
