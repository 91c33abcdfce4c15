package org.arboretum.web.editor;

import org.arboretum.param.Parameter;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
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
     * @param model null if the tree could not be grown, as when its picture is missing
     */
    void show(Tree tree, @Nullable Model model);

    /** Whether the editor stands in for this parameter's ordinary control. */
    default boolean replaces(Parameter parameter) {
        return false;
    }

    /** Takes a file that was dropped on the playground or pasted into it. */
    default void receive(File file) {}
}
