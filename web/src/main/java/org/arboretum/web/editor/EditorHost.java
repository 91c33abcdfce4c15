package org.arboretum.web.editor;

import java.util.function.Consumer;
import org.arboretum.geometry.Viewport;
import org.arboretum.message.Message;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.state.PictureStore;
import org.jspecify.annotations.Nullable;

/** What the playground gives an {@link Editor}. */
public interface EditorHost {
    /** Something that an editor waits for. */
    @FunctionalInterface
    interface Work {
        /** Call it once. It runs {@code then} unless another family has opened meanwhile. */
        void finish(Runnable then);
    }

    /** The element counts as drawing until the work is finished. */
    Work beginWork();

    /** Has a tree grown without showing it. The answer is null if it cannot be grown. */
    void grow(Tree tree, Consumer<@Nullable GrownTree> done);

    /** The editor's place among the controls, about 320 pixels wide. */
    Tag panel();

    /** Covers the picture exactly. It lets the pointer through, except where a child sets pointer-events. */
    Tag overlay();

    /** A large area beside the picture, hidden until the editor shows it. On a phone the picture becomes an inset. */
    Tag pane();

    Tree tree();

    /** Shows a tree in the middle of a drag: drawn coarsely, and no step to undo. */
    void preview(Tree tree);

    /** Shows a tree and makes it a step to undo. */
    void commit(Tree tree);

    /** Makes the present tree the one that the Reset button comes back to. */
    void resetToPresent();

    /** Puts another spelling of the present tree in its place, which is no new step to undo. */
    void amend(Tree tree);

    /** Undoes with -1, and redoes with 1. */
    void stepHistory(int by);

    boolean canStepHistory(int by);

    /** False in the middle of a gesture or an animation. */
    boolean isSettled();

    /** Whether the picture is finished, and no work is awaited. */
    boolean isSharp();

    /** How often the tree has been replaced as a whole, as a preset or Undo does. */
    int jumps();

    /** Where the tree's plane lies under the overlay, in the overlay's CSS pixels. */
    Viewport viewport();

    /** While held, the view does not refit itself to the tree, so a dragged handle stays under the pointer. */
    void holdView(boolean held);

    PictureStore pictureStore();

    /** Shows a short message over the picture, and speaks it. */
    void announce(Message message);
}
