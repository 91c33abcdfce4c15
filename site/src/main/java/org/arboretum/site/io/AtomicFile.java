package org.arboretum.site.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.arboretum.BadInputException;

/** Writes a file beside its place and then moves it in, so that no reader ever sees half of one. */
public final class AtomicFile {
    /** How the name of an unfinished file starts. Only a killed process leaves one behind. */
    public static final String UNFINISHED_PREFIX = ".arboretum-part-";

    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, out -> out.write(bytes));
    }

    /** Makes any missing folders. If the content throws, the old file stays as it was. */
    public static void write(Path file, Content content) throws IOException {
        Path target = file.toAbsolutePath();
        requirePortableName(file);
        Path folder = target.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path unfinished = target.resolveSibling(unfinishedName());
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(unfinished, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            Files.move(unfinished, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    /** Fails now as a write would fail later, for a command whose work is long. It leaves nothing behind. */
    public static void requireWritable(Path file) throws IOException {
        requirePortableName(file);
        Path folder = file.toAbsolutePath().resolveSibling("");
        while (!Files.exists(folder) && folder.getParent() != null) {
            folder = folder.getParent();
        }
        if (!Files.isDirectory(folder)) {
            throw new FileAlreadyExistsException(folder.toString());
        }
        Path trial = folder.resolve(unfinishedName());
        try {
            Files.write(trial, new byte[1], StandardOpenOption.CREATE_NEW);
        } catch (AccessDeniedException e) {
            throw new AccessDeniedException(folder.toString());
        } catch (FileSystemException e) {
            String reason = e.getReason() == null ? "no file can be made there" : e.getReason();
            throw new FileSystemException(folder.toString(), null, reason);
        } finally {
            if (Files.exists(trial)) {
                Files.delete(trial);
            }
        }
        // A file may be read-only, or open in a spreadsheet that locks it.
        if (Files.isRegularFile(file)) {
            Files.newOutputStream(file, StandardOpenOption.APPEND).close();
        }
    }

    private static void requirePortableName(Path file) {
        Path target = file.toAbsolutePath();
        String fault = PortableNames.isOnWindows(target)
                ? PortableNames.faultOnWindows(String.valueOf(target.getFileName()))
                : null;
        if (fault != null) {
            throw new BadInputException(file + " cannot be written. " + fault + " Choose another name.");
        }
    }

    private static String unfinishedName() {
        return UNFINISHED_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong());
    }
}
