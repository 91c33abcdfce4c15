package org.arboretum.web.share;

import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.JSBody;

/** A modal dialog that leaves the page when it closes. */
public final class Dialog {
    private final Tag dialog;
    private final Tag body;

    /** Opens it at once, inside the parent, from which it takes its styles. */
    public Dialog(Tag parent, Message title, String className) {
        dialog = parent.child("dialog " + className).label(title);
        dialog.child("div heading")
                .add(Tag.of("h2").text(title))
                .add(Icon.button(Icon.CLOSE, ShareMessages.close(), () -> close(dialog)));
        body = dialog.child("div body");
        dialog.on("close", event -> dialog.remove()).on("pointerdown", event -> {
            if (event.getTarget().matches("dialog")
                    && (event.xIn(dialog) < 0 || event.xIn(dialog) > dialog.getClientWidth() + 20)) {
                close(dialog);
            }
        });
        open(dialog);
    }

    public Tag body() {
        return body;
    }

    public void close() {
        close(dialog);
    }

    void onClose(Runnable action) {
        dialog.on("close", event -> action.run());
    }

    @JSBody(params = "dialog", script = "dialog.showModal();")
    private static native void open(Tag dialog);

    @JSBody(params = "dialog", script = "dialog.close();")
    private static native void close(Tag dialog);
}
