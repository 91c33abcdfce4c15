package org.arboretum.web.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Defines elements of our own, each with a shadow root. */
public final class CustomElement {
    /** Fills an element when it first enters a page, or sooner if a script needs it. */
    @JSFunctor
    public interface Builder extends JSObject {
        /**
         * Builds the content.
         *
         * @param host the element that the page sees
         * @param root its shadow root, which can only take children and listeners
         */
        void build(Tag host, Tag root);
    }

    private CustomElement() {}

    public static void define(String name, Builder builder) {
        register(name, builder, new String[0], new String[0]);
    }

    /**
     * Defines the element, unless another copy of the script has. When a watched attribute is set, the shadow root
     * gets an event named "attribute:" and that attribute's name.
     *
     * @param members the properties that the builder gives the host. To read one builds the element, and until then
     *     to set one sets the attribute of that name.
     * @return whether this call defined it
     */
    @JSBody(
            params = {"name", "builder", "watched", "members"},
            script = "if (customElements.get(name)) return false;"
                    + "var Custom = function() { return Reflect.construct(HTMLElement, [], Custom); };"
                    + "var prototype = Custom.prototype = Object.create(HTMLElement.prototype);"
                    + "var build = function(host) {"
                    + "  if (!host.shadowRoot) builder(host, host.attachShadow({mode: 'open'})); };"
                    + "Custom.observedAttributes = watched;"
                    + "prototype.connectedCallback = function() { build(this); };"
                    + "prototype.attributeChangedCallback = function(attribute) {"
                    + "  if (this.shadowRoot) this.shadowRoot.dispatchEvent(new Event('attribute:' + attribute)); };"
                    + "members.forEach(function(member) { Object.defineProperty(prototype, member, {"
                    + "  get: function() { if (!this.shadowRoot) { build(this); return this[member]; } },"
                    + "  set: function(value) { this.setAttribute(member, value); }}); });"
                    + "customElements.define(name, Custom); return true;")
    public static native boolean register(String name, Builder builder, String[] watched, String[] members);

    /**
     * Builds each div that has this class and the first watched attribute, now and whenever one is added. The events
     * are those of {@link #register}, and come when the script that made the change has ended, or when the root
     * gets a "flush" event.
     */
    @JSBody(
            params = {"name", "builder", "watched"},
            script = "var selector = 'div.' + name + '[' + watched[0] + ']';"
                    + "var build = function(host) { if (host.shadowRoot) return;"
                    + "  var root = host.attachShadow({mode: 'open'}); builder(host, root);"
                    + "  var report = function(changes) { changes.forEach(function(change) {"
                    + "    root.dispatchEvent(new Event('attribute:' + change.attributeName)); }); };"
                    + "  var observer = new MutationObserver(report); observer.observe(host, {attributeFilter: watched});"
                    + "  root.addEventListener('flush', function() { report(observer.takeRecords()); }); };"
                    + "var search = function(node) { if (!node.querySelectorAll) return;"
                    + "  if (node.matches(selector)) build(node);"
                    + "  node.querySelectorAll(selector).forEach(build); };"
                    + "new MutationObserver(function(changes) { changes.forEach(function(change) {"
                    + "  if (change.attributeName && change.target.matches(selector)) build(change.target);"
                    + "  change.addedNodes.forEach(search); }); })"
                    + "  .observe(document, {subtree: true, childList: true, attributeFilter: ['class', watched[0]]});"
                    + "search(document.documentElement);")
    public static native void adoptDivs(String name, Builder builder, String[] watched);

    /**
     * Calls back whenever the root's host enters or leaves a document. A div is told nothing of that, so an unseen
     * element of our own goes into the root and listens for it.
     */
    @JSBody(
            params = {"root", "moved"},
            script = "var name = 'arboretum-probe';"
                    + "if (!customElements.get(name)) {"
                    + "  var Probe = function() { return Reflect.construct(HTMLElement, [], Probe); };"
                    + "  var prototype = Probe.prototype = Object.create(HTMLElement.prototype);"
                    + "  prototype.connectedCallback = prototype.disconnectedCallback = function() { this.moved(); };"
                    + "  customElements.define(name, Probe); }"
                    + "var probe = document.createElement(name); probe.hidden = true; probe.moved = moved;"
                    + "root.append(probe);")
    public static native void watchConnection(Tag root, Callback moved);
}
