package org.arboretum.outline;

import org.arboretum.geometry.Affine;
import org.arboretum.message.OutlineMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;

/** Reads SVG's {@code transform} attribute. */
public final class SvgTransform {
    private SvgTransform() {}

    /** The map for an element that has this attribute, and whose parent has the given map. */
    public static Affine inside(Affine parent, String attribute) {
        Affine whole = parent;
        for (String step : Words.split(attribute, ')')) {
            int open = step.indexOf('(');
            if (open >= 0) {
                Tokens tokens = new Tokens(step.substring(open + 1));
                double[] values = new double[6];
                int count = 0;
                while (tokens.peek() != 0 && count < values.length) {
                    values[count++] = tokens.number();
                }
                String name = step.substring(0, open).replace(',', ' ').trim();
                whole = whole.after(named(name, values, count));
            }
        }
        return whole;
    }

    private static Affine named(String name, double[] v, int count) {
        double angle = v[0] * Math.PI / 180;
        Point turn = new Point(1, 0).turned(angle);
        Point centre = new Point(v[1], v[2]);
        Point shift = centre.minus(centre.turned(angle));
        return switch (name) {
            case "matrix" -> new Affine(v[4], v[5], v[0], v[1], v[2], v[3]);
            case "translate" -> Affine.scaling(v[0], v[1], 1);
            case "scale" -> new Affine(0, 0, v[0], 0, 0, v[count > 1 ? 1 : 0]);
            case "rotate" -> Affine.similarity(shift.x(), shift.y(), turn.x(), turn.y());
            case "skewX" -> new Affine(0, 0, 1, 0, turn.y() / turn.x(), 1);
            case "skewY" -> new Affine(0, 0, 1, turn.y() / turn.x(), 0, 1);
            default -> throw new ValidationException(OutlineMessages.unknownTransform(Words.quote(name)));
        };
    }
}
