package org.arboretum.site.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.arboretum.site.image.BranchPhoto;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every {@code arboretum} line of the manual's shell blocks runs, in the order of reading, with no error or warning. */
class ManualCommandsTest {
    @TempDir
    Path folder;

    @Test
    void everyCommandSucceedsAndWritesWhatItPromises() throws Exception {
        bringTheReadersFiles();
        ManualReader reader = new ManualReader(folder);
        List<String> faults = new ArrayList<>();
        for (ManualPage page : ManualPage.all()) {
            faults.addAll(reader.follow(page));
        }

        assertThat(faults).isEmpty();
        assertThat(commands())
                .filteredOn(line -> line.contains(" -o ") && !line.startsWith("arboretum score "))
                .hasSizeGreaterThan(10)
                .allSatisfy(line -> assertThat(folder.resolve(line.replaceFirst(".* -o (\\S+).*", "$1")))
                        .exists());
    }

    @Test
    void everyExceptionIsStillInTheManual() {
        assertThat(commands()).containsAll(ManualReader.SHORTENED).containsAll(ManualReader.WARNED.keySet());
    }

    @ParameterizedTest
    @CsvSource({
        "draw vee, draw",
        "render vee --colour red -o a.png, --colour",
        "render vee --dpi 300 -o a.svg, warning: --dpi",
        "render photo image=gone.jpg -o a.png, gone.jpg",
        "check saved, 99",
        "check, name its content folder",
        "serve gone, did not start",
        "score saved --model model.onnx --logit, --logit",
        "score gone --model model.onnx, No earlier command"
    })
    void aMistakeIsFound(String command, String cause) throws Exception {
        ManualPage page = new ManualPage("a.md", """
                ```yaml saved/oaks.yaml
                {title: Oaks, sections: [{trees: ["vee?depth=99"]}]}
                ```
                1. Run these.
                   ```sh
                   arboretum info "vee?depth=2"
                   arboretum %s
                   ```
                """.formatted(command));

        assertThat(new ManualReader(folder).follow(page))
                .singleElement()
                .satisfies(fault -> assertThat(fault.split("\n", 2)[1]).contains(cause));
    }

    private static List<String> commands() {
        return ManualPage.all().stream()
                .flatMap(ManualPage::blocks)
                .flatMap(block -> block.commands().stream())
                .toList();
    }

    /** The repository's folders are copied, since a command may write into them. */
    private void bringTheReadersFiles() throws IOException {
        for (String name : Stream.of("gallery-content", "examples")
                .flatMap(ManualPage::filesIn)
                .toList()) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.copy(ManualPage.ROOT.resolve(name), folder.resolve(name));
        }
        Files.copy(folder.resolve("gallery-content/outlines/leaf.svg"), folder.resolve("shape.svg"));
        ImageIO.write(
                BranchPhoto.of(400, 400), "jpeg", folder.resolve("branch.jpg").toFile());
    }
}
