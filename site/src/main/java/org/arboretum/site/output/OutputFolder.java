package org.arboretum.site.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.PortableNames;
import org.arboretum.site.io.Progress;
import org.arboretum.site.io.Workers;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** A folder that one build holds. It replaces and removes only the files that its manifest lists. */
public final class OutputFolder implements Closeable {

    /** What a new repository for GitHub Pages holds. With junk files, these do not make a folder a stranger's. */
    private static final Set<String> REPOSITORY_FILES = Set.of("cname", "readme.md", "license");

    /** A kill loses the record of at most this many finished files. */
    private static final int FILES_PER_SAVE = 500;

    private static final int FILES_PER_CHECK = 64;

    /** How many files were made anew, kept and removed. */
    public record Changes(int made, int kept, int removed) {}

    private record Written(String path, Manifest.Entry entry) {}

    private final Path folder;
    private final FolderLock lock;
    private final Manifest manifest;

    private OutputFolder(FolderLock lock) {
        folder = lock.folder();
        this.lock = lock;
        manifest = new Manifest(folder);
    }

    /**
     * Makes the folder if need be, and locks it until it is closed.
     *
     * @throws BadInputException if it is not ours to write, or another build holds it
     */
    public static OutputFolder open(Path given) throws IOException {
        refuseForeignFiles(given);
        if (!Files.isDirectory(given)) {
            Files.createDirectories(given);
        }
        FolderLock lock = FolderLock.take(given);
        try {
            return new OutputFolder(lock);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** The warnings of every file here, whichever build made it. */
    public WarningLog warnings() {
        return manifest.warnings;
    }

    /**
     * Brings the folder to hold just these files of ours. They are begun in order, so list pages after pictures.
     *
     * @param otherWarnings those of work that made no file, for the manifest to keep too
     */
    public Changes update(List<Artifact> site, WarningLog otherWarnings, int threads, PrintWriter err)
            throws IOException {
        Set<String> cacheKeys = site.stream().map(Artifact::cacheKey).collect(Collectors.toCollection(HashSet::new));
        otherWarnings.forEach((key, warning) -> {
            cacheKeys.add(key);
            manifest.warnings.add(key, warning);
        });
        NameTroubles names = new NameTroubles(site);
        names.refuseIn(folder);
        Set<String> wanted = site.stream().map(Artifact::path).collect(Collectors.toSet());
        removeUnfinished();
        int removed = makeWay(wanted, names);
        List<Artifact> stale = new ArrayList<>();
        int batches = (site.size() + FILES_PER_CHECK - 1) / FILES_PER_CHECK;
        Workers.inOrder(batches, threads, batch -> staleAmong(site, batch * FILES_PER_CHECK), stale::addAll);
        stale.forEach(artifact -> manifest.entries.putIfAbsent(artifact.path(), Manifest.Entry.CLAIMED));
        manifest.save();
        AtomicInteger made = new AtomicInteger();
        try (Progress progress = new Progress("Building", stale.size(), err)) {
            Workers.inOrder(stale.size(), threads, index -> write(stale.get(index)), written -> {
                manifest.entries.put(written.path, written.entry);
                progress.step();
                if (made.incrementAndGet() % FILES_PER_SAVE == 0) {
                    manifest.save();
                }
            });
        }
        removed += remove(path -> !wanted.contains(path));
        manifest.warnings.retain(cacheKeys);
        manifest.save();
        return new Changes(stale.size(), site.size() - stale.size(), removed);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** Refuses a folder that holds files, unless an earlier build wrote there. */
    public static void refuseForeignFiles(Path folder) throws IOException {
        if (!Files.exists(folder) || Files.exists(folder.resolve(Manifest.NAME))) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is a file. Name a new or empty folder for the site.");
        }
        try (Stream<Path> files = Files.list(folder)) {
            Optional<String> foreign = files.map(file -> file.getFileName().toString())
                    .filter(name -> !PortableNames.isSystemFile(name) && !REPOSITORY_FILES.contains(Words.lower(name)))
                    .min(Comparator.naturalOrder());
            if (foreign.isPresent()) {
                throw new BadInputException(folder + " holds files that Arboretum did not write, such as "
                        + Words.quote(foreign.get()) + ". Name a new or empty folder for the site.");
            }
        }
    }

    private List<Artifact> staleAmong(List<Artifact> site, int first) throws IOException {
        List<Artifact> stale = new ArrayList<>();
        for (Artifact artifact : site.subList(first, Math.min(site.size(), first + FILES_PER_CHECK))) {
            refuseToOverwrite(artifact.path());
            if (!isCurrent(artifact)) {
                stale.add(artifact);
            }
        }
        return stale;
    }

    private void refuseToOverwrite(String path) {
        Path file = folder.resolve(path);
        Path obstacle = obstacleAbove(file);
        if (obstacle == null && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            obstacle = manifest.entries.containsKey(path) && isPlainFile(file) ? null : file;
        }
        if (obstacle != null) {
            throw new BadInputException(obstacle + " is in the way of the site's " + path
                    + ", and Arboretum did not write it. Move it, or build into another folder.");
        }
    }

    /** A file where a folder should be, or a link, which could lead out of the site. */
    private @Nullable Path obstacleAbove(Path file) {
        for (Path above = file.getParent(); above != null && !above.equals(folder); above = above.getParent()) {
            if (!Files.isDirectory(above, LinkOption.NOFOLLOW_LINKS)
                    && Files.exists(above, LinkOption.NOFOLLOW_LINKS)) {
                return above;
            }
        }
        return null;
    }

    private boolean isCurrent(Artifact artifact) throws IOException {
        Manifest.Entry entry = manifest.entries.get(artifact.path());
        return entry != null
                && entry.cacheKey().equals(artifact.cacheKey())
                && holds(folder.resolve(artifact.path()), entry.digest());
    }

    /** A file that comes out the same keeps its date, so that rsync and the like pass over it. */
    private Written write(Artifact artifact) throws IOException {
        byte[] bytes = artifact.maker().make(warning -> manifest.warnings.add(artifact.cacheKey(), warning));
        String digest = Digest.of(bytes);
        Path file = folder.resolve(artifact.path());
        try {
            if (!holds(file, digest)) {
                AtomicFile.write(file, bytes);
            }
        } catch (IOException e) {
            throw new IOException(
                    file + " could not be written: " + Failures.reason(e) + ". Mend that, and build again.", e);
        }
        return new Written(artifact.path(), new Manifest.Entry(artifact.cacheKey(), digest));
    }

    /** A killed build can leave part of a file beside any file that it had claimed. */
    private void removeUnfinished() throws IOException {
        Set<Path> folders = new HashSet<>(Set.of(folder));
        manifest.entries
                .keySet()
                .forEach(path -> folders.add(folder.resolve(path).getParent()));
        for (Path inside : folders) {
            if (Files.isDirectory(inside) && obstacleAbove(inside.resolve(FolderLock.NAME)) == null) {
                try (DirectoryStream<Path> parts =
                        Files.newDirectoryStream(inside, AtomicFile.UNFINISHED_PREFIX + "*")) {
                    for (Path part : parts) {
                        Files.deleteIfExists(part);
                    }
                }
            }
        }
    }

    /**
     * Removes the old files that stand where new ones go: Logo.svg for logo.svg, or a file where a folder is wanted.
     * All others stay until the new site is whole.
     */
    private int makeWay(Set<String> wanted, NameTroubles names) throws IOException {
        Set<String> inTheWay = new HashSet<>();
        SortedMap<String, String> respelled = new TreeMap<>();
        for (String path : manifest.entries.keySet()) {
            for (String name : wanted.contains(path) ? List.<String>of() : NameTroubles.withFolders(path)) {
                String now = names.spellingOf(name);
                if (now != null && (name.equals(path) || !now.equals(name) || wanted.contains(now))) {
                    inTheWay.add(path);
                    respelled.put(name, now);
                }
            }
        }
        int removed = remove(inTheWay::contains);
        for (Map.Entry<String, String> change : respelled.entrySet()) {
            respell(folder.resolve(change.getKey()), folder.resolve(change.getValue()));
        }
        return removed;
    }

    /** Someone else's file can keep an old folder alive. A server that minds letter case needs the new spelling. */
    private void respell(Path old, Path now) throws IOException {
        if (!old.toString().equals(now.toString())
                && obstacleAbove(old.resolve(FolderLock.NAME)) == null
                && Files.isDirectory(old)
                && Files.isDirectory(now, LinkOption.NOFOLLOW_LINKS)
                && Files.isSameFile(old, now)) {
            // Java does nothing when it is asked to move a file onto itself.
            Files.move(Files.move(old, old.resolveSibling(old.getFileName() + ".renaming")), now);
        }
    }

    private int remove(Predicate<String> unwanted) throws IOException {
        int removed = 0;
        for (String path : List.copyOf(manifest.entries.keySet())) {
            if (!unwanted.test(path)) {
                continue;
            }
            Path file = folder.resolve(path);
            if (obstacleAbove(file) == null) {
                removed += isPlainFile(file) && Files.deleteIfExists(file) ? 1 : 0;
                removeEmptyFolders(file.getParent());
            }
            manifest.entries.remove(path);
        }
        return removed;
    }

    private void removeEmptyFolders(@Nullable Path innermost) throws IOException {
        for (Path inside = innermost; inside != null && !inside.equals(folder); inside = inside.getParent()) {
            try {
                Files.deleteIfExists(inside);
            } catch (DirectoryNotEmptyException e) {
                return;
            }
        }
    }

    private static boolean holds(Path file, String digest) throws IOException {
        return isPlainFile(file) && Digest.of(file).equals(digest);
    }

    private static boolean isPlainFile(Path file) {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }
}
