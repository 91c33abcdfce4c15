package org.arboretum.site.image;

import static org.arboretum.site.image.MadePictures.encode;
import static org.arboretum.site.image.MadePictures.latin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.arboretum.BadInputException;
import org.arboretum.site.io.InputFile;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadPicturesTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp", "tiff", "webp"})
    void aFileThatWasCutShortIsCalledDamaged(String format) throws IOException {
        byte[] whole = sound(format);
        assertThat(PictureFile.read(Files.write(folder.resolve("whole"), whole), warning -> {})
                        .width())
                .isEqualTo(32);
        for (int tenths = 2; tenths < 10; tenths++) {
            refusal("oak.png", Arrays.copyOf(whole, whole.length * tenths / 10)).hasMessageContaining("is a damaged");
        }
    }

    @Test
    void oneWrongBitInAPngIsNoticed() throws IOException {
        byte[] png = sound("png");
        png[png.length / 2] ^= 1;
        refusal("oak.png", png).hasMessageContaining("a checksum is wrong");
    }

    /** The file has no pixels at all, so only its header can have been read. */
    @ParameterizedTest
    @CsvSource({"20000,12501", "65536,1"})
    void aPicturePastTheLimitIsRefusedFromItsHeader(int width, int height) throws IOException {
        byte[] size = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put((byte) 8)
                .array();
        refusal("huge.png", MadePictures.insert(MadePictures.chunk("IHDR", size), 0, latin("\u0089PNG\r\n\u001a\n")))
                .hasMessageContaining(width + " x " + height + " pixels. The limit for PNG is 250 megapixels");
    }

    @ParameterizedTest
    @CsvSource({
        "a.jpg,'',is empty",
        "a.jpg,<!DOCTYPE html>,not a picture in a known format",
        "a.png,<svg>,an SVG drawing",
        "a.png,%PDF-1.7,a PDF document",
        "a.DNG,anything,a camera's raw file",
        "a.png,version https://git-lfs.github.com/spec/v1,git lfs pull"
    })
    void otherFilesAreCalledWhatTheyAre(String name, String start, String message) throws IOException {
        refusal(name, latin(start)).hasMessageContaining(message);
    }

    @Test
    void aMissingFileAndAFolderAreNamed() {
        assertThatThrownBy(() -> new PictureCache().read(InputFile.of(folder.resolve("no.png")), warning -> {}))
                .hasMessageEndingWith("no.png does not exist.");
        assertThatThrownBy(() -> PictureFile.read(folder, warning -> {}))
                .hasMessage(folder + " is a folder, not a file.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp", "tiff", "webp"})
    void mutatedFilesGiveAPictureOrARefusal(String format) throws IOException {
        byte[] whole = sound(format);
        Random random = new Random(6);
        int refused = 0;
        for (int round = 0; round < 60; round++) {
            byte[] bytes = whole.clone();
            for (int i = 0; i < 3; i++) {
                bytes[random.nextInt(round % 2 == 0 ? 100 : bytes.length)] = (byte) random.nextInt();
            }
            Path file = Files.write(folder.resolve("mutant"), bytes);
            try {
                assertThat(PictureFile.read(file, warning -> {}).width()).isBetween(1, PictureFile.LONGEST_SIDE);
            } catch (BadInputException e) {
                assertThat(e).hasMessageStartingWith(file + " ");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private AbstractThrowableAssert<?, ?> refusal(String name, byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve(name), bytes);
        return assertThatThrownBy(() -> PictureFile.read(file, warning -> {}), "%d bytes", bytes.length)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + " ");
    }

    private static byte[] sound(String format) throws IOException {
        if (format.equals("webp")) {
            return MadeWebp.lossy();
        }
        BufferedImage noise = new BufferedImage(32, 32, BufferedImage.TYPE_INT_RGB);
        noise.setRGB(0, 0, 32, 32, new Random(1).ints(32 * 32).toArray(), 0, 32);
        return encode(noise, format);
    }
}
