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
    /** An svg element to put inside a page: it has no styles or scripts, and its text takes the page's colour. */
    public String svg(Language language) {
        return drawing.apply(language);
    }
}
