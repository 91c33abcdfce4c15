package org.arboretum.web.element;

import java.util.List;
import java.util.Objects;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Tag;
import org.jspecify.annotations.Nullable;

/** The attributes that say what to show: tree and controls on the element, and the same after "data-" on a div. */
record HostAttributes(Tag host) {
    static final String TREE = "tree";
    static final String CONTROLS = "controls";
    static final String DATA = "data-";

    /** Each, with an attribute's name after it, is an event on the shadow root. */
    static final List<String> EVENTS = List.of("attribute:", "attribute:" + DATA);

    /** Whether the host is all of one of the site's own pages, whose address says what to show. */
    boolean followsAddress() {
        return isPage("play") || isPage("embed");
    }

    boolean isPage(String kind) {
        return kind.equals(host.getAttribute("page"));
    }

    /** The text that the page gives, by its address or by the attribute. */
    String opening() {
        return followsAddress() && !Browser.fragment().isEmpty() && !UrlFragment.isAnchor()
                ? Browser.fragment()
                : tree();
    }

    String tree() {
        return Objects.requireNonNullElse(host.getAttribute(TREE), host.attribute(DATA + TREE));
    }

    /** Null if the host does not say. */
    @Nullable
    String controls() {
        String own = host.getAttribute(CONTROLS);
        return own == null || isRewritten() ? host.getAttribute(DATA + CONTROLS) : own;
    }

    /** Moodle's editor takes it for the attribute of a video, and writes controls="controls" over the teacher's list. */
    boolean isRewritten() {
        return CONTROLS.equals(host.getAttribute(CONTROLS));
    }

    /** The one that a script's {@code tree} property sets. */
    String treeName() {
        return host.matches("div") ? DATA + TREE : TREE;
    }
}
