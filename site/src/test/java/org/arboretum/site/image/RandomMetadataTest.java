package org.arboretum.site.image;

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
import org.arboretum.draw.Bitmap;
import org.arboretum.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random changes to what a file says about its pixels. Checksums are kept right, so that the changes are read. */
class RandomMetadataTest {
    private static final BufferedImage PICTURE = MadePictures.quarters(BufferedImage.TYPE_INT_RGB);

    @TempDir
    Path folder;

    @Test
    void aPngsColourChunksAndOrientation() throws IOException {
        byte[] png = encode(PICTURE, "png");
        ByteBuffer chromaticities = ByteBuffer.allocate(32);
        IntStream.of(31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000).forEach(chromaticities::putInt);
        byte[] gamma = pngWith(png, "gAMA", ByteBuffer.allocate(4).putInt(45455).array());

        Fuzzer.bytes(new byte[] {9, 16, 0, 1}, 20, data -> isReadQuietly(pngWith(png, "cICP", data)));
        Fuzzer.bytes(MadePictures.exif(6, "note"), 30, data -> isReadQuietly(pngWith(png, "eXIf", data)));
        Fuzzer.bytes(chromaticities.array(), 20, data -> isReadQuietly(pngWith(gamma, "cHRM", data)));
    }

    @Test
    void aProfile() throws IOException {
        byte[] pixels = MadeWebp.lossless(4, 4, (x, y) -> MadePictures.GREY);
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        Fuzzer.bytes(
                profile,
                20,
                data -> isReadQuietly(MadeWebp.extended(0x20, 4, 4, MadeWebp.chunk("ICCP", data), pixels)));
    }

    @Test
    void thePlaceOfAProfileInAJpegATiffOrABmp() throws IOException {
        byte[] grey = ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData();
        BufferedImage picture = new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY);
        changeStart(MadePictures.jpegWithProfile(picture, grey), 60);
        changeStart(MadePictures.tiffWithProfile(picture, "LZW", grey), 200);
        changeStart(MadePictures.bmpWithProfile(0x666666, grey), 138);
    }

    @Test
    void aWebpsTransparency() throws IOException {
        byte[] alpha = MadeWebp.alpha((x, y) -> 8 * x, 3, false);
        changeStart(MadeWebp.extended(MadeWebp.ALPHA, 32, 32, alpha, MadeWebp.lossyChunk()), 40);
    }

    /** @param headers how many of the file's first bytes say where its parts are */
    private void changeStart(byte[] file, int headers) throws IOException {
        Fuzzer.bytes(
                Arrays.copyOf(file, headers),
                40,
                start -> isReadQuietly(ByteBuffer.wrap(file.clone()).put(start).array()));
    }

    private boolean isReadQuietly(byte[] file) throws IOException {
        List<String> warnings = new ArrayList<>();
        assertThat(read(file, warnings).width()).isBetween(1, PictureFile.LONGEST_SIDE);
        return warnings.isEmpty();
    }

    private Bitmap read(byte[] file, List<String> warnings) throws IOException {
        return PictureFile.read(Files.write(folder.resolve("mutant"), file), warnings::add);
    }
}
