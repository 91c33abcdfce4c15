package org.arboretum.family.photo.block;

import org.arboretum.BadInputException;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;

/** Reads and writes the comma-separated numbers of a base or a joint. */
final class JointSyntax {
    static final Range SHARE = Range.of(0, 1);
    static final Range ANGLE = Range.degrees(-360, 360);

    private JointSyntax() {}

    /** The field as a number in the range; {@code refusal} says why any other text is not one. */
    static double read(String field, Range range, Message refusal) {
        try {
            return Decimals.parse(range.canonical("", field));
        } catch (BadInputException outOfRange) {
            throw new ValidationException(refusal);
        }
    }

    static String place(double x, double y) {
        return Decimals.fixed(Scalars.saturate(x), 4) + "," + Decimals.fixed(Scalars.saturate(y), 4);
    }

    static String angle(double degrees) {
        return Decimals.fixed(Polar.turn(degrees), 1);
    }
}
