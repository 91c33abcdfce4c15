package org.arboretum.family.photo.block;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.PhotoMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/**
 * A place on a block where a smaller copy of the tree stands.
 *
 * @param x a share of the picture's width, from its left
 * @param y a share of the picture's height, from its top
 * @param angle the way the copy's stem points, in degrees clockwise from up
 * @param mirrored whether the copy is mirrored in its stem
 */
public record Joint(double x, double y, double scale, double angle, boolean mirrored) {
    public static final int MOST = 12;
    public static final double SMALLEST = 0.05;
    public static final double LARGEST = 0.95;

    /** Reads joints written {@code x,y,scale,angle}, with {@code ,m} to mirror, between slashes, semicolons or lines. */
    public static List<Joint> parseAll(String text) {
        List<Joint> joints = new ArrayList<>();
        for (String one : Words.split(text.replace(';', '/').replace('\n', '/'), '/')) {
            if (!one.trim().isEmpty()) {
                joints.add(parse(one, joints.size() + 1));
            }
        }
        if (joints.isEmpty() || joints.size() > MOST) {
            throw new ValidationException(PhotoMessages.jointCount(MOST, joints.size()));
        }
        return joints;
    }

    /** The form that {@link #parseAll} reads, rounded and brought within range. */
    public static String text(List<Joint> joints) {
        List<String> texts = new ArrayList<>();
        for (Joint joint : joints) {
            texts.add(JointSyntax.place(joint.x, joint.y) + ","
                    + Decimals.fixed(Scalars.clamp(joint.scale, SMALLEST, LARGEST), 3) + ","
                    + JointSyntax.angle(joint.angle)
                    + (joint.mirrored ? ",m" : ""));
        }
        return String.join("/", texts);
    }

    private static Joint parse(String text, int ordinal) {
        List<String> fields = Words.split(text, ',');
        boolean mirrored =
                fields.size() == 5 && Words.lower(fields.get(4).trim()).equals("m");
        if (fields.size() != 4 && !mirrored) {
            throw new ValidationException(PhotoMessages.jointMalformed(ordinal, Words.quote(text)));
        }
        return new Joint(
                field("x", ordinal, fields.get(0), JointSyntax.SHARE),
                field("y", ordinal, fields.get(1), JointSyntax.SHARE),
                field("scale", ordinal, fields.get(2), Range.of(SMALLEST, LARGEST)),
                field("angle", ordinal, fields.get(3), JointSyntax.ANGLE),
                mirrored);
    }

    private static double field(String name, int ordinal, String text, Range range) {
        return JointSyntax.read(
                text, range, PhotoMessages.jointOutOfRange(name, ordinal, range.min(), range.max(), Words.quote(text)));
    }
}
