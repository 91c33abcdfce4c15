package org.arboretum.site.browser;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's scripts that a course page may hold, fetched once for each build folder. */
final class Npm {
    private static final Path FOLDER = Path.of("target", "npm").toAbsolutePath();

    private Npm() {}

    /** The package's folder. The test is skipped where npm is not installed. */
    static Path install(String name, String version) throws IOException, InterruptedException {
        Path prefix = Files.createDirectories(FOLDER.resolve(name + "-" + version));
        Path installed = prefix.resolve("node_modules").resolve(name);
        try (FileChannel lock = FileChannel.open(prefix.resolve("lock"), CREATE, WRITE)) {
            // Two processes share the tests. Closing the file frees the lock.
            lock.lock();
            if (!Files.isDirectory(installed)) {
                Process npm = start(prefix, name + "@" + version);
                String output = new String(npm.getInputStream().readAllBytes());
                assertThat(npm.waitFor()).as(output).isZero();
            }
        }
        return installed;
    }

    private static Process start(Path prefix, String wanted) {
        try {
            return new ProcessBuilder(
                            "npm", "install", "--prefix", prefix.toString(), "--ignore-scripts", "--no-audit", wanted)
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return abort("npm is not installed");
        }
    }
}
