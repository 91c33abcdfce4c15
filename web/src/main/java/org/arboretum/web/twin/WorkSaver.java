package org.arboretum.web.twin;

import org.arboretum.message.TwinMessages;
import org.arboretum.twin.TwinFile;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.JSBody;

/** Keeps every change in the browser, saves files, and asks before marks that are in neither place are lost. */
final class WorkSaver {
    private final TwinSession session;
    private final WorkOpener opener;
    private final LastWork last = new LastWork();

    /** Each is a photo's name and a file's head. */
    private String offered = "";

    private String kept = "";
    private String downloaded = "";
    private boolean warned;

    WorkSaver(TwinSession session, WorkOpener opener) {
        this.session = session;
        this.opener = opener;
        last.fetch(opener::restore);
        Browser.window().on("beforeunload", event -> {
            if (isNotInAFile() && !kept.equals(offered)) {
                event.preventDefault();
            }
        });
    }

    void keep() {
        String state = state();
        if (!state.equals(offered)) {
            offered = state;
            last.keep(session.photo(), session.head(), () -> kept = state, this::warn);
        }
    }

    void download() {
        Photo photo = session.photo();
        // A type of text would make some browsers add .txt to the name.
        Blobs.download(
                Blobs.ofText(session.head() + TwinFile.tail(photo.encoded()), "application/octet-stream"),
                (photo.isExample() ? "example" : photo.name()) + ".twin");
        downloaded = state();
    }

    /** Closes the photo, and takes it out of the browser's database. */
    void close(Tag button) {
        if (!isNotInAFile() || confirm(Localiser.text(TwinMessages.closeUnsaved(), button))) {
            last.forget();
            offered = "";
            session.close();
        }
    }

    private boolean isNotInAFile() {
        return session.isOpen() && !session.marks().all().isEmpty() && !downloaded.equals(state());
    }

    private String state() {
        return session.photo().name() + session.photo().encoded().length() + session.head();
    }

    private void warn() {
        if (!warned) {
            warned = true;
            opener.say(TwinMessages.notKept(), false);
        }
    }

    @JSBody(params = "question", script = "return confirm(question);")
    private static native boolean confirm(String question);
}
