package org.arboretum.web.element;

import java.util.Objects;
import org.arboretum.web.dom.Tag;
import org.jspecify.annotations.Nullable;

/** The attributes that say what to show: tree and controls on the element, and the same after "data-" on a div. */
record HostAttributes(Tag host) {
    static final String TREE = "tree";
    static final String CONTROLS = "controls";
    static final String DATA = "data-";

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
