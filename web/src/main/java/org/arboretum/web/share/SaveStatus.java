package org.arboretum.web.share;

import java.util.function.Supplier;
import org.arboretum.BadInputException;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.file.Blob;

/** The part of the Save dialog that follows one file at a time: its progress, a way to cancel it, and the result. */
final class SaveStatus {
    private final Tag tag = Tag.of("div outcome");
    private final Tag bar = Tag.of("progress").with("max", 100).label(ShareMessages.saveDrawing());
    private final Tag stop = Tag.button(ShareMessages.saveCancel(), this::cancelByUser);
    private final Tag working = tag.child("div line").add(bar).add(stop).visible(false);
    private final Tag status = tag.child("p").with("role", "status").with("tabindex", "-1");
    private final Tag result = tag.child("div result");
    private Runnable cancellation = () -> {};

    Tag tag() {
        return tag;
    }

    /** Gives up any earlier file. The work gives a way to cancel it, and may refuse its input as bad. */
    void begin(Supplier<Runnable> work) {
        clear();
        working.visible(true);
        progress(0);
        status.text(ShareMessages.saveDrawing());
        try {
            cancellation = work.get();
        } catch (BadInputException e) {
            failed(ValidationException.reasonOf(e));
        }
    }

    /** From 0 to 1. Only the bar moves, since a screen reader would speak every change of the words. */
    void progress(double share) {
        bar.with("value", (int) (100 * share));
    }

    /**
     * Downloads the file. A sandboxed frame drops a download in silence, so the file is always offered a second way.
     *
     * @param note what to know about the file, and how to use the second way
     */
    void ready(Blob file, String name, Message note, Tag secondWay) {
        Blobs.download(file, name);
        end(Message.sentences(ShareMessages.saveReady(name), note));
        result.add(secondWay);
    }

    void failed(Message reason) {
        end(reason);
        status.flag("data-wrong", true);
    }

    /** The action frees what a result holds, once that is forgotten. */
    void onClear(Runnable action) {
        cancellation = action;
    }

    /** Cancels any work, and forgets any result. */
    void clear() {
        cancellation.run();
        cancellation = () -> {};
        result.clear();
        end(Message.EMPTY);
    }

    private void cancelByUser() {
        clear();
        status.text(ShareMessages.saveCancelled());
    }

    private void end(Message words) {
        if (stop.matches(":focus")) {
            status.focus();
        }
        working.visible(false);
        status.flag("data-wrong", false).text(words);
    }
}
