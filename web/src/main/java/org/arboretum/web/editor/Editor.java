package org.arboretum.web.editor;

import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;
import org.arboretum.web.state.GrownTree;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.File;

/** A family's own controls, in the playground. One is made when a tree of the family opens, and dropped after. */
public interface Editor {
    /** Builds an editor in the host's panel, overlay and pane, which are emptied when another family opens. */
    @FunctionalInterface
    interface Maker {
        Editor make(EditorHost host);
    }

    /**
     * Follows the tree, once a frame at most: after every change from anywhere, and whenever the picture is panned,
     * zoomed or resized.
     *
     * @param grown null if the tree could not be grown, as when its picture is missing; in a drag, it may be a tree
     *     of a moment ago
     */
    void show(Tree tree, @Nullable GrownTree grown);

    /** Hears of a finished change whose tree is still growing. {@link #show} follows. */
    default void expect() {}

    /** Whether the editor stands in for this parameter's ordinary control. */
    default boolean replaces(Parameter parameter) {
        return false;
    }

    /** Takes a file that was dropped on the playground or pasted into it. */
    default void receive(File file) {}
}
