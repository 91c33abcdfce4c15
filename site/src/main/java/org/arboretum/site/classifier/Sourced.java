package org.arboretum.site.classifier;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A setting, and the flag or file that it came from, so that the user can be told. */
record Sourced<T>(T value, String source) {
    /** A flag comes before a file, and a file before the default. The file is asked only if it is needed. */
    static <T> Sourced<T> first(@Nullable T given, String flag, Supplier<@Nullable Sourced<T>> configured, T usual) {
        Sourced<T> found = given != null ? new Sourced<>(given, flag) : configured.get();
        return found != null ? found : new Sourced<>(usual, "assumed; see " + flag);
    }
}
