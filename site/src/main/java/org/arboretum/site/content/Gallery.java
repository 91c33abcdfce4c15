package org.arboretum.site.content;

import java.util.List;
import java.util.stream.Stream;
import org.arboretum.site.markdown.Prose;
import org.jspecify.annotations.Nullable;

/**
 * One gallery file.
 *
 * @param name the file's name without its ending
 */
public record Gallery(
        String name,
        String title,
        String group,
        String summary,
        Prose text,
        @Nullable Specimen cover,
        List<Section> sections) {
    /** The folder of its pages, from the site's root. */
    public String folder() {
        return folderOf(name);
    }

    public String page() {
        return pageOf(name);
    }

    public List<Specimen> specimens() {
        return sections.stream()
                .flatMap(section -> section.specimens().stream())
                .toList();
    }

    public List<Question> questions() {
        return sections.stream()
                .flatMap(section -> section.questions().stream())
                .toList();
    }

    /** Its name in addresses. */
    public String slug() {
        return slugOf(name);
    }

    static String pageOf(String name) {
        return folderOf(name) + "index.html";
    }

    private static String folderOf(String name) {
        return "galleries/" + slugOf(name) + "/";
    }

    private static String slugOf(String name) {
        return Slugs.unique(name, "gallery");
    }

    public Stream<Specimen> specimensAndCover() {
        return Stream.concat(specimens().stream(), Stream.ofNullable(cover));
    }
}
