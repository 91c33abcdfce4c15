package org.arboretum.web.editor.photo;

import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;

/** What the pointer does on the picture. */
@SuppressWarnings("ImmutableEnumChecker") // A message never changes.
enum Tool {
    KEEP(
            "keep",
            PhotoEditorMessages.toolKeep(),
            "M4 20l1-5L16 4l4 4L9 19zM13 7l4 4",
            PhotoEditorMessages.hintKeep(),
            0.03),
    DROP(
            "drop",
            PhotoEditorMessages.toolDrop(),
            "M21 20H8l-5-5L14 4l7 7-9 9M8 10l7 7",
            PhotoEditorMessages.hintDrop(),
            0.03),
    JOINTS(
            "joints",
            PhotoEditorMessages.toolJoints(),
            "M12 22v-8L7 8m5 6 5-6M3 6a2.5 2.5 0 1 0 0-.1M16 6a2.5 2.5 0 1 0 0-.1",
            PhotoEditorMessages.hintJoints(),
            0.11),
    CROP("crop", PhotoEditorMessages.toolCrop(), "M6 2v16h16M2 6h16v16", PhotoEditorMessages.hintCrop(), 0.07);

    /** What the style sheet knows it by. */
    final String style;

    final Message title;
    final String icon;
    final Message hint;

    /** The share of the easel that stays free on each side of the picture, for handles that reach beyond it. */
    final double room;

    Tool(String style, Message title, String icon, Message hint, double room) {
        this.style = style;
        this.title = title;
        this.icon = icon;
        this.hint = hint;
        this.room = room;
    }

    boolean draws() {
        return this == KEEP || this == DROP;
    }
}
