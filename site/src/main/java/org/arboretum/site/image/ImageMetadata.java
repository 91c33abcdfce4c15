package org.arboretum.site.image;

import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.webp.WebpMetadataReader;
import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.icc.IccDirectory;
import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about its pixels that ImageIO leaves to its caller.
 *
 * @param orientation as in EXIF, where 1 is upright, or {@link #UNREADABLE}
 * @param clearGrey a level of grey that is transparent, or −1
 */
record ImageMetadata(int orientation, ColourEncoding encoding, int clearGrey) {
    static final int UNREADABLE = 0;
    private static final int UPRIGHT = 1;

    static ImageMetadata of(Path file, Format format) throws IOException, UnusablePictureException {
        if (format != Format.PNG) {
            ColourEncoding encoding = EmbeddedProfile.encodingOf(file, format);
            return new ImageMetadata(orientationOf(file, format), encoding, -1);
        }
        PngChunks chunks = new PngChunks(file);
        Metadata metadata = new Metadata();
        if (chunks.exif().length > 0) {
            int start = ExifReader.startsWithJpegExifPreamble(chunks.exif())
                    ? ExifReader.JPEG_SEGMENT_PREAMBLE.length()
                    : 0;
            new ExifReader().extract(new ByteArrayReader(chunks.exif(), start), metadata);
        }
        return new ImageMetadata(orientationIn(metadata), chunks.encoding(), chunks.clearGrey());
    }

    /** The value of a tag on a TIFF's first page; null if it has none. */
    static @Nullable Object tiffTag(Path file, int tag) throws IOException {
        try (ImageInputStream in = new PathImageInput(file)) {
            Entry entry = new TIFFReader().read(in) instanceof CompoundDirectory pages
                    ? pages.getDirectory(0).getEntryById(tag)
                    : null;
            return entry == null ? null : entry.getValue();
        }
    }

    private static int orientationOf(Path file, Format format) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            if (format == Format.TIFF) {
                return tiffTag(file, TIFF.TAG_ORIENTATION) instanceof Number given
                        ? Math.max(UPRIGHT, given.intValue())
                        : UPRIGHT;
            }
            return orientationIn(
                    switch (format) {
                        case JPEG -> JpegMetadataReader.readMetadata(in, List.of(new ExifReader()));
                        case WEBP -> WebpMetadataReader.readMetadata(in);
                        default -> new Metadata();
                    });
        } catch (ImageProcessingException | IOException | RuntimeException e) {
            // Editors often garble metadata and leave the pixels sound.
            return UNREADABLE;
        }
    }

    private static int orientationIn(Metadata metadata) {
        ExifIFD0Directory exif = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
        Integer orientation = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
        if (orientation != null) {
            // Some cameras write 0 for an orientation that they do not know.
            return Math.max(UPRIGHT, orientation);
        }
        boolean garbled = exif != null
                ? exif.hasErrors()
                : StreamSupport.stream(metadata.getDirectories().spliterator(), false)
                        .anyMatch(part -> part.hasErrors() && !(part instanceof IccDirectory));
        return garbled ? UNREADABLE : UPRIGHT;
    }
}
