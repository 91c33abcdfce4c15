package org.arboretum.site.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.arboretum.draw.Bitmap;

/** Reads pictures with the JDK's own decoder, and compares them. */
public final class Images {
    private Images() {}

    public static Bitmap read(Path file) throws IOException {
        return decode(Files.readAllBytes(file));
    }

    public static Bitmap decode(byte[] bytes) {
        try {
            return bitmapOf(ImageIO.read(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Bitmap bitmapOf(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        return new Bitmap(width, height, image.getRGB(0, 0, width, height, null, 0, width));
    }

    public static BufferedImage imageOf(Bitmap picture) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, picture.width(), picture.height(), picture.pixels(), 0, picture.width());
        return image;
    }

    /** The mean absolute difference of red, green and blue, out of 255, with both pictures laid on white. */
    public static double meanDifference(Bitmap one, Bitmap other) {
        assertThat(one.width() + "x" + one.height()).isEqualTo(other.width() + "x" + other.height());
        double sum = 0;
        for (int i = 0; i < one.pixels().length; i++) {
            for (int shift = 0; shift < 24; shift += 8) {
                sum += Math.abs(onWhite(one.pixels()[i], shift) - onWhite(other.pixels()[i], shift));
            }
        }
        return sum / (3.0 * one.pixels().length);
    }

    private static double onWhite(int pixel, int shift) {
        return 255 - (255 - ((pixel >> shift) & 0xff)) * (pixel >>> 24) / 255.0;
    }
}
