package org.arboretum.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** A file of what has been released, one entry a line. Lines that start with # are comments. */
public final class ReleasedList {
    private ReleasedList() {}

    public static List<String> read(Path file) {
        try {
            List<String> entries = Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
            assertThat(entries).as(file.toString()).isNotEmpty();
            return entries;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each line's first word, with each of its other words in turn. */
    public static Stream<Arguments> pairs(Path file) {
        return read(file).stream()
                .map(line -> List.of(line.split(" ")))
                .flatMap(words -> words.stream().skip(1).map(word -> Arguments.of(words.get(0), word)));
    }
}
