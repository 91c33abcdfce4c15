package org.arboretum.web.picture;

import org.arboretum.geometry.Viewport;
import org.arboretum.link.Selection;
import org.arboretum.message.Message;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Snapshot;

/** Something that lies on the picture, under its buttons, and follows the tree. */
public interface PictureLayer {
    Tag tag();

    /** The viewport is in the picture's CSS pixels. */
    void show(Snapshot snapshot, Viewport viewport, Selection selection);

    /** What it shows, in words for a screen reader. */
    Message spoken();
}
