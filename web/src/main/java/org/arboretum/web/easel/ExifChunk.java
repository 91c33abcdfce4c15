package org.arboretum.web.easel;

import org.jspecify.annotations.Nullable;

/**
 * The EXIF data of a WebP or a PNG, which some browsers obey and others pass over.
 *
 * @param start where the chunk begins in the file
 * @param orientation as in EXIF, where 1 is upright
 */
record ExifChunk(int start, int orientation) {
    private static final int ORIENTATION_TAG = 0x0112;
    private static final int ENTRY = 12;
    private static final int HEADER = 8;
    private static final int WEBP_CHUNKS = 12;

    /** Null if the file is of another format, or is stored upright. */
    static @Nullable ExifChunk find(byte[] file) {
        boolean webp = isWebp(file);
        if (!webp && !holds(file, 1, "PNG")) {
            return null;
        }
        for (int at = webp ? WEBP_CHUNKS : HEADER; at + HEADER <= file.length; ) {
            int length = number(file, webp ? at + 4 : at, 4, webp);
            if (length < 0 || length > file.length - at - HEADER) {
                return null;
            }
            // A WebP's chunk is padded to an even length, and a PNG's ends in a checksum.
            int end = at + HEADER + length + (webp ? length % 2 : 4);
            if (webp ? holds(file, at, "EXIF") : holds(file, at + 4, "eXIf")) {
                int orientation = orientationAt(file, at + HEADER + (holds(file, at + HEADER, "Exif") ? 6 : 0));
                return orientation > 1 ? new ExifChunk(at, orientation) : null;
            }
            at = end;
        }
        return null;
    }

    /** Gives the chunk a name that no decoder knows. In a PNG that spoils its checksum, and so it is passed over. */
    void hideIn(byte[] file) {
        file[start + (isWebp(file) ? 1 : 5)] = 'Z';
    }

    private static boolean isWebp(byte[] file) {
        return holds(file, 0, "RIFF") && holds(file, HEADER, "WEBP");
    }

    private static int orientationAt(byte[] file, int tiff) {
        boolean little = holds(file, tiff, "II");
        int directory = tiff + number(file, tiff + 4, 4, little);
        for (int entry = number(file, directory, 2, little) - 1; entry >= 0; entry--) {
            int at = directory + 2 + ENTRY * entry;
            if (number(file, at, 2, little) == ORIENTATION_TAG) {
                boolean wide = number(file, at + 2, 2, little) == 4;
                return number(file, at + 8, wide ? 4 : 2, little);
            }
        }
        return 1;
    }

    /** 0 outside the file. */
    private static int number(byte[] file, int at, int bytes, boolean little) {
        int number = 0;
        for (int i = 0; at >= 0 && at <= file.length - bytes && i < bytes; i++) {
            number = (number << 8) | (file[at + (little ? bytes - 1 - i : i)] & 0xff);
        }
        return number;
    }

    private static boolean holds(byte[] file, int at, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (number(file, at + i, 1, false) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
