package org.arboretum.web.measure;

import org.arboretum.outline.Point;
import org.arboretum.text.Decimals;

/** A line across a branch, in the photo's pixels. */
record MeasuredLine(double x0, double y0, double x1, double y1) {
    double length() {
        return Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    }

    MeasuredLine endingAt(double x, double y) {
        return new MeasuredLine(x0, y0, x, y);
    }

    MeasuredLine reversed() {
        return new MeasuredLine(x1, y1, x0, y0);
    }

    double distanceTo(double x, double y) {
        return new Point(x, y).distance(new Point(x0, y0), new Point(x1, y1));
    }

    /** SVG path data, with a jaw across each end that reaches this far to either side. */
    String path(double jaw) {
        double x = jaw * (y1 - y0) / Math.max(1e-9, length());
        double y = jaw * (x0 - x1) / Math.max(1e-9, length());
        return "M" + numbers(x0, y0, x1, y1) + "M" + numbers(x0 - x, y0 - y, x0 + x, y0 + y) + "M"
                + numbers(x1 - x, y1 - y, x1 + x, y1 + y);
    }

    String csv() {
        return numbers(length(), x0, y0, x1, y1);
    }

    private static String numbers(double... values) {
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            text.append(',').append(Decimals.fixed(value, 2));
        }
        return text.substring(1);
    }
}
