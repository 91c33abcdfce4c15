package org.arboretum.site.image;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.InflaterInputStream;

/** Checks a PNG's checksums, which ImageIO never does, and keeps the chunks that say how to show it. */
final class PngChunks {
    private static final Set<String> WANTED = Set.of("eXIf", "cICP", "cHRM", "gAMA", "iCCP", "sRGB", "IHDR", "tRNS");
    private static final int SIGNATURE = 8;
    private static final int DEPTH = 8;
    private static final int COLOUR_TYPE = 9;
    private static final int LONGEST_KEPT = 4 << 20;
    private static final double UNIT = 100_000;

    private final Map<String, byte[]> kept = new HashMap<>();

    PngChunks(Path file) throws IOException, UnusablePictureException {
        CRC32 sum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        try (DataInputStream in =
                new DataInputStream(new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), sum))) {
            in.readFully(buffer, 0, SIGNATURE);
            String type = "";
            while (!type.equals("IEND")) {
                long length = Integer.toUnsignedLong(in.readInt());
                sum.reset();
                in.readFully(buffer, 0, 4);
                type = new String(buffer, 0, 4, StandardCharsets.ISO_8859_1);
                byte[] data = in.readNBytes(WANTED.contains(type) && length <= LONGEST_KEPT ? (int) length : 0);
                for (long left = length - data.length; left > 0; left -= buffer.length) {
                    in.readFully(buffer, 0, (int) Math.min(left, buffer.length));
                }
                boolean sound = (int) sum.getValue() == in.readInt();
                // A picture can do without a chunk whose name begins in lower case.
                if (!sound && !Character.isLowerCase(type.charAt(0))) {
                    throw UnusablePictureException.damaged(Format.PNG, "a checksum is wrong");
                }
                if (sound && data.length > 0) {
                    kept.put(type, data);
                }
            }
        }
    }

    /** Empty if there is none. */
    byte[] exif() {
        return kept.getOrDefault("eXIf", new byte[0]);
    }

    /**
     * The level, of 255, that is transparent in a grey picture of under 8 bits, or −1. ImageIO widens such samples and
     * not the key that it compares them with, and so leaves them opaque.
     */
    int clearGrey() {
        byte[] header = kept.getOrDefault("IHDR", new byte[0]);
        byte[] key = kept.getOrDefault("tRNS", new byte[0]);
        boolean missed =
                key.length == 2 && header.length > COLOUR_TYPE && header[COLOUR_TYPE] == 0 && header[DEPTH] < 8;
        return missed ? key[1] * 255 / ((1 << header[DEPTH]) - 1) : -1;
    }

    /** In the standard's order of precedence. */
    ColourEncoding encoding() {
        byte[] codes = kept.get("cICP");
        if (codes != null && codes.length == 4) {
            ColourEncoding named = new CodePoints(codes[0], codes[1]).encoding();
            if (!named.equals(ColourEncoding.UNREADABLE) || !kept.containsKey("iCCP")) {
                // Video's narrow range runs from 16 to 235.
                return codes[3] != 0
                        ? named
                        : ColourEncoding.ofCurve(signal -> (255 * signal - 16) / 219)
                                .then(named);
            }
        }
        byte[] profile = kept.get("iCCP");
        if (profile != null) {
            return profileIn(profile);
        }
        double[] gamma = numbersIn("gAMA");
        double[] corners = numbersIn("cHRM");
        if (gamma.length != 1 || kept.containsKey("sRGB")) {
            return ColourEncoding.SRGB;
        }
        if (DoubleStream.of(corners).anyMatch(chromaticity -> chromaticity < 0 || chromaticity > 1)) {
            return ColourEncoding.UNREADABLE;
        }
        // The chunk puts white first.
        Primaries primaries = corners.length != 8
                ? Primaries.SRGB
                : new Primaries(IntStream.range(0, 8)
                        .mapToDouble(i -> corners[(i + 2) % 8])
                        .toArray());
        return ColourEncoding.ofGamma(primaries, gamma[0]);
    }

    private double[] numbersIn(String type) {
        ByteBuffer data = ByteBuffer.wrap(kept.getOrDefault(type, new byte[0]));
        return IntStream.range(0, data.limit() / 4)
                .mapToDouble(i -> data.getInt(4 * i) / UNIT)
                .toArray();
    }

    /** The chunk holds a name, a zero, a byte for the method, and the deflated profile. */
    private static ColourEncoding profileIn(byte[] chunk) {
        int start = new String(chunk, StandardCharsets.ISO_8859_1).indexOf('\0') + 2;
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length))) {
            return ColourEncoding.ofProfile(in.readNBytes(LONGEST_KEPT));
        } catch (IOException e) {
            return ColourEncoding.UNREADABLE;
        }
    }
}
