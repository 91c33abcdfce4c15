package org.arboretum.site.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Tells a person's terminal from a pipe or a log, and writes to either. */
public final class Terminal {
    private Terminal() {}

    /** JDK 22 to 24 have a console even in a pipe, and tell the difference by a method that JDK 17 lacks. */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean isPresent() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    /**
     * Writes to a console in its own encoding, and to a pipe or a file in UTF-8.
     *
     * @param name stdout or stderr
     */
    @SuppressWarnings("SystemConsoleNull")
    public static PrintWriter writer(OutputStream stream, String name) {
        Console console = isPresent() ? System.console() : null;
        Charset charset = charsetOf(name, System.getProperties(), console == null ? null : console.charset());
        return new PrintWriter(
                charset.equals(UTF_8) ? new OutputStreamWriter(stream, charset) : new ConsoleWriter(stream, charset),
                true);
    }

    /**
     * The JDK has a console only if both input and output are one, but it names the encoding of each stream. JDK 17
     * does so only for a console. Later ones give the system's own encoding for any other stream.
     */
    static Charset charsetOf(String name, Properties system, @Nullable Charset console) {
        String declared = system.getProperty("sun." + name + ".encoding");
        String later = system.getProperty(name + ".encoding");
        if (declared == null && later != null && !later.equals(system.getProperty("native.encoding"))) {
            declared = later;
        }
        try {
            if (declared != null) {
                return List.of("cp65001", "ms65001").contains(declared) ? UTF_8 : Charset.forName(declared);
            }
        } catch (IllegalArgumentException unknown) {
            return US_ASCII;
        }
        return console != null ? console : UTF_8;
    }
}
