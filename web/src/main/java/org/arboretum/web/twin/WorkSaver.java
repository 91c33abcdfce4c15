package org.arboretum.web.twin;

import org.arboretum.message.Message;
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
    private final LastWork last;

    /** The session's state when this tab last asked to keep it. */
    private String offered = "";

    /** The state that the database holds, whichever tab wrote it. */
    private String kept = "";

    private boolean displaced;
    private boolean warned;

    WorkSaver(TwinSession session, WorkOpener opener) {
        this.session = session;
        this.opener = opener;
        last = new LastWork(this::replaced);
        last.fetch(opener::restore);
        Browser.askBeforeLeaving(() -> session.isNotInAFile() && !kept.equals(offered));
    }

    void keep() {
        String state = session.state();
        if (!state.equals(offered)) {
            offered = state;
            displaced = false;
            last.keep(session.photo(), session.head(), state, () -> kept = state, this::warn);
        }
    }

    void download() {
        Photo photo = session.photo();
        // A type of text would make some browsers add .txt to the name.
        Blobs.download(
                Blobs.ofText(session.head() + TwinFile.tail(photo.encoded()), "application/octet-stream"),
                (photo.isExample() ? "example" : photo.name()) + ".twin");
        session.noteInAFile();
    }

    /** Closes the photo, and takes it out of the browser's database unless another tab's work is there. */
    void close(Tag button) {
        if (mayLeave(session, TwinMessages.closeUnsaved(), button)) {
            if (!displaced) {
                last.forget();
            }
            offered = "";
            session.close();
        }
    }

    /** Asks the question, in the language of {@code place}, if the open marks are in no file. */
    static boolean mayLeave(TwinSession session, Message question, Tag place) {
        return !session.isNotInAFile() || confirm(Localiser.text(question, place));
    }

    /** The database has room for one tab's work, so this tab takes it back only when it is empty or the work changes. */
    private void replaced(String state) {
        kept = state;
        displaced = !state.equals(offered);
        if (state.isEmpty() && session.isOpen()) {
            offered = "";
            keep();
        } else if (displaced && session.isNotInAFile()) {
            opener.say(TwinMessages.displaced(), false);
        }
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
