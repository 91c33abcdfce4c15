package org.arboretum.web.share;

import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.file.Blob;

/** Text with a button that copies it. Where a frame forbids that, the text is selected for the user to copy. */
public final class CopyField {
    private final Tag tag = Tag.of("div copy");
    private final Tag text = Tag.of("textarea").flag("readonly", true).with("spellcheck", "false");
    private final Tag status = Tag.of("span").with("role", "status");

    public CopyField(Message label, int lines) {
        Tag button = Tag.button(ShareMessages.copyButton(), this::copy).label(ShareMessages.copyLabel(label));
        tag.child("div").add(Tag.of("b").text(label)).add(status).add(button);
        tag.add(text.label(label).with("rows", lines));
    }

    /** A button that turns into a field with the file's text, which may be too long to show unasked. */
    static Tag onRequest(Blob file) {
        Tag place = Tag.of("div");
        Blobs.TextReceiver show = text -> {
            CopyField field = new CopyField(ShareMessages.copyFileText(), 4).holding(text);
            place.clear();
            place.add(field.tag);
            field.text.focus();
        };
        return place.add(Tag.button(
                ShareMessages.copyShow(),
                () -> Blobs.readText(file, show, () -> place.text(ShareMessages.copyUnreadable()))));
    }

    public Tag tag() {
        return tag;
    }

    public CopyField holding(String value) {
        text.setValue(value);
        status.text(Message.EMPTY);
        return this;
    }

    void copy() {
        // The same word twice would be spoken once.
        status.text(Message.EMPTY);
        Clipboard.write(text.getValue(), () -> status.text(ShareMessages.copyDone()), () -> {
            text.focus();
            text.select();
            status.text(Clipboard.copySelection() ? ShareMessages.copyDone() : ShareMessages.copySelected());
        });
    }
}
