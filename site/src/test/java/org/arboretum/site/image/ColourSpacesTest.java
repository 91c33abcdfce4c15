package org.arboretum.site.image;

import static org.arboretum.site.image.MadePictures.assertNear;
import static org.arboretum.site.image.MadePictures.encode;
import static org.arboretum.site.image.MadePictures.pngWith;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Profiles here are linear, in which 0x66 is the light that sRGB writes as 0xaa. */
class ColourSpacesTest {
    private static final byte[] LINEAR =
            ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    private static final int LIGHTENED = 0xffaaaaaa;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @AfterEach
    void noWarningIsLeft() {
        assertThat(warnings).isEmpty();
    }

    /** Chromium gave the results, but for the narrow range, where they are (level − 16) × 255 / 219. */
    @ParameterizedTest
    @CsvSource({
        "12,13,1,c15313",
        "1,1,1,b0511c",
        "1,8,1,dba06e",
        "5,4,1,b85a24",
        "9,14,1,d63800",
        "11,17,1,bb4400",
        "1,13,0,bf561c"
    })
    void aPngsCodePointsComeBeforeItsOtherChunks(byte primaries, byte transfer, byte full, String expected)
            throws IOException {
        byte[] png = pngWith(encode(filled(BufferedImage.TYPE_INT_RGB, 0xb45a28), "png"), "sRGB", new byte[1]);
        assertNear(
                read(pngWith(png, "cICP", new byte[] {primaries, transfer, 0, full})),
                0xff000000 | Integer.parseInt(expected, 16));
    }

    /** ITU-R BT.2408 puts white paper at 58% of PQ and 75% of HLG, and an 18% grey card at 38% of both. */
    @ParameterizedTest
    @CsvSource({"16,148,255", "18,191,255", "16,97,100", "18,97,100"})
    void highDynamicRangeIsScaledToWhitePaper(byte transfer, int level, int expected) throws IOException {
        byte[] png = encode(filled(BufferedImage.TYPE_INT_RGB, level * 0x010101), "png");
        assertNear(read(pngWith(png, "cICP", new byte[] {9, transfer, 0, 1})), 0xff000000 | expected * 0x010101);
    }

    @Test
    void aPngsChromaticitiesCountAndUnknownCodePointsGiveAWarning() throws IOException {
        byte[] png = encode(filled(BufferedImage.TYPE_INT_RGB, 0xb45a28), "png");
        byte[] gamma = pngWith(png, "gAMA", numbers(45455));
        assertNear(
                read(pngWith(gamma, "cHRM", numbers(31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000))),
                0xffc15313);
        assertThat(read(pngWith(gamma, "cHRM", numbers(31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000))))
                .isEqualTo(0xffb45a28);
        assertThat(read(pngWith(gamma, "cHRM", numbers(31270, 32900, 68000, 32000, 9_926_500, 69000, 15000, 6000))))
                .isEqualTo(0xffb45a28);
        assertThat(warnings.remove(0)).contains("taken as sRGB");
        assertThat(read(pngWith(png, "cICP", new byte[] {99, 13, 0, 1}))).isEqualTo(0xffb45a28);
        assertThat(warnings.remove(0)).contains("taken as sRGB");
    }

    @ParameterizedTest
    @CsvSource({"JPEG,5", "LZW,5", "LZW,13", "JPEG,10", "Deflate,10"})
    void aTiffsProfileCountsUnderAnyCompressionAndLayout(String compression, int type) throws IOException {
        byte[] profile = type == BufferedImage.TYPE_BYTE_GRAY ? linearGrey() : LINEAR;
        assertNear(read(MadePictures.tiffWithProfile(filled(type, 0x666666), compression, profile)), LIGHTENED);
    }

    @ParameterizedTest
    @CsvSource({"5,false", "10,true"})
    void aJpegsProfileCountsOnceInColourAndInGrey(int type, boolean grey) throws IOException {
        byte[] profile = grey ? linearGrey() : LINEAR;
        assertNear(read(MadePictures.jpegWithProfile(filled(type, 0x666666), profile)), LIGHTENED);
    }

    @Test
    void aBmpsProfileCounts() throws IOException {
        assertNear(read(MadePictures.bmpWithProfile(0x666666, LINEAR)), LIGHTENED);
    }

    @Test
    void aWebpsProfileCountsOnce() throws IOException {
        byte[] pixels = MadeWebp.lossless(4, 4, (x, y) -> MadePictures.GREY);
        assertNear(read(MadeWebp.extended(0x20, 4, 4, MadeWebp.chunk("ICCP", LINEAR), pixels)), LIGHTENED);
    }

    private static byte[] linearGrey() {
        return ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData();
    }

    private static byte[] numbers(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
        IntStream.of(values).forEach(bytes::putInt);
        return bytes.array();
    }

    private static BufferedImage filled(int type, int rgb) {
        BufferedImage image = new BufferedImage(16, 16, type);
        int[] samples = new int[16 * 16];
        if (type == BufferedImage.TYPE_BYTE_GRAY) {
            Arrays.fill(samples, rgb & 0xff);
            image.getRaster().setPixels(0, 0, 16, 16, samples);
        } else {
            Arrays.fill(samples, 0xff000000 | rgb);
            image.setRGB(0, 0, 16, 16, samples, 0, 16);
        }
        return image;
    }

    private int read(byte[] bytes) throws IOException {
        return PictureFile.read(Files.write(folder.resolve("picture"), bytes), warnings::add)
                .at(0, 0);
    }
}
