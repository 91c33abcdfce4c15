package org.arboretum.diagram;

import java.util.function.Function;
import org.arboretum.message.Language;
import org.arboretum.message.Message;

/**
 * A labelled drawing that explains a tree. It is drawn only when {@link #svg} is asked for.
 *
 * @param name its lower-case spelling in links and content
 * @param description says in words what the drawing shows
 */
public record Diagram(String name, Message title, Message description, Function<Language, String> drawing) {
    /** Every tree has these two besides its own. They count boxes on the live picture, and so are no drawings. */
    public static final String BOXES = "boxes";

    public static final String BOXES_ON_DRAWING = "boxes-drawing";

    public static boolean countsBoxes(String name) {
        return name.equals(BOXES) || name.equals(BOXES_ON_DRAWING);
    }

    /** An svg element to put inside a page: it has no styles or scripts, and its text takes the page's colour. */
    public String svg(Language language) {
        return drawing.apply(language);
    }
}
