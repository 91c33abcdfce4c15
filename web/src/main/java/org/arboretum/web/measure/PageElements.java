package org.arboretum.web.measure;

import org.arboretum.web.dom.Tag;

/** The page's own elements, by id. */
final class PageElements {
    private final Tag host;

    PageElements(Tag host) {
        this.host = host;
    }

    Tag get(String id) {
        Tag part = host.querySelector("#" + id);
        if (part == null) {
            throw new IllegalStateException("The theme's measure.html has no #" + id);
        }
        return part;
    }

    Tag onClick(String id, Runnable action) {
        return get(id).on("click", event -> action.run());
    }
}
