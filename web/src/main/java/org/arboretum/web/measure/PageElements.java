package org.arboretum.web.measure;

import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.web.dom.Tag;

/** The page's own elements, by id. */
public final class PageElements {
    private final Tag host;

    public PageElements(Tag host) {
        this.host = host;
    }

    public Tag get(String id) {
        Tag part = host.querySelector("#" + id);
        if (part == null) {
            throw new IllegalStateException("The theme's page has no #" + id);
        }
        return part;
    }

    /** A theme that was copied from the first release lacks the later parts. */
    boolean has(String id) {
        return host.querySelector("#" + id) != null;
    }

    /** The element, or one that is not in the page if the theme lacks it. */
    Tag optional(String id, String name) {
        return has(id) ? get(id) : Tag.of(name);
    }

    /** For a button of the photo's sheet, which takes the keyboard's place when the button is switched off. */
    void enable(String id, boolean enabled) {
        if (!enabled && get(id).matches(":focus")) {
            get("sheet").focus();
        }
        get(id).flag("disabled", !enabled);
    }

    /** Fills a list with an item for each message. Items that stay the same are left alone, and so are not spoken again. */
    public static void list(Tag list, List<Message> items) {
        Tag next = list.getFirstElementChild();
        for (Message item : items) {
            next = (next == null ? list.child("li") : next).text(item).getNextElementSibling();
        }
        while (next != null) {
            Tag surplus = next;
            next = next.getNextElementSibling();
            surplus.remove();
        }
    }

    public Tag onClick(String id, Runnable action) {
        return get(id).on("click", event -> action.run());
    }
}
