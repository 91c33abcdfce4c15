package org.arboretum.web.worker;

import org.arboretum.web.dom.Callback;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Loads programs and starts them. */
final class Programs {
    private Programs() {}

    /**
     * A classic script is the one route that works everywhere. With the attribute data-arboretum-wanted it hands itself
     * over and does not run. A page may load it in that way beforehand.
     */
    @JSBody(
            params = {"address", "build", "receiver", "failed"},
            script = "var early = Array.from(document.querySelectorAll('script[data-arboretum-wanted]'))"
                    + "  .map(function(script) { return script.published || {}; })"
                    + "  .find(function(found) { return found.address === address && found.build === build; });"
                    + "if (early) return receiver(early);"
                    + "var script = document.createElement('script'); script.dataset.arboretumWanted = '';"
                    + "script.onload = script.onerror = function() { script.remove();"
                    + "  if (script.published && script.published.build === build) receiver(script.published);"
                    + "  else failed(); };"
                    + "try { script.src = address; document.head.append(script); } catch (refused) { failed(); }")
    static native void load(String address, String build, Program.Receiver receiver, Callback failed);

    /** Only a script of the page's own origin can be a worker. Neither a file nor a sandbox has an origin. */
    @JSBody(params = "address", script = "return /^https?:/.test(address) && new URL(address).origin === self.origin;")
    static native boolean isSameOrigin(String address);

    @JSBody(params = "source", script = "return URL.createObjectURL(new Blob([source], {type: 'text/javascript'}));")
    static native String blobAddress(String source);

    /** Null if the browser refuses at once. It may also refuse later, with an error event. */
    @JSBody(params = "address", script = "try { return new Worker(address); } catch (refused) { return null; }")
    static native @Nullable Port startWorker(String address);

    /** Its messages arrive within the same task, so that a tree can be grown and drafted in the frame that asks for it. */
    @JSBody(
            params = "program",
            script = "var page = {}, service = {};"
                    + "var postTo = function(port) { return function(data) {"
                    + "  queueMicrotask(function() { port.onmessage({data: data}); }); }; };"
                    + "page.postMessage = postTo(service); service.postMessage = postTo(page);"
                    + "program(service); return page;")
    static native Port startOnPage(Program program);

    /** Goes by what can be learnt without trying. The function is in wasm-test.js. */
    @JSBody(script = "return mayRunWebAssembly();")
    static native boolean mayRunWebAssembly();

    /** TeaVM's loader needs this. Ask it in a worker, where a policy's refusal fires no event on the page. */
    @JSBody(script = "try { return !!new Function(''); } catch (refused) { return false; }")
    static native boolean makesFunctionsFromText();

    /** One for each core, but no more than one for each gigabyte, since each keeps its own copy of a photo. */
    @JSBody(script = "return Math.ceil(Math.min(navigator.hardwareConcurrency || 2, navigator.deviceMemory || 8, 8));")
    static native int mostWorkers();
}
