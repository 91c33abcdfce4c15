package org.arboretum.web.dom;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/**
 * Gives all that an element holds one language: the one that a link names, or else that of the nearest lang attribute.
 * The functions that find and load it are in languages.js.
 */
public final class LanguageScope {
    /** The packed language of each host. */
    private static final JSObject HOSTS = Native.newWeakMap();

    /** The best guess for an element that has no place yet. */
    private static String latest = "";

    private static boolean allEnglish = true;

    private final Tag host;
    private final @Nullable Tag content;
    private final Runnable settled;
    private final JSObject observer;
    private final List<Runnable> waiting = new ArrayList<>();
    private @Nullable String named;
    private @Nullable String wanted;
    private boolean pending;
    private boolean missing;
    private boolean seen;

    @JSFunctor
    private interface Receiver extends JSObject {
        void receive(String packed, boolean missing);
    }

    /**
     * It does nothing until {@link #prefer} is called.
     *
     * @param content holds the words, within the host. It is hidden until their first language has come, and marked
     *     with the one that it speaks. Null where the words stand among the page's own.
     * @param settled runs whenever a language has come, or has been given up
     */
    public LanguageScope(Tag host, @Nullable Tag content, Runnable settled) {
        this.host = host;
        this.content = content;
        this.settled = settled;
        observer = newObserver(this::update);
    }

    /** Takes the tag that a link names, or nothing to follow the page. */
    public LanguageScope prefer(String tag) {
        if (!tag.equals(named)) {
            named = tag;
            wanted = null;
            follow();
        }
        return this;
    }

    /** Call it when the host has moved. Content that is in no page is not watched, so that it can be forgotten. */
    public void follow() {
        watch(observer, isInPage() && !isNamed() ? host : null);
        update();
    }

    /** Whether a link has named the language. */
    public boolean isNamed() {
        return named != null && !named.isEmpty();
    }

    /** Whether a language is still on its way. */
    public boolean isPending() {
        return pending;
    }

    /** Whether English stands in for a language whose file did not load. */
    public boolean isMissing() {
        return missing;
    }

    public void whenSettled(Runnable action) {
        if (pending) {
            waiting.add(action);
        } else {
            action.run();
        }
    }

    /** Shows the words that it has, for a printer, which does not wait. */
    public void stopWaiting() {
        if (pending) {
            settle(packedLanguageAt(host), true);
        }
    }

    static String packedLanguageAt(Tag element) {
        String own = allEnglish ? null : find(HOSTS, element);
        latest = own == null ? latest : own;
        return latest;
    }

    /** An element that was worded before it had its place may have guessed wrong. */
    static void adopt(Tag element) {
        if (!allEnglish && find(HOSTS, element) != null) {
            Localiser.reword(element);
        }
    }

    private void update() {
        if (named == null) {
            return;
        }
        String tag = named.isEmpty() ? nearest(host) : named;
        if (!tag.equals(wanted)) {
            if (find(HOSTS, host) == null) {
                note(HOSTS, host, "");
            }
            wanted = tag;
            pending = true;
            load(tag, (packed, failed) -> {
                if (tag.equals(wanted)) {
                    settle(packed, failed);
                }
            });
        }
        hideIfUnworded();
    }

    private void settle(String packed, boolean failed) {
        pending = false;
        missing = failed;
        allEnglish &= packed.isEmpty();
        note(HOSTS, host, packed);
        if (content != null) {
            content.with("lang", Localiser.languageOf(host).tag()).with("dir", Localiser.directionOf(host));
        }
        Localiser.reword(content == null ? host : content);
        hideIfUnworded();
        settled.run();
        while (!waiting.isEmpty()) {
            waiting.remove(0).run();
        }
    }

    /** Words that have been seen stay until the next language has come. */
    private void hideIfUnworded() {
        seen |= !pending && isInPage();
        if (content != null) {
            content.flag("data-unworded", pending && !seen);
        }
    }

    private boolean isInPage() {
        return Browser.windowOf(content == null ? host : content) != null;
    }

    @JSBody(
            params = {"hosts", "host", "packed"},
            script = "hosts.set(host, packed);")
    private static native void note(JSObject hosts, Tag host, String packed);

    @JSBody(
            params = {"hosts", "node"},
            script = "while (node && !hosts.has(node)) node = node.parentNode || node.host;"
                    + "return node ? hosts.get(node) : null;")
    private static native @Nullable String find(JSObject hosts, Tag node);

    @JSBody(params = "changed", script = "return new MutationObserver(changed);")
    private static native JSObject newObserver(Callback changed);

    @JSBody(
            params = {"observer", "node"},
            script = "observer.disconnect();"
                    + "for (; node; node = node.parentNode || node.host)"
                    + "  observer.observe(node, {attributeFilter: ['lang']});")
    private static native void watch(JSObject observer, @Nullable Tag node);

    @JSBody(params = "host", script = "return nearestLanguage(host);")
    private static native String nearest(Tag host);

    @JSBody(
            params = {"tag", "receiver"},
            script = "loadLanguage(tag, receiver);")
    private static native void load(String tag, Receiver receiver);
}
