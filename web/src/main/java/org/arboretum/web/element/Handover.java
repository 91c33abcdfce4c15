package org.arboretum.web.element;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.link.RecoveredLink;
import org.arboretum.link.ScriptChoice;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Callback;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.PictureLoader;
import org.arboretum.web.state.Site;
import org.arboretum.web.worker.Program;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * How arboretum.js opens an element. One that needs more than this script holds goes to arboretum-full.js for good. If
 * that cannot be loaded, this script does what it can.
 */
public final class Handover {
    private final Site site;
    private final PictureLoader pictures;
    private final List<Runnable> waiting = new ArrayList<>();
    private @Nullable Opener full;
    private boolean missing;

    public Handover(Site site, PictureLoader pictures) {
        this.site = site;
        this.pictures = pictures;
        missing = site.folder().isEmpty();
    }

    boolean takes(Tag host, String text) {
        RecoveredLink read = RecoveredLink.of(text, new HostAttributes(host).controls());
        return !missing && (ScriptChoice.losesWithoutFull(text, read) || ScriptChoice.needsFull(read.link()));
    }

    /** As {@link Opener#open}. */
    public void open(Tag host, Tag root, String text, String announced) {
        if (!takes(host, text.isEmpty() ? new HostAttributes(host).opening() : text)) {
            new TreeElement(host, root, site, null, pictures, this).start(text, announced);
        } else if (full != null) {
            full.open(host, root, text, announced);
        } else {
            waiting.add(new Wait(host, root, text, announced));
            if (waiting.size() == 1) {
                site.core().loadBeside(site.folder() + ScriptChoice.FULL, this::loaded, () -> {
                    missing = true;
                    release();
                });
            }
        }
    }

    private void loaded(Program program) {
        full = openerOf(program, site.folder(), site.address());
        release();
    }

    private void release() {
        while (!waiting.isEmpty()) {
            waiting.remove(0).run();
        }
    }

    /** An element while the script loads. It shows what the page put into it, and keeps what it is told. */
    private final class Wait implements Runnable {
        private final Tag host;
        private final Tag root;
        private final String announced;
        private final Callback answerCalls;
        private String text;

        Wait(Tag host, Tag root, String first, String announced) {
            this.host = host;
            this.root = root;
            this.announced = announced;
            HostAttributes attributes = new HostAttributes(host);
            text = first.isEmpty() ? attributes.opening() : first;
            root.child("slot");
            host.with("data-state", "drawing");

            for (String event : HostAttributes.EVENTS) {
                root.on(event + HostAttributes.TREE, changed -> text = attributes.tree());
            }
            if (attributes.followsAddress()) {
                Browser.window().on("hashchange", changed -> text = attributes.opening());
            }
            answerCalls = ElementApi.postpone(host, () -> text);
        }

        @Override
        public void run() {
            root.clear();
            Opener opener = full == null ? Handover.this::open : full;
            opener.open(host, root, text, announced);
            answerCalls.call();
        }
    }

    @JSBody(
            params = {"program", "folder", "address"},
            script = "return program(null, {folder: folder, address: address});")
    private static native Opener openerOf(Program program, String folder, String address);
}
