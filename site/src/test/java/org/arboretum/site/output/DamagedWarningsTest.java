package org.arboretum.site.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.png.Png;
import org.arboretum.site.png.WarningChunk;
import org.arboretum.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random changes to the warnings that one run leaves for the next. */
class DamagedWarningsTest {
    @TempDir
    Path folder;

    @Test
    void aSitesWorkIsKeptOnlyWithItsWarnings() throws IOException {
        Files.writeString(folder.resolve(Manifest.NAME), "arboretum manifest 1\nkey digest index.html\n");
        String sound = "arboretum warnings 1\nkey The tree is cut short.\nother 3\toaks.yaml\tA link is broken.\n";
        Fuzzer.textWithoutRefusal(List.of(sound), Fuzzer.letters(" \t\n\r-aé\u2028"), 200, text -> {
            Files.writeString(folder.resolve(Manifest.WARNINGS_NAME), text);
            boolean kept = BuildCache.in(folder).keys().contains("key");
            assertThat(kept && !text.startsWith("arboretum warnings 1")).isFalse();
            return kept;
        });
    }

    @Test
    void aPicturesWarningsAreReadOrPassedOver() throws IOException {
        List<String> warnings = List.of("It is coarse.", "It is cut short.");
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        WarningChunk.write(Png.exact(new Bitmap(1, 1)), warnings, png);
        Fuzzer.bytes(
                png.toByteArray(),
                200,
                bytes -> WarningChunk.read(Files.write(folder.resolve("a.png"), bytes))
                        .equals(warnings));
    }
}
