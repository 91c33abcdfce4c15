package org.arboretum.site.image;

import static org.arboretum.site.image.MadePictures.BLUE;
import static org.arboretum.site.image.MadePictures.GREEN;
import static org.arboretum.site.image.MadePictures.GREY;
import static org.arboretum.site.image.MadePictures.RED;
import static org.arboretum.site.image.MadePictures.assertNear;
import static org.arboretum.site.image.MadePictures.encode;
import static org.arboretum.site.image.MadePictures.exif;
import static org.arboretum.site.image.MadePictures.latin;
import static org.arboretum.site.image.MadePictures.pngWith;
import static org.arboretum.site.image.MadePictures.quarters;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.io.InputFile;
import org.arboretum.site.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFileTest {
    private static final Map<Character, Integer> COLOURS = Map.of('R', RED, 'G', GREEN, 'B', BLUE, 'K', GREY);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"png,a.JPG", "jpeg,a.png", "gif,a.webp", "bmp,a", "tiff,a.heic", "jpeg,Æble træ #1.JPEG"})
    void theBytesTellTheFormatWhateverTheName(String format, String name) throws IOException {
        byte[] bytes = encode(quarters(BufferedImage.TYPE_INT_RGB), format);
        boolean nameable = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
        Path file = Files.write(folder.resolve(nameable ? name : name.replaceAll("\\P{ASCII}", "")), bytes);
        assertCorners(PictureFile.read(file, warning -> {}), "RGBK");
        assertThat(file).hasBinaryContent(bytes);
    }

    @ParameterizedTest
    @EnumSource(names = {"WINDOWS", "MACOS"})
    void picturesAreReadFromTheDisksOfOtherSystems(Disk disk) throws IOException {
        BufferedImage image = quarters(BufferedImage.TYPE_INT_RGB);
        List<byte[]> turned = new ArrayList<>(MadePictures.oriented(6));
        turned.add(MadePictures.jpegWith(encode(image, "jpeg"), exif(6, "")));
        turned.add(pngWith(encode(image, "png"), "eXIf", exif(6, "")));
        List<String> warnings = new ArrayList<>();
        try (FileSystem files = disk.open()) {
            Path file = files.getPath("Chêne 1.JPG");
            for (byte[] bytes : turned) {
                assertCorners(PictureFile.read(Files.write(file, bytes), warnings::add), "BRKG");
            }
            assertCorners(PictureFile.read(Files.write(file, encode(image, "bmp")), warnings::add), "RGBK");
        }
        assertThat(warnings).isEmpty();
    }

    /** EXIF says of each orientation on which sides the stored first row and first column belong. */
    @ParameterizedTest
    @CsvSource({"1,RGBK", "2,GRKB", "3,KBGR", "4,BKRG", "5,RBGK", "6,BRKG", "7,KGBR", "8,GKRB", "0,RGBK", "9,RGBK"})
    void everyOrientationIsTurnedUpright(int orientation, String corners) throws IOException {
        BufferedImage image = quarters(BufferedImage.TYPE_INT_RGB);
        Bitmap jpeg = read(MadePictures.jpegWith(encode(image, "jpeg"), exif(orientation, "")));
        assertCorners(jpeg, corners);
        assertThat(jpeg.width()).isEqualTo(orientation >= 5 && orientation <= 8 ? 32 : 64);
        assertCorners(read(pngWith(encode(image, "png"), "eXIf", exif(orientation, ""))), corners);
        for (byte[] file : MadePictures.oriented(orientation)) {
            assertCorners(read(file), corners);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aLossyWebpKeepsItsAlphaUnderEveryFilterRawOrCompressed(int filter) throws IOException {
        IntBinaryOperator alpha = (x, y) -> (x * x * 7 + y * 29 + x * y) % 256;
        int[] expected = IntStream.range(0, 32 * 32)
                .map(at -> alpha.applyAsInt(at % 32, at / 32))
                .toArray();
        for (boolean compressed : new boolean[] {false, true}) {
            byte[] chunk = MadeWebp.alpha(alpha, filter, compressed);
            byte[] still = MadeWebp.extended(MadeWebp.ALPHA, 32, 32, chunk, MadeWebp.lossyChunk());
            byte[] animation = MadeWebp.extended(
                    MadeWebp.ALPHA | MadeWebp.ANIMATION,
                    32,
                    32,
                    MadeWebp.chunk("ANIM", new byte[6]),
                    MadeWebp.frame(32, chunk, MadeWebp.lossyChunk()));
            for (byte[] file : new byte[][] {still, animation}) {
                assertThat(IntStream.of(read(file).pixels())
                                .map(pixel -> pixel >>> 24)
                                .toArray())
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void garbledMetadataLeavesThePictureUsable() throws IOException {
        BufferedImage image = quarters(BufferedImage.TYPE_INT_RGB);
        byte[] rubbish = latin("MM\0*\u007f\u00ff\u00ff\u00ffrubbish");
        assertCorners(read(MadePictures.jpegWith(encode(image, "jpeg"), rubbish)), "RGBK");
        assertCorners(read(pngWith(pngWith(encode(image, "png"), "eXIf", rubbish), "iCCP", rubbish)), "RGBK");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "tiff", "bmp"})
    void greyKeepsItsLevel(String format) throws IOException {
        assertThat(read(encode(grey(BufferedImage.TYPE_BYTE_GRAY, 0x66), format))
                        .at(0, 0))
                .isEqualTo(GREY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "tiff"})
    void sixteenBitsAreRoundedToEight(String format) throws IOException {
        assertThat(read(encode(grey(BufferedImage.TYPE_USHORT_GRAY, 0xcccc), format))
                        .at(0, 0))
                .isEqualTo(0xffcccccc);
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_4BYTE_ABGR, BufferedImage.TYPE_4BYTE_ABGR_PRE})
    void aTiffKeepsItsTransparency(int type) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, type);
        image.setRGB(0, 0, 0x33ff0055);
        assertThat(read(encode(image, "tiff")).at(0, 0)).isEqualTo(0x33ff0055);
    }

    /** 0x66 is 40% of full light, which sRGB writes as 1.055 × 0.4^(1/2.4) − 0.055 = 0.665, or 0xaa. */
    @Test
    void aPngsGammaOrProfileIsConvertedToSrgb() throws IOException {
        byte[] png = encode(quarters(BufferedImage.TYPE_INT_RGB), "png");
        byte[] linear =
                pngWith(png, "gAMA", ByteBuffer.allocate(4).putInt(100_000).array());
        assertNear(read(linear).at(63, 31), 0xffaaaaaa);
        assertNear(read(pngWith(linear, "sRGB", new byte[1])).at(63, 31), GREY);

        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        chunk.write(latin("linear\0\0"));
        try (DeflaterOutputStream out = new DeflaterOutputStream(chunk)) {
            out.write(ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());
        }
        assertNear(read(pngWith(png, "iCCP", chunk.toByteArray())).at(63, 31), 0xffaaaaaa);
    }

    /** At 3 to 2, each new pixel covers one old pixel and half of another. */
    @Test
    void aLargePictureIsAveragedAndHiddenColoursLeaveNoFringe() throws IOException {
        BufferedImage image = new BufferedImage(3072, 3, BufferedImage.TYPE_INT_ARGB);
        int[] columns = {0xff900000, 0x0000ff00, 0xff000090};
        for (int x = 0; x < image.getWidth(); x++) {
            image.setRGB(x, 0, columns[x % 3]);
            image.setRGB(x, 1, columns[x % 3]);
            image.setRGB(x, 2, 0x00ffffff);
        }
        Bitmap small = read(encode(image, "png"));
        assertThat(small.width() + "x" + small.height()).isEqualTo("2048x2");
        for (int x = 0; x < small.width(); x++) {
            int colour = x % 2 == 0 ? 0x900000 : 0x000090;
            assertThat(small.at(x, 0)).isEqualTo((255 * 2 / 3) << 24 | colour);
            assertThat(small.at(x, 1)).isEqualTo(Math.round(255 * 2 / 9f) << 24 | colour);
        }
    }

    @Test
    void theCacheGivesTheSameBitmapUntilTheFileChanges() throws IOException {
        PictureCache cache = new PictureCache();
        Path file = Files.write(folder.resolve("a.png"), encode(quarters(BufferedImage.TYPE_INT_RGB), "png"));
        Bitmap first = cache.read(InputFile.of(file), warning -> {});
        assertThat(cache.read(InputFile.of(file), warning -> {})).isSameAs(first);
        Files.write(file, encode(grey(BufferedImage.TYPE_BYTE_GRAY, 0x66), "png"));
        assertThat(cache.read(InputFile.of(file), warning -> {}).pixels()).containsExactly(GREY);
    }

    private Bitmap read(byte[] bytes) throws IOException {
        return PictureFile.read(Files.write(folder.resolve("picture"), bytes), warning -> {});
    }

    private static BufferedImage grey(int type, int level) {
        BufferedImage image = new BufferedImage(1, 1, type);
        image.getRaster().setSample(0, 0, 0, level);
        return image;
    }

    /** The letters name the top left, top right, bottom left and bottom right. */
    private static void assertCorners(Bitmap picture, String corners) {
        for (int i = 0; i < 4; i++) {
            int pixel = picture.at(i % 2 * (picture.width() - 1), i / 2 * (picture.height() - 1));
            assertNear(pixel, COLOURS.get(corners.charAt(i)));
        }
    }
}
