package org.arboretum.web.element;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.link.RecoveredLink;
import org.arboretum.link.ScriptChoice;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;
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
 *
 * <p>It is not final, since TeaVM would then keep it in the scripts that never make one.
 */
public class Handover {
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

    /** What to tell a visitor whose link has stayed here though it asks for more, or else nothing. */
    Message lack(String text, RecoveredLink read) {
        return ScriptChoice.losesWithoutFull(text, read) ? LinkMessages.needsFullScript() : Message.EMPTY;
    }

    boolean takes(String text, RecoveredLink read) {
        return !missing && (ScriptChoice.losesWithoutFull(text, read) || ScriptChoice.needsFull(read.link()));
    }

    /** As {@link Opener#open}. */
    public Opener.Opened open(Tag host, Tag root, String text, String announced) {
        HostAttributes attributes = new HostAttributes(host);
        String first = text.isEmpty() ? attributes.opening() : text;
        // A new element reads the attribute again, since building it moves an early tree property there.
        return takes(first, RecoveredLink.of(first, attributes.controls()))
                ? handOver(host, root, full == null ? first : text, announced)
                : new TreeElement(host, root, site, null, pictures, this).start(text, announced);
    }

    Opener.Opened handOver(Tag host, Tag root, String text, String announced) {
        if (full != null) {
            return full.open(host, root, text, announced);
        }
        Wait wait = new Wait(host, root, text, announced);
        waiting.add(wait);
        if (waiting.size() == 1) {
            site.core().loadBeside(site.folder() + ScriptChoice.FULL, this::loaded, () -> {
                missing = true;
                release();
            });
        }
        return wait::follow;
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

    /** An element while the script loads. It shows what the page put into it, and later does all it was told, in order. */
    private final class Wait implements Runnable {
        private final Tag host;
        private final Tag root;
        private final String first;
        private final String announced;
        private final List<Callback> orders = new ArrayList<>();
        private Opener.@Nullable Opened element;
        private String latest;

        Wait(Tag host, Tag root, String first, String announced) {
            this.host = host;
            this.root = root;
            this.first = first;
            this.announced = announced;
            latest = first;
            HostAttributes attributes = new HostAttributes(host);
            root.child("slot");
            host.with("data-state", "drawing");

            for (String event : HostAttributes.EVENTS) {
                root.on(event + HostAttributes.TREE, changed -> hear(attributes.tree(), false));
            }
            if (attributes.followsAddress()) {
                Browser.window().on("hashchange", changed -> hear(attributes.opening(), true));
            }
            ElementApi.postpone(host, this::tree, orders::add);
        }

        /** In full, as an element would give it, if this script can read it. */
        private String tree() {
            RecoveredLink read = RecoveredLink.of(latest, "");
            return read.problem().isEmpty() ? read.link().withControls(null).text() : latest;
        }

        /** Once there is an element, it listens for itself. */
        private void hear(String text, boolean byAddress) {
            if (element == null) {
                follow(text, byAddress);
            }
        }

        void follow(String text, boolean byAddress) {
            if (element != null) {
                element.follow(text, byAddress);
            } else {
                latest = text;
                orders.add(() -> follow(text, byAddress));
            }
        }

        @Override
        public void run() {
            root.clear();
            element = full == null ? open(host, root, first, announced) : full.open(host, root, first, announced);
            while (!orders.isEmpty()) {
                orders.remove(0).call();
            }
        }
    }

    @JSBody(
            params = {"program", "folder", "address"},
            script = "return program(null, {folder: folder, address: address});")
    private static native Opener openerOf(Program program, String folder, String address);
}
