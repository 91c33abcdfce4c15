package org.arboretum.site.pictures;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.arboretum.site.testing.Cli;

/** The site that {@code init} starts, with a public address, so that no dialog shows a path of this computer. */
final class StarterSite {
    private static final Path SITE = build();

    private StarterSite() {}

    static String address(String page) {
        return SITE.resolve(page).toUri().toString();
    }

    private static Path build() {
        try {
            Path folder =
                    Files.createTempDirectory(Path.of("target"), "starter").toAbsolutePath();
            Path content = folder.resolve("my-gallery");
            Cli.run("init", content).succeeded();
            Files.writeString(
                    content.resolve("site.yaml"), "url: https://example.org/trees/\n", StandardOpenOption.APPEND);
            Cli.run("build", content, "-o", folder.resolve("public")).succeeded();
            return folder.resolve("public");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
