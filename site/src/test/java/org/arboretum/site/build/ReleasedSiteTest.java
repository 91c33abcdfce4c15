package org.arboretum.site.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.arboretum.frozen.FrozenLink;
import org.arboretum.link.Families;
import org.arboretum.site.testing.Workspace;
import org.arboretum.tree.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder with every key of content format 1, and the manifest that the first release wrote when it built it. */
class ReleasedSiteTest {
    private static final Path CONTENT = FrozenLink.FOLDER.resolve("every-key");
    private static final Path MANIFEST = FrozenLink.FOLDER.resolve("every-key-manifest.txt");
    private static final Path COPIED = FrozenLink.FOLDER.resolve("copied-entries.yaml");
    private static final Pattern MARKED_TEXT = Pattern.compile("said(-[a-z]+)+");

    @Test
    void everyKeyIsStillReadAndItsPagesKeepTheirAddresses(@TempDir Path site) throws IOException {
        Workspace work = new Workspace(CONTENT, site);
        // Its labels are English, as they were in the release, and the build says how to change that.
        assertThat(work.build().succeeded().err().lines().filter(line -> line.contains("warning")))
                .singleElement()
                .asString()
                .contains("site.yaml:7: Arboretum has no words in pt-BR");

        assertThat(work.pages())
                .containsAll(releasedFiles().stream()
                        .filter(name -> name.endsWith(".html"))
                        .toList());
        assertThat(markedTexts(site, work.pages()))
                .containsAll(markedTexts(CONTENT, List.of(CONTENT.toFile().list())));
        assertThat(work.page("index.html").selectFirst("html").attr("lang")).isEqualTo("pt-BR");
        assertThat(work.page("galleries/first/index.html")
                        .select("fractal-tree")
                        .eachAttr("tree"))
                .anyMatch(text -> text.contains("e=4&") && text.contains("&play=growth"));
    }

    @Test
    void aReleasedSiteIsBroughtUpToDateAndOtherFilesAreSpared(@TempDir Path folder) throws IOException {
        Workspace work = Workspace.in(folder).write("saplings.yaml", Workspace.SAPLINGS + "sections: [{tree: {e: 2}}]");
        for (String name : releasedFiles()) {
            Files.createDirectories(work.site().resolve(name).getParent());
            Files.writeString(work.site().resolve(name), "from the release");
        }
        Files.copy(MANIFEST, work.site().resolve(".arboretum-manifest"));
        Path notes = Files.writeString(work.site().resolve("notes.txt"), "the teacher's own");
        Workspace fresh = new Workspace(work.content(), folder.resolve("fresh"));

        work.build().succeeded();
        fresh.build().succeeded();

        assertThat(notes).hasContent("the teacher's own");
        Files.delete(notes);
        assertThat(work.published()).isEqualTo(fresh.published());
    }

    @Test
    void entriesThatTheReleasedPlaygroundWroteGiveNoWarning(@TempDir Path folder) throws IOException {
        Workspace work = Workspace.in(folder).write("copied.yaml", Files.readString(COPIED));

        assertThat(work.check().succeeded().err()).doesNotContain("warning");
    }

    @Test
    void aParameterThatThoseEntriesLackIsMarkedAsAddedLater() throws IOException {
        List<String> entries = Files.readAllLines(COPIED).stream()
                .filter(line -> line.contains("{family: "))
                .toList();

        assertThat(entries).hasSize(7).allSatisfy(entry -> {
            Family family = Families.named(entry.replaceFirst(".*family: (\\w+).*", "$1"));
            assertThat(family.parameters())
                    .allSatisfy(parameter -> assertThat(parameter.original())
                            .as("%s of %s needs addedLater()", parameter.name(), family.name())
                            .isEqualTo(entry.contains(" " + parameter.name() + ": ")));
        });
    }

    private static List<String> releasedFiles() throws IOException {
        return Files.readAllLines(MANIFEST).stream()
                .skip(1)
                .map(line -> line.split(" ", 3)[2])
                .toList();
    }

    private static List<String> markedTexts(Path folder, List<String> files) throws IOException {
        StringBuilder all = new StringBuilder();
        for (String file : files) {
            all.append(Files.readString(folder.resolve(file)));
        }
        return MARKED_TEXT
                .matcher(all)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }
}
