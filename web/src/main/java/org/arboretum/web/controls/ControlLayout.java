package org.arboretum.web.controls;

import org.arboretum.link.Selection;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.picture.TreeViewer;
import org.arboretum.web.share.Sharing;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;

/** The controls round a viewer. */
public interface ControlLayout {
    /** Builds a layout in the frame. */
    @FunctionalInterface
    interface Maker {
        ControlLayout make(Tag frame, Session session, TreeViewer viewer, Sharing sharing);
    }

    /** The tools that the viewer should offer. */
    Selection selection();

    /** Follows the session while its tree is still growing, so that the controls need not wait for it. */
    void showValues();

    /**
     * Follows the session. It is called before the viewer is measured.
     *
     * @param snapshot null if the tree could not be grown
     */
    void show(@Nullable Snapshot snapshot);
}
