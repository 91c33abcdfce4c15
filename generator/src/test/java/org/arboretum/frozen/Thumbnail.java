package org.arboretum.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.arboretum.TreePicture;

/** A picture with one pixel for each square of 8 by 8, so that finer anti-aliasing does not count. */
public final class Thumbnail {
    private static final int SHRINK = 8;

    /** A pixel this near the background's colour, of 255, holds no ink. */
    private static final double BARE = 1.5;

    private final BufferedImage image;

    private Thumbnail(BufferedImage image) {
        this.image = image;
    }

    public static Thumbnail of(BufferedImage whole) {
        int width = whole.getWidth() / SHRINK;
        int height = whole.getHeight() / SHRINK;
        BufferedImage small = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        small.getGraphics().drawImage(whole.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING), 0, 0, null);
        return new Thumbnail(small);
    }

    public static Thumbnail of(TreePicture picture) {
        return of(image(picture.width(), picture.height(), picture.pixels()));
    }

    /** The thumbnail of a full-sized picture file. */
    public static Thumbnail of(Path file) {
        return of(decode(file));
    }

    /** One that was recorded. */
    public static Thumbnail read(Path file) {
        return new Thumbnail(decode(file));
    }

    /** Refuses a file that exists, since a frozen picture is never recorded again. */
    public void record(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            ImageIO.write(image, "png", out);
        }
    }

    /** The background alone. */
    Thumbnail blank() {
        int[] pixels = pixelsOf(image);
        Arrays.fill(pixels, background());
        return new Thumbnail(image(image.getWidth(), image.getHeight(), pixels));
    }

    public Difference differenceFrom(Thumbnail frozen) {
        assertThat(size()).isEqualTo(frozen.size());
        int background = frozen.background();
        int[] drawn = pixelsOf(image);
        int[] wanted = pixelsOf(frozen.image);
        double sum = 0;
        double worst = 0;
        int inked = 0;
        for (int i = 0; i < drawn.length; i++) {
            double distance = distance(drawn[i], wanted[i]);
            sum += distance;
            worst = Math.max(worst, distance);
            if (distance(drawn[i], background) > BARE || distance(wanted[i], background) > BARE) {
                inked++;
            }
        }
        return new Difference(sum / Math.max(1, inked), worst, sum / drawn.length);
    }

    private String size() {
        return image.getWidth() + "x" + image.getHeight();
    }

    /** The commonest colour. */
    private int background() {
        return Arrays.stream(pixelsOf(image))
                .boxed()
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** The mean difference of red, green and blue, on black or on white, whichever shows more: so opacity counts. */
    private static double distance(int one, int other) {
        double onBlack = 0;
        double onWhite = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            double difference = premultiplied(one, shift) - premultiplied(other, shift);
            onBlack += Math.abs(difference);
            onWhite += Math.abs(difference - (one >>> 24) + (other >>> 24));
        }
        return Math.max(onBlack, onWhite) / 3;
    }

    private static double premultiplied(int pixel, int shift) {
        return ((pixel >> shift) & 0xff) * (pixel >>> 24) / 255.0;
    }

    static BufferedImage decode(Path file) {
        try {
            return ImageIO.read(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(file + " could not be read.", e);
        }
    }

    static int[] pixelsOf(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    static BufferedImage image(int width, int height, int[] pixels) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        return image;
    }
}
