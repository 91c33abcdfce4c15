package org.arboretum.site.image;

import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.jpeg.JpegSegmentData;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import com.drew.lang.StreamReader;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.stream.ImageInputStream;

/** Finds the ICC profiles that ImageIO's decoders do not apply. Each method gives no bytes if there is none. */
final class EmbeddedProfile {
    private static final byte[] NONE = {};
    private static final String JPEG_PREAMBLE = "ICC_PROFILE\0";
    private static final int COLOUR_SPACE_AT = 16;
    private static final int BMP_HEADER_AT = 14;
    private static final int BMP_V5_HEADER = 124;
    private static final int BMP_EMBEDDED = 0x4d424544;

    private EmbeddedProfile() {}

    static ColourEncoding encodingOf(Path file, Format format) {
        try {
            byte[] profile = switch (format) {
                case TIFF -> inTiff(file);
                case BMP -> inBmp(file);
                case JPEG -> inGreyJpeg(file);
                default -> NONE;
            };
            return profile.length == 0 ? ColourEncoding.SRGB : ColourEncoding.ofProfile(profile);
        } catch (IOException | JpegProcessingException | RuntimeException e) {
            return ColourEncoding.UNREADABLE;
        }
    }

    /** The decoder heeds it for some compressions and layouts only. */
    private static byte[] inTiff(Path file) throws IOException {
        return ImageMetadata.tiffTag(file, TIFF.TAG_ICC_PROFILE) instanceof byte[] profile ? profile : NONE;
    }

    private static byte[] inBmp(Path file) throws IOException {
        try (ImageInputStream in = new PathImageInput(file)) {
            in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
            if (bmpField(in, 0) < BMP_V5_HEADER || bmpField(in, 56) != BMP_EMBEDDED) {
                return NONE;
            }
            byte[] profile = new byte[(int) Math.min(in.length(), bmpField(in, 116))];
            in.seek(BMP_HEADER_AT + bmpField(in, 112));
            in.readFully(profile);
            return profile;
        }
    }

    private static long bmpField(ImageInputStream in, int offset) throws IOException {
        in.seek(BMP_HEADER_AT + (long) offset);
        return in.readUnsignedInt();
    }

    /** The decoder applies any other. A profile comes in segments, each with two bytes that number it. */
    private static byte[] inGreyJpeg(Path file) throws IOException, JpegProcessingException {
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        int start = JPEG_PREAMBLE.length() + 2;
        JpegSegmentData segments;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            segments = JpegSegmentReader.readSegments(new StreamReader(in), List.of(JpegSegmentType.APP2));
        }
        for (byte[] segment : segments.getSegments(JpegSegmentType.APP2)) {
            if (segment.length > start && new String(segment, StandardCharsets.ISO_8859_1).startsWith(JPEG_PREAMBLE)) {
                profile.write(segment, start, segment.length - start);
            }
        }
        boolean grey = profile.toString(StandardCharsets.ISO_8859_1).startsWith("GRAY", COLOUR_SPACE_AT);
        return grey ? profile.toByteArray() : NONE;
    }
}
