package org.arboretum.site.image;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.InputFile;

/** Reads users' picture files, and never writes to them. A file's first bytes tell its format, and not its name. */
public final class PictureFile {
    /** A larger picture is shrunk to this as it is read. */
    public static final int LONGEST_SIDE = 2048;

    private static final Pattern NAME =
            Pattern.compile("(?is)[^.].*\\.(png|jpe?g|jfif|gif|bmp|webp|tiff?|hei[cf]|avif)");

    private PictureFile() {}

    /** Whether a search of a folder should take the file of this name for a picture. */
    public static boolean isPictureName(String name) {
        return NAME.matcher(name).matches();
    }

    /** The picture in a file, upright and in sRGB. One that cannot be read is refused by name. */
    public static Bitmap read(Path file, Consumer<String> warn) {
        return read(InputFile.of(file), warn);
    }

    static Bitmap read(InputFile file, Consumer<String> warn) {
        return read(file, HeifConverters.onPath(), warn);
    }

    static Bitmap read(InputFile file, HeifConverters converters, Consumer<String> warn) {
        file.requirePlain();
        try {
            Format format = Format.of(file.path());
            return format == Format.HEIC || format == Format.AVIF
                    ? converters.read(file.path(), format, warn)
                    : Decoder.read(file.path(), format, true, warn);
        } catch (UnusablePictureException refusal) {
            throw file.refusal(Failures.reason(refusal));
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }
}
