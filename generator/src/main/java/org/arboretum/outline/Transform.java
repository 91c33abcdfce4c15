package org.arboretum.outline;

import org.arboretum.message.OutlineMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;

/** An affine map in SVG's letters: (x, y) goes to (ax + cy + e, bx + dy + f). */
record Transform(double a, double b, double c, double d, double e, double f) {
    static final Transform NONE = new Transform(1, 0, 0, 1, 0, 0);

    Point apply(Point point) {
        return new Point(a * point.x() + c * point.y() + e, b * point.x() + d * point.y() + f);
    }

    /** The map for an element inside this one that has the given {@code transform} attribute. */
    Transform inside(String attribute) {
        Transform whole = this;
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

    private static Transform named(String name, double[] v, int count) {
        double angle = v[0] * Math.PI / 180;
        Point turn = new Point(1, 0).turned(angle);
        Point centre = new Point(v[1], v[2]);
        Point shift = centre.minus(centre.turned(angle));
        return switch (name) {
            case "matrix" -> new Transform(v[0], v[1], v[2], v[3], v[4], v[5]);
            case "translate" -> new Transform(1, 0, 0, 1, v[0], v[1]);
            case "scale" -> new Transform(v[0], 0, 0, v[count > 1 ? 1 : 0], 0, 0);
            case "rotate" -> new Transform(turn.x(), turn.y(), -turn.y(), turn.x(), shift.x(), shift.y());
            case "skewX" -> new Transform(1, 0, turn.y() / turn.x(), 1, 0, 0);
            case "skewY" -> new Transform(1, turn.y() / turn.x(), 0, 1, 0, 0);
            default -> throw new ValidationException(OutlineMessages.unknownTransform(Words.quote(name)));
        };
    }

    private Transform after(Transform first) {
        Point shift = apply(new Point(first.e, first.f));
        return new Transform(
                a * first.a + c * first.b,
                b * first.a + d * first.b,
                a * first.c + c * first.d,
                b * first.c + d * first.d,
                shift.x(),
                shift.y());
    }
}
