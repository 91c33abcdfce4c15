package org.arboretum.site.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.arboretum.site.content.Content;
import org.arboretum.site.content.ContentFolder;
import org.arboretum.site.content.ContentReader;
import org.arboretum.site.content.LanguageFolder;
import org.arboretum.site.language.Languages;
import org.arboretum.site.output.Artifact;
import org.arboretum.site.testing.Workspace;
import org.arboretum.site.yaml.Problems;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A site in any language, whose files are made one at a time as a test asks for them. */
record PlannedSite(SitePlan plan) {
    static PlannedSite of(Workspace work) throws IOException {
        ContentFolder folder = new ContentFolder(work.content());
        return of(folder, LanguageFolder.read(folder, new Problems()));
    }

    static PlannedSite of(Workspace work, Languages languages) throws IOException {
        return of(new ContentFolder(work.content()), languages);
    }

    private static PlannedSite of(ContentFolder folder, Languages languages) {
        Problems problems = new Problems();
        Content content = ContentReader.read(folder, languages, problems);
        Theme theme = new Theme(folder, languages, content.language(), problems);
        assertThat(problems.hasErrors()).as("%s", problems.lines()).isFalse();
        return new PlannedSite(new SitePlan(content, theme, new GrownTrees(folder), Omissions.NONE));
    }

    List<String> paths() {
        return plan.pages().stream().map(Artifact::path).toList();
    }

    String text(String path) {
        Artifact file = plan.artifacts().stream()
                .filter(artifact -> artifact.path().equals(path))
                .findFirst()
                .orElseThrow();
        return new String(file.maker().make(warning -> {}), UTF_8);
    }

    Document page(String path) {
        return Jsoup.parse(text(path));
    }
}
