package org.arboretum.site.classifier;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.site.io.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Sees that finished scores reach the user however the run ends. While it is open, Ctrl-C writes them as partial
 * tables, and so does closing it before {@link #finish}.
 */
final class ScoreKeeper implements AutoCloseable {
    private final Results results;
    private final int total;
    private final Destination summary;
    private final @Nullable Destination each;
    private final Warnings warnings;
    private final @Nullable Journal journal;
    private final boolean resumes;
    private final Thread onShutdown = new Thread(this::saveUnfinished);
    private boolean saved;

    ScoreKeeper(Results results, int total, Destination summary, @Nullable Destination each) throws IOException {
        this.results = results;
        this.total = total;
        this.summary = summary;
        this.each = each;
        warnings = summary.warnings();
        Path beside = summary.file() != null || each == null ? summary.file() : each.file();
        if (beside != null && !Files.isDirectory(beside.toAbsolutePath().resolveSibling(""))) {
            Files.createDirectories(beside.toAbsolutePath().resolveSibling(""));
        }
        journal = beside == null ? null : Journal.open(Path.of(beside + ".progress"), warnings::warn);
        resumes = journal != null && !journal.isEmpty();
    }

    /** Null where everything goes to standard output. */
    @Nullable
    Journal journal() {
        return journal;
    }

    void guardAgainstShutdown() {
        Runtime.getRuntime().addShutdownHook(onShutdown);
    }

    /** Writes the whole tables, and gives whether each reached its place. */
    synchronized boolean finish() throws IOException {
        if (saved) {
            return false;
        }
        boolean written = summary.write(results.summary());
        written &= each == null || each.write(results.everyPicture());
        saved = true;
        if (journal != null && journal.reused() > 0) {
            warnings.note("Classifications kept from an unfinished run: " + journal.reused() + ".");
        }
        if (written && journal != null) {
            journal.delete();
            for (Destination whole : resumes ? destinations() : List.<Destination>of()) {
                Path partial = whole.partial().file();
                if (partial != null) {
                    Files.deleteIfExists(partial);
                }
            }
        }
        return written;
    }

    @Override
    public void close() throws IOException {
        saveUnfinished();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            return;
        }
        if (journal != null && journal.isEmpty()) {
            journal.delete();
        } else if (journal != null) {
            journal.close();
        }
    }

    private List<Destination> destinations() {
        return Stream.concat(Stream.of(summary), Stream.ofNullable(each)).toList();
    }

    private synchronized void saveUnfinished() {
        boolean wanted = !saved && results.pictures() > 0;
        saved = true;
        if (wanted) {
            // Holding the results keeps both tables, and the count, to one moment.
            synchronized (results) {
                boolean written = summary.partial().write(results.summary());
                if (each != null) {
                    each.partial().write(results.everyPicture());
                }
                warnings.warn("Only " + results.pictures() + " of " + total + " pictures were scored."
                        + (written
                                ? " Their scores went to " + summary.partial().name() + "."
                                : "")
                        + (journal == null ? "" : " Run the same command again to score the rest."));
            }
        }
    }
}
