package org.arboretum.site.classifier;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arboretum.BadInputException;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Where one table of scores goes, and where it goes instead if it cannot.
 *
 * @param file its name ends in .csv; null for standard output
 */
public record Destination(@Nullable Path file, PrintWriter out, Warnings warnings) {
    /** Refuses a place that cannot be written, and leaves nothing there. */
    public void check() {
        if (file != null) {
            try {
                AtomicFile.requireWritable(file);
            } catch (IOException e) {
                throw new BadInputException(
                        "The scores cannot be written to " + file + ": " + Failures.reason(e) + ".");
            }
        }
    }

    /** An unfinished table has a name of its own, so that it neither replaces a whole one nor passes for one. */
    public static Path partialOf(Path file) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.csv$", ".partial.csv"));
    }

    Destination partial() {
        return file == null ? this : new Destination(partialOf(file), out, warnings);
    }

    /** Gives whether the table reached its place. If not, it is in a temporary file or on standard output. */
    boolean write(byte[] table) {
        try {
            if (file == null) {
                print(table);
            } else {
                AtomicFile.write(file, table);
            }
            return true;
        } catch (IOException e) {
            warnings.error(
                    "The scores cannot be written to " + name() + ": " + Failures.reason(e) + ". " + rescue(table));
            return false;
        }
    }

    String name() {
        return file == null ? "standard output" : file.toString();
    }

    private String rescue(byte[] table) {
        try {
            Path spare = Files.createTempFile("arboretum-scores-", ".csv");
            try {
                return "They are in " + Files.write(spare, table) + " instead.";
            } catch (IOException e) {
                Files.deleteIfExists(spare);
                throw e;
            }
        } catch (IOException alsoFull) {
            try {
                print(table);
                return "They are on standard output instead.";
            } catch (IOException e) {
                new String(table, StandardCharsets.UTF_8).lines().forEach(warnings::note);
                return "They stand above instead.";
            }
        }
    }

    /** System.out hides its failures from the writer that is laid over it. */
    private void print(byte[] table) throws IOException {
        out.print(new String(table, StandardCharsets.UTF_8));
        if (out.checkError() || System.out.checkError()) {
            throw new IOException("it is closed or full");
        }
    }
}
