package org.arboretum.site.pages;

import java.util.List;
import org.arboretum.site.content.Display;
import org.arboretum.site.content.Question;
import org.arboretum.site.content.Section;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.scores.ScoreSheet;
import org.jspecify.annotations.Nullable;

/**
 * A section as templates see it.
 *
 * @param plates its trees, less any that could not be grown
 * @param grid the same trees as a table, where the section has both rows and columns
 * @param barePage the address of the page that holds only its grid or strip, or empty for a list
 */
public record SectionView(
        Section source, List<TreeView> plates, @Nullable Grid grid, String barePage) {
    /** The width that a course site commonly gives a frame, and the room that labels take there. */
    private static final int FRAME_WIDTH = 720;

    private static final int LABEL_ROOM = 90;

    public String id() {
        return source.id();
    }

    public String title() {
        return source.title();
    }

    public Prose text() {
        return source.text();
    }

    public Prose notes() {
        return source.notes();
    }

    public List<Question> questions() {
        return source.questions();
    }

    /** The predictions that it opens with, which stand ahead of its pictures. */
    public List<Question> openingPredictions() {
        return questions().stream().takeWhile(Question::prediction).toList();
    }

    public List<Question> laterQuestions() {
        return questions().stream().dropWhile(Question::prediction).toList();
    }

    /** Whether its pictures wait for a prediction. */
    public boolean blind() {
        return questions().stream().anyMatch(Question::blind);
    }

    public Prose explanation() {
        return source.explanation();
    }

    public @Nullable ScoreSheet scores() {
        return source.scores();
    }

    public String size() {
        return source.display().scale().word();
    }

    /** The live trees' controls, or null where the pictures are still. */
    public @Nullable String controls() {
        return source.display().controls();
    }

    /** Whether a wide page has room for its one picture beside its text. */
    public boolean sideBySide() {
        return grid == null
                && plates.size() == 1
                && source.display().scale() == Display.Scale.LARGE
                && !(text().isEmpty() && questions().isEmpty());
    }

    /** A height in pixels at which a frame shows about all of the bare page. */
    public int frameHeight() {
        int across = grid != null ? grid.columns().size() : Math.max(1, Math.min(plates.size(), 4));
        int down = (source.specimens().size() + across - 1) / across;
        double cell =
                (FRAME_WIDTH - LABEL_ROOM) / (double) across / source.display().aspect();
        return (int) Math.round(down * (cell + (grid != null ? 6 : LABEL_ROOM))) + 2 * LABEL_ROOM;
    }
}
