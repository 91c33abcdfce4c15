package org.arboretum.web.element;

import java.util.function.Consumer;
import org.arboretum.link.Link;
import org.arboretum.link.RecoveredLink;
import org.arboretum.message.Message;
import org.arboretum.text.Words;
import org.arboretum.tree.InfoJson;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Callback;
import org.arboretum.web.dom.LanguageScope;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.share.Sharing;
import org.arboretum.web.state.Inquiry;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** What a page's own script can do with an element, directly or by messages to embed.html. */
final class ElementApi {
    private final Tag host;
    private final boolean framed;
    private String announced = "";
    private int askedHeight;

    @JSFunctor
    interface Getter extends JSObject {
        String get();
    }

    @JSFunctor
    interface Export extends JSObject {
        void run(String format, String width, String height, Blobs.Receiver done, Blobs.TextReceiver failed);
    }

    @JSFunctor
    interface Figures extends JSObject {
        void run(Blobs.TextReceiver json, Blobs.TextReceiver failed);
    }

    @JSFunctor
    interface Queue extends JSObject {
        void add(Callback call);
    }

    /** A framed element is all of its page, and so speaks to the page round that one. */
    ElementApi(Tag host, boolean framed, Session session, ErrorPanel problem, LanguageScope language, Sharing sharing) {
        this.host = host;
        this.framed = framed;
        // An SVG's title is in the element's language.
        Export export = (format, width, height, done, failed) ->
                language.whenSettled(() -> sharing.export(format, width, height, done, failed));
        expose(host, new HostAttributes(host).treeName(), () -> session.state().text(), export, (json, failed) -> {
            Consumer<Message> refuse = reason -> failed.receive(Localiser.forPrograms(reason));
            if (problem.text().isEmpty()) {
                session.snapshot(true, new Inquiry(refuse), snapshot -> json.receive(figuresOf(snapshot)));
            } else {
                refuse.accept(problem.text());
            }
        });
        exposeResume(host, text -> {
            Link saved = RecoveredLink.of(text, "").link().withControls(null);
            if (saved.tree().family().equals(session.tree().family())) {
                session.commit(saved.withTree(session.controls().confine(saved.tree(), session.tree()))
                        .withLanguage(session.state().language()));
            }
        });
        if (framed) {
            answerMessages(host);
        }
    }

    /** What {@link #expose} gives the host. */
    static String[] members() {
        return new String[] {"tree", "export", "figures", "resume"};
    }

    /** Holds the page's calls back in a queue, to be made once another API has taken this one's place. */
    static void postpone(Tag host, Getter tree, Queue queue) {
        HostAttributes attributes = new HostAttributes(host);
        expose(host, attributes.treeName(), tree, (format, width, height, done, failed) -> {}, (json, failed) -> {});
        if (attributes.isPage("embed")) {
            answerMessages(host);
        }
        queueCalls(host, queue);
    }

    String announced() {
        return announced;
    }

    /** For an element that goes on from another's state. */
    void resumeAnnouncing(String last) {
        announced = last;
    }

    /** Tells listeners of a new state. The first is no change, but tells a framing page that the tree is there. */
    void announce(String tree) {
        if (!tree.equals(announced)) {
            boolean first = announced.isEmpty();
            announced = tree;
            if (!first) {
                dispatchChange(host, tree);
            }
            post(first ? "arboretum.ready" : "arboretum.change", "tree", tree);
        }
    }

    void announceProblem(Message message) {
        post("arboretum.error", "message", Localiser.forPrograms(message));
    }

    /** Canvas sets whatever height it is asked for, even one less than the teacher chose, so it is asked only to grow. */
    void askHeight(int height) {
        if (framed && height != askedHeight && exceedsFrame(height)) {
            askedHeight = height;
            postHeight(height);
        }
    }

    /** The answer names its tree, since the element may have moved on while that grew. */
    private static String figuresOf(Snapshot snapshot) {
        String frame = snapshot.state().playback().sweep() == null
                ? ""
                : ",\"frame\":" + Words.json(snapshot.frame().tree().text());
        return "{\"tree\":" + Words.json(snapshot.state().text()) + frame + ",\"figures\":"
                + InfoJson.object(snapshot.frame().report().figures()) + "}";
    }

