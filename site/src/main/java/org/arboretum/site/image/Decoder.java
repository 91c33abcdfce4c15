package org.arboretum.site.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import org.arboretum.draw.Bitmap;
import org.arboretum.draw.Orientation;
import org.jspecify.annotations.Nullable;

/** Decodes a file with ImageIO, in bounded memory. The pixels never depend on how much memory there is. */
final class Decoder {
    private static final int MEGABYTE = 1 << 20;

    /** A picture that would take more is decoded at every second or third pixel, and averaged from there. */
    private static final double MOST_DECODED_BYTES = 96.0 * MEGABYTE;

    private static final int SHARED_MEGABYTES =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 4 / MEGABYTE);

    /** Threads take turns at large pictures, so that together they hold about a quarter of the heap. */
    private static final Semaphore MEMORY = new Semaphore(SHARED_MEGABYTES, true);

    /** Decoders only warn of these, and fill what is missing with grey. */
    private static final Pattern CUT_SHORT = Pattern.compile("(?i)truncated|premature end");

    private static final Pattern GARBLED = Pattern.compile("(?i)bad huffman|instead of RST|out-of-sequence");

    private Decoder() {}

    /** @param turn whether to obey the file's EXIF orientation */
    static Bitmap read(Path file, Format format, boolean turn, Consumer<String> warn)
            throws IOException, UnusablePictureException {
        ImageReader reader = readerOf(format);
        try (ImageInputStream in = new PathImageInput(file)) {
            ImageMetadata metadata;
            Bitmap stored;
            try {
                reader.setInput(in, false, true);
                format.checkSize(reader.getWidth(0), reader.getHeight(0));
                metadata = ImageMetadata.of(file, format);
                stored = decode(file, reader, format, metadata, warn);
            } catch (IOException | RuntimeException e) {
                // Given damaged bytes, the decoders throw exceptions of every kind.
                throw endedEarly(e)
                        ? UnusablePictureException.cutShort(format)
                        : new UnusablePictureException(
                                "is a damaged " + format + " picture, or a rare kind that cannot be decoded."
                                        + " Export it again as a JPEG or a PNG.");
            }
            if (turn && metadata.orientation() == ImageMetadata.UNREADABLE) {
                warn.accept(
                        "The picture's EXIF data cannot be read, so it may lie on its side. If it does, export it again.");
            }
            return turn ? Orientation.upright(stored, metadata.orientation()) : stored;
        } finally {
            reader.dispose();
        }
    }

    private static Bitmap decode(
            Path file, ImageReader reader, Format format, ImageMetadata metadata, Consumer<String> warn)
            throws IOException, UnusablePictureException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        double shrink = Math.max(1, (double) Math.max(width, height) / PictureFile.LONGEST_SIDE);
        double bytes = (double) width * height * bytesPerPixel(reader);
        int step = (int) Math.min(shrink, Math.ceil(Math.sqrt(bytes / MOST_DECODED_BYTES)));
        ImageReadParam request = reader.getDefaultReadParam();
        request.setSourceSubsampling(step, step, 0, 0);
        if (format == Format.TIFF && reader.getRawImageType(0).getColorModel().isAlphaPremultiplied()) {
            // Left to itself, the reader copies premultiplied samples into an image that says they are not.
            request.setDestinationType(reader.getRawImageType(0));
        }
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        // The WebP decoder may hold every pixel, whatever the step.
        double held = format == Format.WEBP ? bytes : bytes / step / step;
        int megabytes = (int) Math.min(SHARED_MEGABYTES, 1.5 * held / MEGABYTE);
        MEMORY.acquireUninterruptibly(megabytes);
        try {
            if (format == Format.TIFF && !metadata.encoding().equals(ColourEncoding.SRGB)) {
                request.setDestination(
                        withoutProfile(reader.getRawImageType(0), (width - 1) / step + 1, (height - 1) / step + 1));
            }
            BufferedImage image = reader.read(0, request);
            if (CUT_SHORT.matcher(warnings.toString()).find()) {
                throw UnusablePictureException.cutShort(format);
            }
            if (GARBLED.matcher(warnings.toString()).find()) {
                throw UnusablePictureException.damaged(format, "part of it is garbled");
            }
            if (format == Format.WEBP && image.getColorModel().hasAlpha()) {
                WebpAlpha.restore(file, width, step, image.getAlphaRaster());
            }
            PixelRows rows = new PixelRows(image, metadata.clearGrey());
            Bitmap small = Downsampler.shrink(rows, side(width / shrink), side(height / shrink));
            toSrgb(
                    small,
                    metadata.encoding().equals(ColourEncoding.SRGB) ? rows.encoding() : metadata.encoding(),
                    warn);
            return small;
        } finally {
            MEMORY.release(megabytes);
        }
    }

    /**
     * The reader takes a TIFF's JPEG data for sRGB, and converts it into the profile of the image that it fills. In
     * this image the samples stay as they are. It is null where the samples are not plain red, green and blue.
     */
    private static @Nullable BufferedImage withoutProfile(ImageTypeSpecifier stored, int width, int height) {
        ColorModel model = stored.getColorModel();
        if (!(model instanceof ComponentColorModel)
                || model.getPixelSize() != 24
                || stored.getNumBands() != 3
                || model.getColorSpace().getType() != ColorSpace.TYPE_RGB) {
            return null;
        }
        ColorModel plain = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_sRGB), false, false, ColorModel.OPAQUE, model.getTransferType());
        return new ImageTypeSpecifier(plain, stored.getSampleModel()).createBufferedImage(width, height);
    }

    static void toSrgb(Bitmap picture, ColourEncoding encoding, Consumer<String> warn) {
        if (!encoding.toSrgb(picture)) {
            warn.accept("The picture's colour profile cannot be read, so its colours are taken as sRGB.");
        }
    }

    private static int side(double length) {
        return (int) Math.max(1, Math.round(length));
    }

    private static double bytesPerPixel(ImageReader reader) throws IOException {
        ImageTypeSpecifier type = reader.getImageTypes(0).next();
        return Math.max(1, type.getColorModel().getPixelSize() / 8.0);
    }

    /** TwelveMonkeys' readers come first where there is one: they take CMYK and the rarer kinds of TIFF. */
    private static ImageReader readerOf(Format format) {
        return ImageIO.getImageReadersByFormatName(format.name()).next();
    }

    private static boolean endedEarly(Throwable failure) {
        return failure instanceof EOFException || (failure.getCause() != null && endedEarly(failure.getCause()));
    }
}
