package org.arboretum.web.editor.photo;

import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;

/** What the pointer does on the picture. */
@SuppressWarnings("ImmutableEnumChecker") // A message never changes.
enum Tool {
    JOINTS(
            "Joints",
            PhotoEditorMessages.toolJoints(),
            "M12 22v-8L7 8m5 6 5-6M3 6a2.5 2.5 0 1 0 0-.1M16 6a2.5 2.5 0 1 0 0-.1",
            PhotoEditorMessages.hintJoints()),
    ERASE(
            "Brush",
            PhotoEditorMessages.toolErase(),
            "M21 20H8l-5-5L14 4l7 7-9 9M8 10l7 7",
            PhotoEditorMessages.hintErase()),
    RESTORE(
            "Brush",
            PhotoEditorMessages.toolRestore(),
            "M10 14 20 3l1 1-9 12M3 21c5 0 8-1 9-5l-2-2c-5 0-3 5-7 7",
            PhotoEditorMessages.hintRestore()),
    CROP("Crop", PhotoEditorMessages.toolCrop(), "M6 2v16h16M2 6h16v16", PhotoEditorMessages.hintCrop());

    /** What the style sheet knows it by. */
    final String style;

    final Message title;
    final String icon;
    final Message hint;

    Tool(String style, Message title, String icon, Message hint) {
        this.style = style;
        this.title = title;
        this.icon = icon;
        this.hint = hint;
    }
}
