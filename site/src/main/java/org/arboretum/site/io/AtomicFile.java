package org.arboretum.site.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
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
        String fault = PortableNames.isOnWindows(target)
                ? PortableNames.faultOnWindows(String.valueOf(target.getFileName()))
                : null;
        if (fault != null) {
            throw new BadInputException(file + " cannot be written. " + fault + " Choose another name.");
        }
        Path folder = target.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path unfinished = target.resolveSibling(
                UNFINISHED_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()));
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
}
