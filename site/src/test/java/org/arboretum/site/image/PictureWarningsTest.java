package org.arboretum.site.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureWarningsTest {
    private static final byte[] GARBLED = MadePictures.latin("name\0\0neither a profile nor EXIF");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp", "tiff"})
    void aSoundFileGivesNoWarning(String format) throws IOException {
        assertThat(warnings(made(format))).isEmpty();
    }

    @Test
    void garbledExifDataGivesAWarningAndSoundDataNone() throws IOException {
        assertThat(warnings(MadePictures.jpegWith(made("jpeg"), GARBLED)))
                .singleElement()
                .asString()
                .contains("EXIF");
        assertThat(warnings(MadePictures.pngWith(made("png"), "eXIf", GARBLED)))
                .singleElement()
                .asString()
                .contains("EXIF");
        assertThat(warnings(MadePictures.jpegWith(made("jpeg"), MadePictures.exif(6, ""))))
                .isEmpty();
    }

    @Test
    void everyCommandRepeatsAFilesWarningThoughThePictureIsDecodedOnce() throws IOException {
        BufferedImage leaf = new BufferedImage(64, 64, BufferedImage.TYPE_INT_ARGB);
        leaf.getGraphics().fillOval(16, 8, 32, 48);
        Workspace work = Workspace.in(folder)
                .write("leaf.png", MadePictures.pngWith(MadePictures.encode(leaf, "png"), "iCCP", GARBLED))
                .write(
                        "a.yaml",
                        "text: \"![A leaf](leaf.png)\"\nsections: [{size: small, tree: {family: photo, leaf: leaf.png, generations: 1}}]");
        String warning = "leaf.png: The picture's colour profile cannot be read";

        for (int run = 0; run < 2; run++) {
            assertThat(Cli.run(
                                    "info",
                                    "photo",
                                    "generations=1",
                                    "leaf=" + work.content().resolve("leaf.png"))
                            .succeeded()
                            .err())
                    .contains(warning);
            assertThat(work.build().succeeded().err()).contains("a.yaml:1: " + warning, "a.yaml:2: " + warning);
        }
    }

    private static byte[] made(String format) throws IOException {
        return MadePictures.encode(MadePictures.quarters(BufferedImage.TYPE_INT_RGB), format);
    }

    private List<String> warnings(byte[] bytes) throws IOException {
        List<String> warnings = new ArrayList<>();
        PictureFile.read(Files.write(folder.resolve("picture"), bytes), warnings::add);
        return warnings;
    }
}
