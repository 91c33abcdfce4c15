package org.arboretum.site.content;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Directory;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.arboretum.site.image.PictureFile;

/** Finds out whether a picture holds more than its pixels, such as the place where it was taken. */
final class PictureMetadata {
    /** The parts of a file, as metadata-extractor names them, that say only how to show it. */
    private static final Pattern TECHNICAL = Pattern.compile("JPEG|JFIF|Huffman|Adobe JPEG|ICC Profile|File Type|WebP"
            + "|BMP Header|PNG Chromaticities|PNG-(?!tEXt|zTXt|iTXt|eXIf).*");

    private PictureMetadata() {}

    /** False for a file that is no picture. A picture whose metadata cannot be read is taken to have some. */
    static boolean isIn(String file, ContentFolder folder) {
        if (!PictureFile.isPictureName(file)) {
            return false;
        }
        try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(folder.locate(file)))) {
            FileType type = FileTypeDetector.detectFileType(in);
            // No camera writes a GIF, and one that is drawn again loses its animation.
            if (type == FileType.Unknown || type == FileType.Gif) {
                return false;
            }
            for (Directory part : ImageMetadataReader.readMetadata(in).getDirectories()) {
                if (!TECHNICAL.matcher(part.getName()).matches()) {
                    return true;
                }
            }
            return false;
        } catch (IOException | ImageProcessingException | RuntimeException e) {
            return true;
        }
    }
}
