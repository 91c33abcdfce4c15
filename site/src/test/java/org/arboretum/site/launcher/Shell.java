package org.arboretum.site.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import org.arboretum.site.testing.Cli;

/** A user's shell, whose home is a folder of the test's own. It has only the variables that the test sets. */
final class Shell {
    private final Path home;
    private final Map<String, String> variables = new HashMap<>();

    Shell(Path home) {
        this.home = home;
        variables.put("HOME", home.toString());
        variables.put("PATH", home.resolve("bin") + ":/usr/bin:/bin");
    }

    Shell set(String name, Object value) {
        variables.put(name, value.toString());
        return this;
    }

    /** Puts a link of this name on the PATH. */
    void link(String name, Path target) throws IOException {
        Files.createSymbolicLink(Files.createDirectories(home.resolve("bin")).resolve(name), target);
    }

    void script(String path, String code) throws IOException {
        Path file = home.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + code + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    Cli run(String line) throws IOException, InterruptedException {
        Path err = home.resolve("stderr");
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", line)
                .directory(home.toFile())
                .redirectError(err.toFile());
        builder.environment().clear();
        builder.environment().putAll(variables);
        Process process = builder.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Cli(process.waitFor(), out, Files.readString(err));
    }
}
