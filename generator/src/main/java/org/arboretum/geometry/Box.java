package org.arboretum.geometry;

import java.util.List;
import org.arboretum.message.ValidationException;
import org.arboretum.message.ValueMessages;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/** An upright rectangle in a tree's own coordinates, where y points up. */
public record Box(double x0, double y0, double x1, double y1) {
    private static final double FARTHEST = 1e30;
    /** A double has 16 digits; a view finer than this would leave too few of them for the pixels. */
    private static final double FINEST_SHARE = 1e-11;

    /** Reads a view, written {@code x0,y0,x1,y1}. */
    public static Box parseView(String text) {
        List<String> parts = Words.split(text, ',');
        double[] edges = new double[4];
        for (int i = 0; i < edges.length; i++) {
            edges[i] = parts.size() == edges.length ? Decimals.parse(parts.get(i)) : Double.NaN;
        }
        return new Box(edges[0], edges[1], edges[2], edges[3]).checkedAsView(Words.quote(text));
    }

    /** This box, if it can be drawn as a view. A refusal calls it {@code name}. */
    public Box checkedAsView(String name) {
        double farthest = Math.max(Math.max(Math.abs(x0), Math.abs(y0)), Math.max(Math.abs(x1), Math.abs(y1)));
        if (!(farthest <= FARTHEST)) {
            throw new ValidationException(ValueMessages.viewMalformed(name));
        }
        if (width() <= 0 || height() <= 0) {
            throw new ValidationException(ValueMessages.viewEmpty(name));
        }
        if (longerSide() < Math.max(farthest * FINEST_SHARE, 1 / FARTHEST)) {
            throw new ValidationException(ValueMessages.viewTooSmall(name));
        }
        return this;
    }

    public double width() {
        return x1 - x0;
    }

    public double height() {
        return y1 - y0;
    }

    public double longerSide() {
        return Math.max(width(), height());
    }

    /** Boxes that only touch count too. */
    public boolean meets(double left, double bottom, double right, double top) {
        return right >= x0 && left <= x1 && top >= y0 && bottom <= y1;
    }

    public boolean contains(double x, double y) {
        return meets(x, y, x, y);
    }

    public boolean contains(Box other) {
        return contains(other.x0, other.y0) && contains(other.x1, other.y1);
    }

    public Box union(Box other) {
        return new Box(Math.min(x0, other.x0), Math.min(y0, other.y0), Math.max(x1, other.x1), Math.max(y1, other.y1));
    }

    public Box grownBy(double margin) {
        return new Box(x0 - margin, y0 - margin, x1 + margin, y1 + margin);
    }

    /** The form that {@link #parseView} reads. */
    public String text() {
        return Decimals.format(x0) + "," + Decimals.format(y0) + "," + Decimals.format(x1) + "," + Decimals.format(y1);
    }
}
