package org.arboretum.web.editor;

import org.arboretum.geometry.Viewport;
import org.arboretum.message.Message;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.PictureStore;

/** What the playground gives an {@link Editor}. */
public interface EditorHost {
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

    void undo();

    /** Where the tree's plane lies under the overlay, in the overlay's CSS pixels. */
    Viewport viewport();

    /** While held, the view does not refit itself to the tree, so a dragged handle stays under the pointer. */
    void holdView(boolean held);

    PictureStore pictureStore();

    /** Shows a short message over the picture, and speaks it. */
    void announce(Message message);
}