    private void post(String subject, String key, String value) {
        if (framed) {
            postText(subject, key, value);
        }
    }

    /** A div's observer would report the new attribute only later, so the setter asks for that at once. */
    @JSBody(
            params = {"host", "attribute", "get", "run", "figures"},
            script = "var early = Object.getOwnPropertyDescriptor(host, 'tree');"
                    + "var promise = function(start) { return new Promise(function(resolve, reject) {"
                    + "  start(resolve, function(message) { reject(new Error(message)); }); }); };"
                    + "var method = function(value) { return {configurable: true, writable: true, value: value}; };"
                    + "Object.defineProperties(host, {"
                    + "  tree: {configurable: true, get: get, set: function(text) { host.setAttribute(attribute, text);"
                    + "    host.shadowRoot.dispatchEvent(new Event('flush')); }},"
                    + "  'export': method(function(format, width, height) { return promise(function(done, failed) {"
                    + "    if (width === undefined) width = 1024;"
                    + "    run(String(format || 'png'), String(width), String(height === undefined ? width : height),"
                    + "      done, failed); }); }),"
                    + "  figures: method(function() { return promise(figures).then(JSON.parse); })});"
                    + "if (early && early.value !== undefined) host.tree = early.value;")
    private static native void expose(Tag host, String attribute, Getter get, Export run, Figures figures);

    @JSBody(
            params = {"host", "queue"},
            script = "['export', 'figures', 'resume'].forEach(function(name) {"
                    + "  Object.defineProperty(host, name, {configurable: true, writable: true, value: function() {"
                    + "    var given = arguments; return new Promise(function(resolve, reject) { queue(function() {"
                    + "      try { resolve(host[name].apply(host, given)); } catch (error) { reject(error); }"
                    + "    }); }); }}); });")
    private static native void queueCalls(Tag host, Queue queue);

    /** Unlike setting the tree, this leaves the Reset button leading to the tree that the page gave. */
    @JSBody(
            params = {"host", "resume"},
            script = "Object.defineProperty(host, 'resume', {configurable: true, writable: true, value: resume});")
    private static native void exposeResume(Tag host, Blobs.TextReceiver resume);

    @JSBody(
            params = {"host", "tree"},
            script = "host.dispatchEvent(new CustomEvent('change', {bubbles: true, detail: {tree: tree}}));")
    private static native void dispatchChange(Tag host, String tree);

    /** Messages go through the element's public API, so the two cannot differ. Only the framing page is heard. */
    @JSBody(
            params = "host",
            script = "if (host.arboretumAnswers) return; host.arboretumAnswers = true;"
                    + "addEventListener('message', function(event) {"
                    + "var ask = event.data;"
                    + "if (event.source !== parent || parent === window || !ask) return;"
                    + "var reply = function(answer) { answer.id = ask.id; parent.postMessage(answer, '*'); };"
                    + "var refuse = function(error) { reply({subject: 'arboretum.error', message: error.message}); };"
                    + "if (ask.subject === 'arboretum.figures') host.figures().then(function(answer) {"
                    + "  answer.subject = ask.subject; reply(answer); }, refuse);"
                    + "if (ask.subject === 'arboretum.set') host.tree = ask.tree;"
                    + "if (ask.subject === 'arboretum.get') reply({subject: 'arboretum.tree', tree: host.tree});"
                    + "if (ask.subject === 'arboretum.export') host['export'](ask.format, ask.width, ask.height).then("
                    + "  function(file) { reply({subject: 'arboretum.file', file: file}); }, refuse); });")
    private static native void answerMessages(Tag host);

    @JSBody(
            params = {"subject", "key", "value"},
            script = "var message = {subject: subject}; message[key] = value; parent.postMessage(message, '*');")
    private static native void postText(String subject, String key, String value);

    /** A frame that is hidden cannot tell its height. */
    @JSBody(params = "height", script = "return innerHeight > 0 && height > innerHeight;")
    private static native boolean exceedsFrame(int height);

    @JSBody(params = "height", script = "parent.postMessage({subject: 'lti.frameResize', height: height}, '*');")
    private static native void postHeight(int height);
}
