package org.arboretum.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.arboretum.param.PaletteKind;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Problems;
import org.arboretum.site.yaml.YamlFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnColoursTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "001e10-123456-ffdd55",
                "001e10-#123456-#fd5  # from trunk to tips",
                "\"#001e10, #123456, #fd5\"",
                "[001e10, 123456, \"#fd5\"]",
                "\n  - 001e10\n  # add more here\n  - 123456\n  - fd5"
            })
    void everyFormInYamlGivesTheSameColours(String palette) {
        Problems problems = new Problems();
        Node tree = YamlFile.parse("a.yaml", "family: vee\npalette: " + palette, problems);

        TreeValues values = TreeValues.NONE.with(tree, List.of(), problems);

        assertThat(new PaletteKind()
                        .canonical("palette", values.values().get("palette").text()))
                .isEqualTo("001e10-123456-ffdd55");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#531-#2a4'                       | Leave out the #
            531 #2a4                          | "531" has 1
            531-2a4 #fd5                      | "#fd5" is read as a comment
            531, 2a4, #fd5                    | is missing a colour
            '[531, 2a4, #fd5~    ]'           | "#fd5" is read as a comment
            '[531,~    #2a4,~    fd5]'        | "#2a4" is read as a comment
            '~    - 531~    - #2a4~    - fd5' | is missing a colour
            """)
    void aColourThatYamlTakesForACommentIsNeverLostInSilence(String palette, String told) throws IOException {
        String gallery = "tree:\n  family: vee\n  depth: 1\n  palette: " + palette.replace('~', '\n')
                + "\nsections:\n  - trees: [{angle: 40}]\n";

        assertThat(Workspace.in(folder).write("a.yaml", gallery).check().err()).contains("a.yaml:", told);
    }

    @Test
    void aDatasetVariesOwnColoursLikeNamedOnes() throws IOException {
        Cli.run(
                        "dataset",
                        "branching",
                        "depth=0",
                        "--vary",
                        "palette=c00-000,00c-000,classic",
                        "--seeds",
                        1,
                        "--size",
                        32,
                        "-o",
                        folder)
                .succeeded();

        try (Stream<Path> files = Files.walk(folder)) {
            Map<String, Integer> trunks = new HashMap<>();
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".png")).toList()) {
                trunks.put(
                        file.getParent().getFileName().toString(),
                        ImageIO.read(file.toFile()).getRGB(16, 16));
            }
            assertThat(trunks)
                    .isEqualTo(Map.of(
                            "palette=cc0000-000000", 0xffcc0000,
                            "palette=0000cc-000000", 0xff0000cc,
                            "palette=classic", 0xff000000));
        }
    }
}
