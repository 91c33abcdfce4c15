package org.arboretum.site.image;

import static org.arboretum.site.image.MadePictures.latin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.io.InputFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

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

    private void install(String name, String script) throws IOException {
        Path program = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
    }

    private Bitmap read(int side) throws IOException {
        ByteBuffer header =
                ByteBuffer.allocate(36).putInt(16).put(latin("ftypheic")).putInt(0);
        header.putInt(20).put(latin("ispe")).putInt(0).putInt(side).putInt(side);
        Path file = Files.write(folder.resolve("IMG.JPG"), header.array());
        return PictureFile.read(InputFile.of(file), new HeifConverters(List.of(folder.toFile())), warning -> {});
    }
}
