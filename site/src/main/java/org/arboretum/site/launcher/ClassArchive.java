package org.arboretum.site.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.arboretum.site.io.Terminal;

/**
 * A class-data archive, from which the JVM maps classes that it would otherwise read and verify at every start. It suits
 * one jar and one JVM, so it is made on the user's computer. The launcher names the file, and passes it to the JVM once
 * it exists. A stamp beside it says what it was made for, so that a JVM which can make none is asked only once.
 *
 * <p>The archive is a static one, since Java 17 leaves picocli's old class files out of a dynamic one. If the
 * jar's path has a space or an accent, Java 17 archives only the JDK's classes, which still saves time.
 */
public final class ClassArchive {
    private static final String STAMP = ".stamp";
    private static final String UNFINISHED = "unfinished-";
    private static final int MOST_KEPT = 4;
    private static final int SECONDS_FOR_A_STEP = 60;

    private final Path archive;
    private final Path folder;
    private final Path stamp;
    private final File jar;

    private ClassArchive(Path archive, File jar) {
        this.archive = archive;
        this.jar = jar;
        folder = archive.resolveSibling("");
        stamp = Path.of(archive + STAMP);
    }

    /**
     * Makes the archive that the launcher has named, unless it is up to date. Any failure only leaves the start slower.
     *
     * @param rehearsal a main class that does typical work, and writes only files whose names start with its argument
     */
    public static void refresh(Class<?> rehearsal, PrintWriter err) {
        String named = System.getProperty("arboretum.archive", "");
        File jar = new File(System.getProperty("java.class.path"));
        if (named.isEmpty() || !jar.isFile()) {
            return;
        }
        try {
            ClassArchive archive = new ClassArchive(Path.of(named).toAbsolutePath(), jar.getAbsoluteFile());
            if (!archive.isFresh()) {
                archive.makeUnlessAnotherRunDoes(rehearsal, err);
            }
        } catch (IOException | InvalidPathException e) {
            // A cache that cannot be written is no fault of the command, which has done its work.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean isFresh() throws IOException {
        return Files.isRegularFile(stamp) && new String(Files.readAllBytes(stamp), UTF_8).equals(state());
    }

    private String state() {
        File runtime = new File(System.getProperty("java.home"), "lib/modules");
        return describe(jar) + describe(runtime) + System.getProperty("java.vm.version") + "\n"
                + archive.toFile().length() + "\n";
    }

    private static String describe(File file) {
        return file + " " + file.length() + " " + file.lastModified() + "\n";
    }

    private void makeUnlessAnotherRunDoes(Class<?> rehearsal, PrintWriter err)
            throws IOException, InterruptedException {
        Files.createDirectories(folder);
        try (FileChannel lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE)) {
            if (lock.tryLock() == null || isFresh()) {
                return;
            }
            // A full disk fails here, before any time is spent.
            Files.writeString(stamp, UNFINISHED);
            if (Terminal.isPresent()) {
                err.println("note: Arboretum is preparing to start faster next time. This takes a few seconds.");
            }
            try {
                delete(archive.toFile());
                make(rehearsal);
            } finally {
                tidy();
                Files.writeString(stamp, state());
            }
        }
    }

    private void make(Class<?> rehearsal) throws IOException, InterruptedException {
        // The child of a run that was killed may still be writing under its own name.
        String name = UNFINISHED + ProcessHandle.current().pid();
        String classes = name + ".classlist";
        Path dump = folder.resolve(name + ".jsa");
        runJava("-XX:DumpLoadedClassList=" + classes, rehearsal.getName(), name);
        // As an extra list, it adds to the JDK's own, which every other command needs.
        runJava("-Xshare:dump", "-XX:ExtraSharedClassListFile=" + classes, "-XX:SharedArchiveFile=" + name + ".jsa");
        dump.toFile().setWritable(true);
        // The JVM trusts what it maps, so a power cut must not leave half of it.
        try (FileChannel written = FileChannel.open(dump, WRITE)) {
            written.force(true);
        }
        Files.move(dump, archive, StandardCopyOption.ATOMIC_MOVE);
    }

    private void runJava(String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-cp", jar.getPath()));
        command.addAll(List.of(arguments));
        Process child = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            if (!child.waitFor(SECONDS_FOR_A_STEP, TimeUnit.SECONDS) || child.exitValue() != 0) {
                throw new IOException("This Java cannot run " + command);
            }
        } finally {
            child.destroyForcibly();
        }
    }

    /** Removes unfinished files, and all but the newest archives. */
    private void tidy() throws IOException {
        List<File> files;
        try (Stream<Path> listed = Files.list(folder)) {
            files = listed.map(Path::toFile).toList();
        }
        files.stream().filter(file -> file.getName().startsWith(UNFINISHED)).forEach(ClassArchive::delete);
        files.stream()
                .filter(file -> file.getName().endsWith(".jsa" + STAMP))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .skip(MOST_KEPT)
                .forEach(old -> {
                    String path = old.getPath();
                    if (delete(new File(path.substring(0, path.length() - STAMP.length())))) {
                        delete(old);
                    }
                });
    }

    /** Whether the file is gone. Windows keeps one that is read-only, or that a running JVM has mapped. */
    private static boolean delete(File file) {
        file.setWritable(true);
        return file.delete() || !file.exists();
    }
}
