package org.arboretum.site.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the build packaged, for the tests named *IT. */
public final class Packaged {
    public static final Path JAR = Path.of("target", "arboretum.jar").toAbsolutePath();
    public static final Path LAUNCHER =
            Path.of("target", "arboretum", "arboretum").toAbsolutePath();
    public static final Path GALLERY = Path.of("target", "gallery").toAbsolutePath();

    private Packaged() {}

    /** The command line that starts the jar in a JVM of its own. */
    public static List<String> command(List<String> javaOptions, Object... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", JAR.toString()));
        for (Object argument : arguments) {
            command.add(String.valueOf(argument));
        }
        return command;
    }

    public static Cli run(Path folder, List<String> javaOptions, Object... arguments)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile("arboretum", ".out");
        Path err = Files.createTempFile("arboretum", ".err");
        try {
            Process process = new ProcessBuilder(command(javaOptions, arguments))
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            return new Cli(process.waitFor(), Files.readString(out), Files.readString(err));
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }
}
