package org.arboretum.site.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arboretum.frozen.Difference;
import org.arboretum.frozen.Thumbnail;
import org.arboretum.site.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A content folder from the first release, with the addresses and the pictures that it gave. They may never change. */
class FrozenContentTest {
    private static final Path FROZEN = Path.of("src/test/frozen");

    @Test
    void itStillBuildsToTheSameAddressesAndPictures(@TempDir Path site) throws IOException {
        Workspace work = new Workspace(FROZEN.resolve("content"), site);
        assertThat(work.build().succeeded().err()).doesNotContain("warning");
        assertThat(work.files())
                .containsKeys(
                        Files.readAllLines(FROZEN.resolve("addresses.txt")).toArray(String[]::new));
        assertThat(FROZEN.resolve("pictures").toFile().list()).hasSameSizeAs(work.treePages());
        for (String page : work.treePages()) {
            Path drawn = Workspace.target(work.page(page).selectFirst(".specimen img"), "src");
            assertThat(Thumbnail.of(drawn).differenceFrom(Thumbnail.read(storedPicture(page))))
                    .as(page)
                    .matches(Difference::isSlight, "slight");
        }
    }

    private static Path storedPicture(String page) {
        return FROZEN.resolve("pictures")
                .resolve(Path.of(page).getFileName().toString().replace(".html", ".png"));
    }
}
