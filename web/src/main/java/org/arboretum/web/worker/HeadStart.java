package org.arboretum.web.worker;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** The worker that arboretum-worker.js started before the page's own script ran. */
abstract class HeadStart implements JSObject {
    /** Takes null if no worker could be started. */
    @JSFunctor
    interface Receiver extends JSObject {
        void receive(@Nullable HeadStart headStart);
    }

    @JSBody(
            params = {"starter", "receiver"},
            script = "starter.headStart.then(receiver);")
    static native void await(Program starter, Receiver receiver);

    /** From where more workers of its kind start. */
    @JSProperty
    abstract String getAddress();

    /** Gives the worker once, and then null. What it has said so far reaches whoever listens within this task. */
    @JSBody(
            script = "var worker = this.worker, missed = this.missed; this.worker = null;"
                    + "if (worker) queueMicrotask(function() { missed.forEach(function(event) {"
                    + "  worker.dispatchEvent(event); }); });"
                    + "return worker;")
    native @Nullable Port takeWorker();
}
