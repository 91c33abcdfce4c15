package org.arboretum.overlay;

import org.arboretum.construction.Measure;
import org.arboretum.link.LengthUnit;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.message.OverlayMessages;
import org.arboretum.outline.Polygon;
import org.arboretum.text.Decimals;

/** The size of a measure, in words. */
final class Readings {
    private static final int DIGITS = 3;

    /** An angle this many degrees from 90 differs from it only by the rounding of the arithmetic. */
    private static final double RIGHT_WITHIN = 1e-7;

    private Readings() {}

    static Message of(Measure measure, LengthUnit unit) {
        if (measure instanceof Measure.Length length) {
            double size = rounded(length.from().distance(length.to()) * unit.size());
            return unit.symbol().isEmpty() ? Message.number(size) : OverlayMessages.length(unit.symbol(), size);
        }
        if (measure instanceof Measure.Area area) {
            double size = rounded(Math.abs(new Polygon(area.corners()).area()) * unit.size() * unit.size());
            return unit.symbol().isEmpty()
                    ? OverlayMessages.plainArea(size)
                    : OverlayMessages.area(unit.symbol(), size);
        }
        Measure.Angle angle = (Measure.Angle) measure;
        // Only a right angle may read 90°.
        int places = 1;
        while (!isRight(angle) && Decimals.roundToPlaces(degrees(angle), places) == 90) {
            places++;
        }
        return CommonMessages.degrees(Message.number(Decimals.roundToPlaces(degrees(angle), places)));
    }

    static boolean isRight(Measure.Angle angle) {
        return Math.abs(degrees(angle) - 90) < RIGHT_WITHIN;
    }

    private static double degrees(Measure.Angle angle) {
        return (angle.to() - angle.from()) * 180 / Math.PI;
    }

    /** Equal children must read alike, so the arithmetic's last digits go first. A whole number keeps every digit. */
    private static double rounded(double value) {
        double clean = Decimals.roundToDigits(value, 10);
        return clean >= 100 ? Decimals.roundToPlaces(clean, 0) : Decimals.roundToDigits(clean, DIGITS);
    }
}
