package org.arboretum.web.share;

import org.arboretum.link.Link;
import org.arboretum.message.Message;
import org.arboretum.web.dom.Tag;

/** One kind of thing that the Save dialog makes, with its options and buttons. {@link SaveDialog} lists them. */
interface SavePanel {
    /** The name on its tab. */
    Message title();

    Tag tag();

    /** The command that makes the same file. It is asked for again after every input or click in the panel. */
    String command();

    /** What the dialog's YAML entry holds. */
    Link entry();
}
