package org.arboretum.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnusedFilesTest {
    @Test
    void backupsAndJunkArePassedOverInSilence(@TempDir Path folder) throws IOException {
        Workspace work = Workspace.in(folder).write("a.yaml", "text: Trees.");
        for (String name : List.of(
                "a.yaml~",
                "#a.yaml#",
                "~$a.yaml",
                "a.yaml.bak",
                "._a.yaml",
                "__MACOSX/a.yaml",
                "README.md",
                "_drafts/b.yaml",
                "photos/Thumbs.db",
                "photos/@eaDir/oak.png",
                "theme/desktop.ini",
                "theme/layout.html.orig",
                "theme/assets/custom.css~",
                "theme/assets/custom.css.bak",
                "theme/assets/Thumbs.db")) {
            work.write(name, "litter: [");
        }
        assertThat(work.build().succeeded().err()).doesNotContain("warning");
        assertThat(work.names()).noneMatch(name -> name.matches(".*(~|\\.bak|\\.db)"));
    }

    @Test
    void anythingElseThatIsIgnoredIsNamedWithAWayToUseIt(@TempDir Path folder) throws IOException {
        Workspace work = Workspace.in(folder).write("a.yaml", "text: Trees.");
        for (String name : List.of(
                "photos/spring/fork.png",
                "photos/oak.psd",
                "year 1/unit/b.yaml",
                "notes.docx",
                "theme/assets/fonts/a.woff2",
                "theme/assets/custom - Copy.css")) {
            work.write(name, "x");
        }
        assertThat(work.check().succeeded().warnings())
                .satisfiesExactly(
                        line -> assertThat(line).contains("notes.docx:", "link to it"),
                        line -> assertThat(line).contains("photos/oak.psd:"),
                        line -> assertThat(line).contains("photos/spring/:", "image: photos/spring/fork.png"),
                        line -> assertThat(line).contains("custom - Copy.css:", "copy"),
                        line -> assertThat(line).contains("theme/assets/fonts/:", "directly in theme"),
                        line -> assertThat(line).contains("year 1/:", "year 1/unit/b.yaml", "top of the content"));
    }
}
