package org.arboretum.site.pages;

import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.message.Message;
import org.arboretum.site.content.Gallery;
import org.arboretum.site.content.Question;
import org.arboretum.site.content.Specimen;
import org.arboretum.site.language.Translation;
import org.arboretum.site.markdown.Prose;
import org.jspecify.annotations.Nullable;

/**
 * A gallery as templates see it.
 *
 * @param number its place in the site, from 1
 * @param plates each of its trees once
 * @param samples trees from all through it, for its card: none, four, or eight of which the first four will do
 */
public record GalleryView(
        Gallery source,
        int number,
        List<SectionView> sections,
        List<TreeView> plates,
        @Nullable Cover cover,
        List<TreeView> samples) {
    /** The picture that stands for a gallery or for the site. */
    public record Cover(Picture picture, Picture small, Specimen specimen, GrownTrees grown) {
        private static final int DARK_BELOW = 60;

        public Message description() {
            return grown.description(grown.pictured(specimen).tree());
        }

        public String link() {
            return grown.link(specimen);
        }

        /** The colour behind the tree as CSS, or null if it has none. */
        public @Nullable String ground() {
            int colour = specimen.tree().background();
            return colour == Colours.NONE ? null : "#" + Colours.hex(colour);
        }

        /** Whether light text can be read on that colour. */
        public boolean dark() {
            int colour = specimen.tree().background();
            return colour != Colours.NONE
                    && 0.3 * Colours.red(colour) + 0.6 * Colours.green(colour) + 0.1 * Colours.blue(colour)
                            < DARK_BELOW;
        }
    }

    public Translation language() {
        return source.language();
    }

    public String title() {
        return source.title();
    }

    public String group() {
        return source.group();
    }

    public String summary() {
        return source.summary();
    }

    public Prose text() {
        return source.text();
    }

    public String page() {
        return source.page();
    }

    /** The sections that a table of contents can name. */
    public List<SectionView> contents() {
        return sections.stream().filter(section -> !section.title().isEmpty()).toList();
    }

    /** Whether its page needs the script. */
    public boolean live() {
        return sections.stream()
                .anyMatch(section ->
                        section.controls() != null || !section.barePage().isEmpty());
    }

    public boolean hasLiveTrees() {
        return sections.stream().anyMatch(section -> section.controls() != null);
    }

    public List<Question> questions() {
        return source.questions();
    }

    /** Whether any of its sections makes the later ones wait. */
    public boolean paced() {
        return questions().stream().anyMatch(Question::prediction)
                || sections.stream().anyMatch(section -> !section.explanation().isEmpty());
    }

    /** Counts from 1, through all the sections. Predictions have no numbers. */
    public int numberOf(Question question) {
        return questions().stream()
                        .filter(other -> !other.prediction())
                        .map(Question::id)
                        .toList()
                        .indexOf(question.id())
                + 1;
    }

    /** The address of its teacher's guide from the site's root, or null if it has none. */
    public @Nullable String guidePage() {
        return source.guide() == null ? null : "guides/" + source.slug() + ".html";
    }

    /** The address of its SCORM package from the site's root, or null if it asks nothing and so has none. */
    public @Nullable String coursePackage() {
        return questions().isEmpty() ? null : "packages/" + source.slug() + ".zip";
    }
}
