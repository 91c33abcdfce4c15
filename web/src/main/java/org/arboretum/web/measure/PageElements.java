package org.arboretum.web.measure;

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

    public Tag onClick(String id, Runnable action) {
        return get(id).on("click", event -> action.run());
    }
}
