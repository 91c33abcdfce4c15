package org.arboretum.site.content;

import java.util.List;
import java.util.stream.Stream;
import org.arboretum.site.language.Translation;
import org.arboretum.site.markdown.Prose;
import org.jspecify.annotations.Nullable;

/**
 * One gallery file.
 *
 * @param name the file's name without its ending
 * @param language what its pages speak: its own, or else the site's
 * @param retired trees that it no longer shows, whose pages stay at their published addresses
 */
public record Gallery(
        String name,
        Translation language,
        String title,
        String group,
        String summary,
        Prose text,
        @Nullable Specimen cover,
        List<Section> sections,
        @Nullable Guide guide,
        List<Specimen> retired) {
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

    Gallery withSections(List<Section> others) {
        return new Gallery(name, language, title, group, summary, text, cover, others, guide, retired);
    }

    /** The gallery as the pages of its retired trees see it. They lead back to the top of its page. */
    public Gallery ofRetired() {
        return withSections(List.of(Section.ofTrees("main", "", Display.Scale.LARGE, retired)));
    }

    /** Every tree that it has a picture of, the retired ones too. */
    public Stream<Specimen> specimensAndCover() {
        return Stream.concat(Stream.concat(specimens().stream(), retired.stream()), Stream.ofNullable(cover));
    }
}
