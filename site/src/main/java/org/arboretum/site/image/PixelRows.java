package org.arboretum.site.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;

/**
 * A decoded image of any layout, as rows of 0xAARRGGBB. It reads the samples themselves where it can, because
 * {@link BufferedImage#getRGB} is slow, and takes grey for linear light and so brightens it.
 */
final class PixelRows {
    private final BufferedImage image;
    private final ColorModel model;
    private final int bands;
    private final int colours;
    private final int clearGrey;
    private final float[] samples;
    private final float[] toLevel;

    PixelRows(BufferedImage decoded, int clearGrey) {
        this.clearGrey = clearGrey;
        int type = decoded.getColorModel().getColorSpace().getType();
        image = type == ColorSpace.TYPE_RGB || type == ColorSpace.TYPE_GRAY ? decoded : inSrgb(decoded);
        model = image.getColorModel();
        bands = image.getRaster().getNumBands();
        colours = model.getNumColorComponents();
        samples = new float[bands * width()];
        toLevel = new float[model.getNumComponents()];
        int storage = image.getSampleModel().getDataType();
        boolean fractions = storage == DataBuffer.TYPE_FLOAT || storage == DataBuffer.TYPE_DOUBLE;
        for (int band = 0; band < toLevel.length; band++) {
            toLevel[band] = (float) (fractions ? 255 : 255 / (Math.pow(2, model.getComponentSize(band)) - 1));
        }
    }

    int width() {
        return image.getWidth();
    }

    int height() {
        return image.getHeight();
    }

    ColourEncoding encoding() {
        return ColourEncoding.of(model.getColorSpace());
    }

    void read(int row, int[] pixels, int offset) {
        int width = width();
        if (model instanceof IndexColorModel || bands < toLevel.length) {
            image.getRGB(0, row, width, 1, pixels, offset, width);
            return;
        }
        if (model.getComponentSize(0) < Integer.SIZE) {
            // Rasters give whole numbers several times as fast as floats.
            int[] whole = image.getRaster().getPixels(0, row, width, 1, (int[]) null);
            for (int i = 0; i < whole.length; i++) {
                samples[i] = whole[i] & 0xffff;
            }
        } else {
            image.getRaster().getPixels(0, row, width, 1, samples);
        }
        int green = colours == 1 ? 0 : 1;
        int blue = 2 * green;
        boolean hasAlpha = model.hasAlpha();
        boolean premultiplied = model.isAlphaPremultiplied();
        for (int x = 0; x < width; x++) {
            int at = x * bands;
            int alpha = level(at, 0, 1) == clearGrey ? 0 : hasAlpha ? level(at, colours, 1) : 0xff;
            float gain = premultiplied && alpha > 0 ? 255f / alpha : 1;
            pixels[offset + x] =
                    (alpha << 24) | (level(at, 0, gain) << 16) | (level(at, green, gain) << 8) | level(at, blue, gain);
        }
    }

    private int level(int pixel, int band, float gain) {
        return Math.max(0, Math.min(0xff, (int) (samples[pixel + band] * toLevel[band] * gain + 0.5f)));
    }

    private static BufferedImage inSrgb(BufferedImage image) {
        int type = image.getColorModel().hasAlpha() ? BufferedImage.TYPE_4BYTE_ABGR : BufferedImage.TYPE_3BYTE_BGR;
        return new ColorConvertOp(null).filter(image, new BufferedImage(image.getWidth(), image.getHeight(), type));
    }
}
