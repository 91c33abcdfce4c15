package org.arboretum.site.io;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Says in a line why something failed. Some of the JDK's file errors give only a path. */
public final class Failures {
    private Failures() {}

    public static String reason(Throwable failure) {
        if (failure instanceof UncheckedIOException && failure.getCause() != null) {
            return reason(failure.getCause());
        }
        if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory. " + howToGetMoreMemory();
        }
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        }
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + ": a file is in the way";
        }
        String message = failure.getMessage();
        return message == null ? failure.getClass().getSimpleName() : message.replace('\n', ' ');
    }

    /** A sentence that asks for about twice today's memory, in the way that suits how Java was started. */
    public static String howToGetMoreMemory() {
        long gigabytes = Math.max(2, Math.round(2.0 * Runtime.getRuntime().maxMemory() / (1 << 30)));
        String how = Boolean.getBoolean("arboretum.launcher")
                ? "set the environment variable ARBORETUM_OPTS to"
                : "start it with the option";
        return "To give Java more memory, " + how + " -Xmx" + gigabytes + "g.";
    }
}
