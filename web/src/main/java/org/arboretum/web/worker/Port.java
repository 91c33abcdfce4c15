package org.arboretum.web.worker;

import org.arboretum.web.dom.Callback;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** One end of the line between the page and a render service: a worker, a worker's own scope, or a stand-in for one. */
public interface Port extends JSObject {
    /** Takes what the other end has posted. */
    @JSFunctor
    interface Receiver extends JSObject {
        void receive(Envelope envelope);
    }

    @JSBody(params = "receiver", script = "this.onmessage = function(event) { receiver(event.data); };")
    void listen(Receiver receiver);

    /** The other end gets a copy. */
    void postMessage(Envelope envelope);

    /** The other end gets the pixels themselves, and this end loses them. */
    @JSBody(
            params = "envelope",
            script = "this.postMessage(envelope, envelope.rasters.map(function(pixels) { return pixels.buffer; }));")
    void transfer(Envelope envelope);

    /** Hears of a worker that cannot start, or that throws. The page's own error handlers do not. */
    @JSBody(
            params = "failed",
            script = "this.onerror = this.onmessageerror = function(event) { event.preventDefault(); failed(); };")
    void onFailure(Callback failed);

    /** Only for a worker. */
    @JSBody(script = "this.onmessage = null; this.terminate();")
    void shutDown();
}
