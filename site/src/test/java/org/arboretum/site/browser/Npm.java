package org.arboretum.site.browser;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Other people's scripts that a course page may hold, fetched once for each build folder. */
final class Npm {
    private static final Path FOLDER = Path.of("target", "npm").toAbsolutePath();

    private Npm() {}

    /** The package's folder, without the packages that it depends on. The test is skipped where npm is not installed. */
    static Path fetch(String name, String version) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(FOLDER.resolve(name + "-" + version));
        Path unpacked = folder.resolve("package");
        try (FileChannel lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE)) {
            // Two processes share the tests. Closing the file frees the lock.
            lock.lock();
            if (!Files.isDirectory(unpacked)) {
                List<String> report =
                        run(folder, "npm", "pack", "--loglevel=error", "--no-update-notifier", name + "@" + version);
                run(folder, "tar", "-xzf", report.get(report.size() - 1));
            }
        }
        return unpacked;
    }

    private static List<String> run(Path folder, String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes());
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines().toList();
    }
}
