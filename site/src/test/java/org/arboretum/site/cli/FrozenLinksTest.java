package org.arboretum.site.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arboretum.frozen.Difference;
import org.arboretum.frozen.FrozenLink;
import org.arboretum.frozen.Thumbnail;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every release must render the published links as the same trees. {@code -Drecord} records the missing pictures. */
class FrozenLinksTest {
    static List<FrozenLink> links() {
        return FrozenLink.all();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("links")
    void aLinkStillShowsItsTree(FrozenLink link, @TempDir Path folder) throws IOException {
        Path drawn = folder.resolve("tree.png");
        List<Object> words = new ArrayList<>(List.of("render", link.address()));
        link.photos().forEach((name, file) -> words.add(name + "=" + FrozenLink.FOLDER.resolve(file)));
        words.addAll(List.of("--size", FrozenLink.SIZE, "-o", drawn));
        Cli.run(words.toArray()).succeeded();
        Thumbnail shown = Thumbnail.of(drawn);
        if (Boolean.getBoolean("record") && !Files.exists(link.pictureFile())) {
            shown.record(link.pictureFile());
        }

        assertThat(link.pictureFile())
                .as("Run this test with -Drecord to record a new link's picture")
                .exists();
        assertThat(shown.differenceFrom(link.picture())).matches(Difference::isSlight, "slight");
    }
}
