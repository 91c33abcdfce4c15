package org.arboretum.site.image;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The picture formats that can be read, each with the bytes that it begins with and its limit. */
enum Format {
    PNG("PNG", "\\x89PNG", 250),
    JPEG("JPEG", "\\xff\\xd8\\xff", 250),
    GIF("GIF", "GIF8[79]a", 250),
    BMP("BMP", "BM.{12}[\\x0c-\\x7c]\\x00\\x00\\x00", 250),
    TIFF("TIFF", "II[*+]\\x00|MM\\x00[*+]", 250),
    WEBP("WebP", "RIFF.{4}WEBP", 64),
    AVIF("AVIF", ".{4}ftyp(.{4}){0,6}avi[fs]", 250),
    HEIC("HEIC", ".{4}ftyp(hei[cxms]|hev[cx]|m[is]f1)", 250);

    private static final int MOST_ON_A_SIDE = 65_535;
    private static final int TELLING_BYTES = 256;

    /** Most of these begin as a TIFF does, whose first picture is only a thumbnail. */
    private static final Pattern CAMERA_RAW = Pattern.compile("(?is).*\\.(dng|cr[23]|nef|arw|orf|raf|rw2|pef|srw)");

    private static final Map<String, String> OTHERS = Map.of(
            "%PDF", "a PDF document",
            "8BPS", "a Photoshop document",
            "\\xff\\x0a|.{4}JXL ", "a JPEG XL picture",
            ".{4}jP  ", "a JPEG 2000 picture",
            ".{4}ftyp(qt|mp4|isom)", "a video",
            "(\\xef\\xbb\\xbf)?\\s*<(\\?xml|svg|!DOCTYPE svg)", "an SVG drawing");

    private final String title;
    private final Pattern start;
    private final int mostMegapixels;

    Format(String title, String start, int mostMegapixels) {
        this.title = title;
        this.start = Pattern.compile(start, Pattern.DOTALL);
        this.mostMegapixels = mostMegapixels;
    }

    static Format of(Path file) throws IOException, UnusablePictureException {
        String head = head(file, TELLING_BYTES);
        boolean raw = CAMERA_RAW.matcher(file.toString()).matches();
        for (Format format : values()) {
            if (format.start.matcher(head).lookingAt() && !(raw && format == TIFF)) {
                return format;
            }
        }
        throw new UnusablePictureException(raw ? cannotUse("a camera's raw file") : whatElse(head));
    }

    /** The file's first bytes, one to a character. */
    static String head(Path file, int length) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
        }
    }

    /** Refuses a size, which comes from a header, before any pixel is decoded. */
    void checkSize(long width, long height) throws UnusablePictureException {
        if (width < 1 || height < 1) {
            throw UnusablePictureException.damaged(this, "its header gives no size");
        }
        if (Math.max(width, height) > MOST_ON_A_SIDE || width * height > mostMegapixels * 1_000_000L) {
            throw new UnusablePictureException(String.format(
                    Locale.ROOT,
                    "is %d x %d pixels. The limit for %s is %d megapixels, and %d pixels on a side."
                            + " Save a smaller copy.",
                    width,
                    height,
                    title,
                    mostMegapixels,
                    MOST_ON_A_SIDE));
        }
    }

    @Override
    public String toString() {
        return title;
    }

    private static String whatElse(String head) {
        if (head.isEmpty()) {
            return "is empty. Copy or export the picture again.";
        }
        if (head.startsWith("version https://git-lfs")) {
            return "is only a Git LFS pointer. Fetch the picture with git lfs pull.";
        }
        for (Map.Entry<String, String> other : OTHERS.entrySet()) {
            if (Pattern.compile(other.getKey(), Pattern.DOTALL).matcher(head).lookingAt()) {
                return cannotUse(other.getValue());
            }
        }
        return "is not a picture in a known format: PNG, JPEG, WebP, GIF, BMP, TIFF or HEIC.";
    }

    private static String cannotUse(String what) {
        return "is " + what + ", which cannot be used as a picture. Export it as a JPEG or a PNG.";
    }
}
