package org.arboretum.web.dom;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.metaprogramming.CompileTime;
import org.teavm.metaprogramming.Meta;
import org.teavm.metaprogramming.Metaprogramming;
import org.teavm.metaprogramming.Value;

/** The .css files in the styles folder, in the order of their names. TeaVM reads them while it compiles. */
@CompileTime
public final class Styles {
    private static final String FOLDER = "org/arboretum/web/styles";

    private Styles() {}

    public static String all() {
        return compiled(0);
    }

    /** What arboretum.js needs. */
    public static String embedded() {
        return compiledEmbedded(0);
    }

    /** The argument only tells this method from its twin, which TeaVM runs in the compiler to write its body. */
    @Meta
    private static native String compiled(int unused);

    static void compiled(Value<Integer> unused) throws IOException, URISyntaxException {
        String css = read(null);
        Metaprogramming.exit(() -> css);
    }

    @Meta
    private static native String compiledEmbedded(int unused);

    static void compiledEmbedded(Value<Integer> unused) throws IOException, URISyntaxException {
        String css = read(Set.of("base.css", "controls.css", "dialog.css", "embedded.css", "stage.css"));
        Metaprogramming.exit(() -> css);
    }

    private static String read(@Nullable Set<String> only) throws IOException, URISyntaxException {
        URL folder = Objects.requireNonNull(
                Metaprogramming.environment().classLoader().getResource(FOLDER));
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
            for (Path file : files.sorted().toList()) {
                if (only == null || only.contains(file.getFileName().toString())) {
                    all.append(Files.readString(file));
                }
            }
        }
        return all.toString()
                .replaceAll("(?s)/\\*.*?\\*/", "")
                .replaceAll("\\s+", " ")
                .replaceAll(" ?([{};]) ?", "$1")
                .replaceAll("([:,]) ", "$1")
                .replace(";}", "}");
    }
}
