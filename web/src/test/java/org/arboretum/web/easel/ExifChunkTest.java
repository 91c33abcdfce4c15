package org.arboretum.web.easel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExifChunkTest {
    /** A chunk of odd length, with its padding, comes first. */
    private static final String WEBP = "RIFF\0\0\0\0WEBPVP8L\1\0\0\0x\0";

    private static final String LITTLE = "II*\0\10\0\0\0\1\0\22\1\3\0\1\0\0\0\10\0\0\0";
    private static final String BIG = "MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0\6\0\0";

    @Test
    void eitherByteOrderIsReadInEitherFormat() {
        assertThat(ExifChunk.find(bytes(WEBP + "EXIF\26\0\0\0" + LITTLE))).isEqualTo(new ExifChunk(22, 8));
        assertThat(ExifChunk.find(bytes(WEBP + "EXIF\34\0\0\0Exif\0\0" + BIG))).isEqualTo(new ExifChunk(22, 6));
        assertThat(ExifChunk.find(bytes("\211PNG\r\n\32\n\0\0\0\0IDATsum.\0\0\0\26eXIf" + BIG + "sum.")))
                .isEqualTo(new ExifChunk(20, 6));
    }

    @Test
    void aHiddenChunkAndAFileThatIsCutShortHoldNone() {
        byte[] file = bytes(WEBP + "EXIF\26\0\0\0" + BIG);
        for (int length = 0; length < file.length; length++) {
            assertThat(ExifChunk.find(Arrays.copyOf(file, length))).isNull();
        }
        ExifChunk.find(file).hideIn(file);
        assertThat(ExifChunk.find(file)).isNull();
    }

    @Test
    void whatIsFoundAfterRandomDamageCanBeHidden() {
        Random random = new Random(1);
        int found = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] file = bytes(WEBP + "EXIF\26\0\0\0" + (round % 2 == 0 ? BIG : LITTLE));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                file[random.nextInt(file.length)] = (byte) random.nextInt();
            }
            ExifChunk chunk = ExifChunk.find(file);
            if (chunk != null) {
                chunk.hideIn(file);
                assertThat(ExifChunk.find(file)).isNull();
                found++;
            }
        }
        assertThat(found).isBetween(100, 1900);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
