package org.arboretum.site.png;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** The warnings that drawing a picture gave, kept in its file as a text chunk straight after the header. */
public final class WarningChunk {
    private static final String TYPE = "iTXt";
    /** A keyword, and then the zeros that mean no compression, no language and no translated keyword. */
    private static final String START = "Arboretum warning\0\0\0\0\0";

    private static final int HEADER_END = 33;
    private static final int LONGEST = 1 << 16;

    private WarningChunk() {}

    /** Writes a finished PNG, with the chunk only if there are warnings. */
    public static void write(byte[] png, Collection<String> warnings, OutputStream out) throws IOException {
        out.write(png, 0, HEADER_END);
        if (!warnings.isEmpty()) {
            Chunks.write(out, TYPE, (START + String.join("\n", warnings)).getBytes(StandardCharsets.UTF_8));
        }
        out.write(png, HEADER_END, png.length - HEADER_END);
    }

    /** Empty for any file without the chunk. */
    public static List<String> read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEADER_END + 8);
            if (head.length < HEADER_END + 8
                    || !TYPE.equals(new String(head, HEADER_END + 4, 4, StandardCharsets.US_ASCII))) {
                return List.of();
            }
            long length = Integer.toUnsignedLong(ByteBuffer.wrap(head).getInt(HEADER_END));
            String text = new String(in.readNBytes((int) Math.min(length, LONGEST)), StandardCharsets.UTF_8);
            return text.startsWith(START)
                    ? text.substring(START.length()).lines().toList()
                    : List.of();
        }
    }
}
