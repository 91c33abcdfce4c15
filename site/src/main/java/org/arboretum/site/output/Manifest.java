package org.arboretum.site.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.arboretum.BadInputException;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.PortableNames;
import org.arboretum.site.io.TextFile;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** The files that we wrote in an output folder, and their warnings. No other file there is ours to touch. */
final class Manifest {
    static final String NAME = ".arboretum-manifest";
    /** A file of its own, since users commit the manifest and every release must be able to read it. */
    static final String WARNINGS_NAME = ".arboretum-warnings";

    private static final String HEADER = "arboretum manifest 1";
    private static final String WARNINGS_HEADER = "arboretum warnings 1";
    private static final int MOST_BYTES = 50_000_000;

    /** @param digest of the file's bytes */
    record Entry(String cacheKey, String digest) {
        /** Stands for a file from just before it is first written, so that a killed build leaves no stray. */
        static final Entry CLAIMED = new Entry("-", "-");
    }

    final SortedMap<String, Entry> entries = new TreeMap<>();
    final WarningLog warnings = new WarningLog();
    private final Path file;
    private final Path warningsFile;
    private String saved = "";
    private @Nullable String savedWarnings;

    Manifest(Path folder) {
        file = folder.resolve(NAME);
        warningsFile = folder.resolve(WARNINGS_NAME);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        saved = TextFile.read(file, MOST_BYTES).text();
        List<String> lines = saved.lines().toList();
        if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
            throw damaged(1);
        }
        for (int i = 1; i < lines.size(); i++) {
            String[] words = lines.get(i).split(" ", 3);
            if (words.length < 3 || !staysInside(words[2])) {
                throw damaged(i + 1);
            }
            // A site from another system may list a name that here means a device, or another file.
            if (!PortableNames.isOnWindows(folder) || PortableNames.faultOnWindows(words[2]) == null) {
                entries.put(words[2], new Entry(words[0], words[1]));
            }
        }
        if (!readWarnings()) {
            // Only doing the work again can bring its warnings back.
            entries.replaceAll((path, entry) -> Entry.CLAIMED);
        }
    }

    void save() throws IOException {
        // The warnings go first, so that a killed build records no finished file without them.
        saveWarnings();
        StringBuilder lines = new StringBuilder(HEADER).append('\n');
        entries.forEach((path, entry) -> lines.append(entry.cacheKey + " " + entry.digest + " " + path + "\n"));
        String text = lines.toString();
        if (!text.equals(saved)) {
            AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
            saved = text;
        }
    }

    /** Says whether the file is there and sound. */
    private boolean readWarnings() {
        if (!Files.isRegularFile(warningsFile, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        String text = TextFile.read(warningsFile, MOST_BYTES).text();
        List<String> lines = text.lines().toList();
        if (lines.isEmpty()
                || !lines.get(0).equals(WARNINGS_HEADER)
                || !lines.stream().skip(1).allMatch(line -> line.matches("(?s)\\w+ .*"))) {
            return false;
        }
        lines.stream().skip(1).map(line -> line.split(" ", 2)).forEach(words -> warnings.add(words[0], words[1]));
        savedWarnings = text;
        return true;
    }

    private void saveWarnings() throws IOException {
        StringBuilder lines = new StringBuilder(WARNINGS_HEADER).append('\n');
        warnings.forEach((key, warning) -> lines.append(key + " " + warning + "\n"));
        String text = lines.toString();
        if (!text.equals(savedWarnings)) {
            AtomicFile.write(warningsFile, text.getBytes(StandardCharsets.UTF_8));
            savedWarnings = text;
        }
    }

    private static boolean staysInside(String path) {
        return path.chars().noneMatch(letter -> letter == '\\' || letter == ':' || letter < ' ')
                && Words.split(path, '/').stream().noneMatch(name -> name.isEmpty() || name.startsWith("."));
    }

    private BadInputException damaged(int line) {
        return new BadInputException(file + " is damaged at line " + line
                + ", so the site's files cannot be told from others. Build into an empty folder.");
    }
}
