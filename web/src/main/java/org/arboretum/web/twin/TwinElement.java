package org.arboretum.web.twin;

import org.arboretum.message.Message;
import org.arboretum.text.Words;
import org.arboretum.twin.Marks;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.FileChooser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.easel.Easel;
import org.arboretum.web.measure.PageElements;
import org.arboretum.web.measure.PageTool;
import org.arboretum.web.worker.WorkerPool;
import org.teavm.jso.JSBody;
import org.teavm.jso.file.File;

/** Brings the page "Grow a tree's twin" to life. Its markup and styles are in the site's theme. */
public final class TwinElement {
    private final PageElements elements;
    private final TwinSession session = new TwinSession(this::show);
    private final Easel easel;
    private final TwinOverlay overlay;
    private final MarkingBoard board;
    private final PointerMarking pointer;
    private final KeyboardMarking keyboard;
    private final Guide guide;
    private final TwinResults results;
    private final WorkOpener opener;
    private final WorkSaver saver;

    private TwinElement(Tag host, WorkerPool pool) {
        elements = new PageElements(host);
        Tag holder = elements.get("board");
        easel = new Easel(holder);
        easel.frame()
                .with("tabindex", "0")
                .with("role", "application")
                .with("aria-labelledby", "board-name")
                .with("aria-describedby", "keys");
        overlay = new TwinOverlay(pool, session);
        board = new MarkingBoard(easel, session, overlay.tag());
        pointer = new PointerMarking(holder, easel, board, session);
        easel.use(pointer, 0.02);
        keyboard = new KeyboardMarking(easel, board, session, elements.get("voice"));
        guide = new Guide(elements, session, board, easel);
        results = new TwinResults(elements, session, fork -> {
            board.showFork(fork);
            goToPhoto();
        });
        opener = new WorkOpener(pool, session, elements.get("notice"), this::goToPhoto);
        saver = new WorkSaver(session, opener);
        wireButtons();
        host.on("change", this::takeFile).on("keydown", this::undoByKey);
        Browser.window()
                .on("dragover", UiEvent::preventDefault)
                .on("drop", this::takeFile)
                .on("paste", this::takeFile);
    }

    public static void define(WorkerPool pool) {
        PageTool.define("arboretum-twin", host -> {
            new TwinElement(host, pool);
            return () -> {};
        });
    }

    private void wireButtons() {
        elements.onClick("undo", () -> session.move(-1));
        elements.onClick("redo", () -> session.move(1));
        elements.onClick("zoom-in", () -> easel.step(1));
        elements.onClick("zoom-out", () -> easel.step(-1));
        elements.onClick("example", opener::openExample);
        elements.onClick("save", saver::download);
        elements.onClick("clear", () -> session.edit(() -> Marks.EMPTY, Marks.NONE));
        elements.onClick("close", () -> saver.close(elements.get("close")));
    }

    private void show() {
        elements.get("work").visible(session.isOpen());
        pointer.letGo();
        keyboard.letGo();
        board.show();
        overlay.show();
        if (!session.isOpen()) {
            opener.say(Message.EMPTY, false);
            elements.get("photo-file").focus();
            return;
        }
        elements.get("board").flag("data-busy", session.isMidFork() || session.chosen() != Marks.NONE);
        elements.get("undo").available(session.canMove(-1));
        elements.get("redo").available(session.canMove(1));
        guide.show();
        results.show();
        saver.keep();
    }

    private void takeFile(UiEvent event) {
        File file = event.file();
        if (file != null) {
            event.preventDefault();
            opener.open(file);
            FileChooser.reset(event.getTarget());
        }
    }

    private void undoByKey(UiEvent event) {
        String key = event.withCommand() ? Words.lower(event.getKey()) : "";
        if (key.equals("z") || key.equals("y")) {
            event.preventDefault();
            session.move(key.equals("y") || event.isShiftKey() ? 1 : -1);
        }
    }

    private void goToPhoto() {
        scrollAndFocus(elements.get("work"), easel.frame());
    }

    @JSBody(
            params = {"top", "focused"},
            script = "top.scrollIntoView(); focused.focus({preventScroll: true});")
    private static native void scrollAndFocus(Tag top, Tag focused);
}
