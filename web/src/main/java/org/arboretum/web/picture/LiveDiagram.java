package org.arboretum.web.picture;

import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Snapshot;

/** A diagram that has controls and asks the workers for itself. A script that never makes one holds none of its code. */
interface LiveDiagram {
    Tag pane();

    /** Follows the picture, which has this size. */
    void show(Snapshot snapshot, Extent size);

    /** Drops its work, and takes its marks off the picture. */
    void close();

    /** Drops its work until it is next shown. */
    void pause();

    /** Whether it has caught up with the picture. */
    boolean ready();
}
