package org.arboretum.geometry;

import org.arboretum.message.ValidationException;
import org.arboretum.message.ValueMessages;

/**
 * Where a picture's pixels lie on the tree's plane. Rows run down, while the tree's y runs up.
 *
 * @param left the tree's x at the picture's left edge
 * @param top the tree's y at the picture's top edge
 * @param scale pixels per unit of the tree
 */
public record Viewport(int width, int height, double left, double top, double scale) {
    public static final int LONGEST_SIDE = 20_000;
    public static final int MOST_MEGAPIXELS = 200;

    public Viewport {
        checkSize(width, height);
    }

    /** Refuses a size in pixels that is empty or past the limits. */
    public static void checkSize(int width, int height) {
        if (Math.min(width, height) < 1
                || Math.max(width, height) > LONGEST_SIDE
                || (double) width * height > MOST_MEGAPIXELS * 1e6) {
            throw new ValidationException(ValueMessages.size(width + "x" + height, LONGEST_SIDE, MOST_MEGAPIXELS));
        }
    }

    /** Shows all of the view, centred and undistorted; a picture of another shape shows more along one axis. */
    public static Viewport showing(Box view, int width, int height) {
        double scale = Math.min(width / view.width(), height / view.height());
        double left = (view.x0() + view.x1() - width / scale) / 2;
        double top = (view.y0() + view.y1() + height / scale) / 2;
        return new Viewport(width, height, left, top, scale);
    }

    /** The part of the picture that has this top-left pixel and size. */
    public Viewport part(int column, int row, int partWidth, int partHeight) {
        return new Viewport(partWidth, partHeight, left + column / scale, top - row / scale, scale);
    }

    /** All that the picture shows. */
    public Box box() {
        return new Box(left, top - height / scale, left + width / scale, top);
    }

    public double column(double x) {
        return (x - left) * scale;
    }

    public double row(double y) {
        return (top - y) * scale;
    }

    /** The inverse of {@link #column}. */
    public double x(double column) {
        return left + column / scale;
    }

    /** The inverse of {@link #row}. */
    public double y(double row) {
        return top - row / scale;
    }
}
