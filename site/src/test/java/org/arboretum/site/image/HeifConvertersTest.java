package org.arboretum.site.image;

import static org.arboretum.site.image.MadePictures.latin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.io.InputFile;
import org.arboretum.testing.Fuzzer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shell scripts stand in for the converters. Each gives a picture of 64 × 32 whose EXIF asks for a quarter turn. */
@DisabledOnOs(OS.WINDOWS)
class HeifConvertersTest {
    @TempDir
    Path folder;

    private Path result;

    @BeforeEach
    void makeResult() throws IOException {
        byte[] jpeg = MadePictures.encode(MadePictures.quarters(BufferedImage.TYPE_INT_RGB), "jpeg");
        result = Files.write(folder.resolve("result"), MadePictures.jpegWith(jpeg, MadePictures.exif(6, "")));
    }

    @Test
    void withNoToolTheMessageSaysHowToConvert() {
        assertThatThrownBy(() -> read(4032))
                .hasMessageContaining("IMG.JPG is in the HEIC format")
                .hasMessageContaining("libheif-examples")
                .hasMessageContaining("export it as a JPEG");
    }

    @Test
    void whatLibheifHasTurnedIsNotTurnedAgain() throws IOException {
        install("heif-convert", "cp '" + result + "' out-1.jpeg");
        assertThat(read(4032).width()).isEqualTo(64);
    }

    @Test
    void theNextToolIsTriedWhenOneFails() throws IOException {
        install("heif-dec", "exit 1");
        assertThatThrownBy(() -> read(4032)).hasMessageContaining("damaged HEIC picture, or a kind that heif-dec");
        install("sips", "cp '" + result + "' \"$6\"");
        assertThat(read(4032).width()).isEqualTo(32);
    }

    @Test
    void theLimitIsCheckedBeforeAnyToolRuns() throws IOException {
        install("heif-convert", "touch '" + folder.resolve("ran") + "'");
        assertThatThrownBy(() -> read(30_000)).hasMessageContaining("30000 x 30000 pixels. The limit");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void imageMagickSixIsTriedLastAndItsLossesAreTold() throws IOException {
        install("convert", "for last; do :; done; echo YCbCr > space.txt; cp '" + result + "' \"$last\"");
        assertThat(read(4032).width()).isEqualTo(64);
        List<String> warnings = new ArrayList<>();
        read(heif(box("auxC", latin("auxiliary:alpha")), box("free")), warnings);
        assertThat(warnings).singleElement().asString().contains("has transparency, but convert gave none");
        byte[] tenBits = box("av1C", new byte[] {(byte) 0x81, 0, 0x4c, 0});
        assertThatThrownBy(() -> read(heif(box("free"), tenBits), warnings)).hasMessageContaining("convert cannot");
    }

    /** In a linear space, 0x66 is the light that sRGB writes as 0xaa. */
    @ParameterizedTest
    @CsvSource({"convert,aa,aa", "magick,aa,aa", "heif-convert,aa,66", "sips,66,66"})
    void theMainPicturesColourSpaceIsAppliedUnlessTheToolPassesItOn(String tool, String byCodes, String byProfile)
            throws IOException {
        Files.write(result, MadePictures.encode(MadePictures.quarters(BufferedImage.TYPE_INT_RGB), "png"));
        install(tool, "cp '" + result + "' out.jpeg; cp out.jpeg out.bmp");
        byte[] srgb = box("colr", latin("nclx\0\1\0\15\0\6\200"));
        byte[] linear = box("colr", latin("nclx\0\1\0\10\0\6\200"));
        byte[] profile = box(
                "colr",
                latin("prof"),
                ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());
        assertGrey(heif(srgb, linear), byCodes);
        assertGrey(heif(srgb, profile), byProfile);
        assertGrey(heif(linear, srgb), "66");
    }

    @Test
    void randomDamageToTheBoxesCostsAtMostTheColourSpace() throws IOException {
        byte[] linear = box("colr", latin("nclx\0\1\0\10\0\6\200"));
        Fuzzer.bytes(heif(box("hvcC", new byte[23]), linear), 200, file -> {
            HeifProperties properties = new HeifProperties(file);
            Bitmap grey = new Bitmap(1, 1, new int[] {MadePictures.GREY});
            properties.encoding().toSrgb(grey);
            assertThat(grey.at(0, 0) >>> 24).isEqualTo(0xff);
            return !properties.hasOverEightBits() && grey.at(0, 0) != MadePictures.GREY;
        });
    }

    private void assertGrey(byte[] file, String level) throws IOException {
        MadePictures.assertNear(
                read(file, new ArrayList<>()).at(63, 31), Integer.parseUnsignedInt("ff" + level.repeat(3), 16));
    }

    /** Item 1 is a thumbnail, item 2 the main picture, and item 3 its tile. */
    private static byte[] heif(byte[] ofThumbnail, byte[] ofTile) {
        byte[] links = box("ipma", latin("\0\0\0\0\0\0\0\2" + "\0\1\1\1" + "\0\3\1\202"));
        byte[] meta = box(
                "meta",
                new byte[4],
                box("pitm", latin("\0\0\0\0\0\2")),
                box("iref", new byte[4], box("dimg", latin("\0\2\0\1\0\3"))),
                box("iprp", box("ipco", ofThumbnail, ofTile), links));
        return MadePictures.insert(meta, 0, box("ftyp", latin("heic\0\0\0\0")));
    }

    private static byte[] box(String type, byte[]... parts) {
        int length = 8 + Stream.of(parts).mapToInt(part -> part.length).sum();
        ByteBuffer box = ByteBuffer.allocate(length).putInt(length).put(latin(type));
        Stream.of(parts).forEach(box::put);
        return box.array();
    }

    private void install(String name, String script) throws IOException {
        Path program = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
    }

    private Bitmap read(int side) throws IOException {
        ByteBuffer header =
                ByteBuffer.allocate(36).putInt(16).put(latin("ftypheic")).putInt(0);
        header.putInt(20).put(latin("ispe")).putInt(0).putInt(side).putInt(side);
        return read(header.array(), new ArrayList<>());
    }

    private Bitmap read(byte[] bytes, List<String> warnings) throws IOException {
        Path file = Files.write(folder.resolve("IMG.JPG"), bytes);
        return PictureFile.read(InputFile.of(file), new HeifConverters(List.of(folder.toFile())), warnings::add);
    }
}
