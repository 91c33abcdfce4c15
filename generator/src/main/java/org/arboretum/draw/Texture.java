package org.arboretum.draw;

/** A picture that a sink can lay down at any scale and turn. It is read by several threads at once. */
public interface Texture {
    int width();

    int height();

    /**
     * The mean colour around a point, as <b>premultiplied</b> 0xAARRGGBB. All beyond the edges is transparent.
     *
     * @param column from 0 at the left edge; the first pixel's centre is at 0.5
     * @param footprint how many of this picture's pixels span one pixel of the sink
     */
    int sample(double column, double row, double footprint);

    /** For many samples at one footprint. */
    default Sampler sampler(double footprint) {
        return (column, row) -> sample(column, row, footprint);
    }

    /** Whether all within this many pixels of a point is known to be transparent. */
    default boolean isClear(double column, double row, double reach) {
        return false;
    }

    /** The whole picture as a data: URL, for an SVG file to carry. Equal textures give the same one. */
    default String dataUrl() {
        return PngDataUrl.of(bitmap(1));
    }

    /** The whole picture with about this many of its pixels to one. */
    default Bitmap bitmap(double footprint) {
        Bitmap bitmap = new Bitmap((int) Math.ceil(width() / footprint), (int) Math.ceil(height() / footprint));
        double stepX = (double) width() / bitmap.width();
        double stepY = (double) height() / bitmap.height();
        int[] pixels = bitmap.pixels();
        Sampler sampler = sampler(footprint);
        for (int i = 0; i < pixels.length; i++) {
            int row = i / bitmap.width();
            pixels[i] = Premultiplied.straight(sampler.sample((i % bitmap.width() + 0.5) * stepX, (row + 0.5) * stepY));
        }
        return bitmap;
    }
}
