package org.arboretum.site.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.link.ParsedLink;
import org.arboretum.site.testing.Cli;
import org.arboretum.tree.Assets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's YAML and its links to trees are read without an error or a warning. */
class ManualExamplesTest {
    private static final Pattern TREE = Pattern.compile(
            "(?:(?:play|embed)\\.html#|tree=\"|(?<![\\w./])(?=[a-z]+\\?[a-z]\\w*=))([a-z][^\\s\"'`<>)]*)");
    private static final String SOME_SECTION = "sections: [{trees: [vee]}]\n";

    @TempDir
    Path scratch;

    @Test
    void everyYamlExampleIsValid() {
        assertThat(ManualPage.all().stream().flatMap(ManualExamplesTest::yamlBlocks))
                .hasSizeGreaterThan(4);
        assertThat(ManualPage.faultsOfAll(this::yamlFaults)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yaml\ntitle: Oaks\nsections: [{rows: {b: [1, 200]}, columns: {e: [2]}, tree: {family: branching}}]",
                "yaml\ntext: See [the elms](200.yaml).",
                "yaml a/site.yaml\ntitle: Oaks\norder: [\"200\"]",
                "yaml\ntree: {family: branching}\ngrid: {b: [200]}"
            })
    void aMistakeInEachKindOfYamlIsFound(String block) {
        assertThat(yamlFaults(new ManualPage("a.md", "```" + block + "\n```")))
                .singleElement()
                .asString()
                .contains("200");
    }

    @Test
    void everyTreeThatIsShownIsValid() {
        assertThat(ManualPage.all().stream().flatMap(ManualExamplesTest::trees)).hasSizeGreaterThan(8);
        assertThat(ManualPage.faultsOfAll(ManualExamplesTest::treeFaults)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`branching?b=200`",
                "[a](https://example.org/play.html#brunching)",
                "<fractal-tree tree=\"vee?depth=3&amp;width=2\">",
                "`embed.html#vee?controls=b`",
                "`play.html#vee?show=construction`"
            })
    void aMistakeInATreeIsFound(String text) {
        assertThat(treeFaults(new ManualPage("a.md", "`play.html#TEXT` `vee?depth=3&amp;angle=90` " + text)))
                .hasSize(1);
    }

    private static Stream<ManualPage.Block> yamlBlocks(ManualPage page) {
        return page.blocks().filter(block -> block.language().equals("yaml"));
    }

    private Stream<String> yamlFaults(ManualPage page) {
        return yamlBlocks(page)
                .map(this::check)
                .filter(run -> run.status() != 0 || run.err().contains("warning:"))
                .map(Cli::err);
    }

    /** A part of a gallery is made whole first. */
    private Cli check(ManualPage.Block block) {
        try {
            Path folder = Files.createTempDirectory(scratch, "example");
            String yaml = block.text();
            if (has(yaml, "grid|sets")) {
                Path file = Files.writeString(folder.resolve("dataset.yaml"), yaml);
                return Cli.run("dataset", file, "--shard=1/1000", "--size=32", "-o", folder.resolve("out"));
            }
            boolean settings = block.file().endsWith("site.yaml");
            Files.writeString(folder.resolve("site.yaml"), settings ? yaml : "title: Examples\n");
            String gallery = settings ? "" : yaml;
            Files.writeString(
                    folder.resolve("first-trees.yaml"),
                    gallery
                            + (has(gallery, "title") ? "" : "title: Example\n")
                            + (has(gallery, "sections") ? "" : SOME_SECTION));
            return Cli.run("check", folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean has(String yaml, String topKey) {
        return Pattern.compile("(?m)^(" + topKey + "):").matcher(yaml).find();
    }

    /** An ellipsis marks a tree that is not spelled out. */
    private static Stream<String> trees(ManualPage page) {
        return TREE.matcher(page.text().replace("&amp;", "&"))
                .results()
                .map(match -> match.group(1))
                .filter(text -> !text.contains("…"));
    }

    private static Stream<String> treeFaults(ManualPage page) {
        return trees(page).flatMap(text -> {
            try {
                ParsedLink parsed = ParsedLink.of(text);
                ParsedLink checked = parsed.link().hasNames()
                        ? parsed.checkedAgainst(parsed.link().tree().grow(Assets.NONE))
                        : parsed;
                return checked.invalid().stream()
                        .map(option -> text + ": " + option.reason().english());
            } catch (BadInputException e) {
                return Stream.of(text + ": " + e.getMessage());
            }
        });
    }
}
