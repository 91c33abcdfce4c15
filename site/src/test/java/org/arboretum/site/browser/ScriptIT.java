package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.zip.GZIPOutputStream;
import org.arboretum.site.testing.Packaged;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptIT {
    @ParameterizedTest
    @CsvSource({"arboretum.js, 200000", "playground.js, 200000", "measure.js, 200000"})
    void itIsUnderItsLimitWhenGzipped(String name, int mostBytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            Files.copy(Packaged.GALLERY.resolve(name), gzip);
        }
        assertThat(packed.size()).isLessThan(mostBytes);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arboretum.js",
                "arboretum-full.js",
                "playground.js",
                "measure.js",
                "arboretum-wasm.js",
                "arboretum-worker.js"
            })
    void itIsAsciiAndSoReadsTheSameInAPageOfAnyEncoding(String name) throws IOException {
        String script = Files.readString(Packaged.GALLERY.resolve(name));
        assertThat(script.chars().filter(letter -> letter > 127).count()).isZero();
    }
}
