package org.arboretum.web.worker;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** One of our scripts, as the function that is all of it. Called with a port, it runs a render service there. */
public interface Program extends JSObject {
    /** Takes a program that has loaded. */
    @JSFunctor
    interface Receiver extends JSObject {
        void receive(Program program);
    }

    /** The script's whole text, which it knows even where it may not fetch. */
    @JSBody(script = "return '(' + this + ')();';")
    String source();

    /** Where it was loaded from, or nothing if it is written into the page. */
    @JSProperty
    String getAddress();

    /** Tells the scripts of one build from those of another, which may draw differently. */
    @JSProperty
    String getBuild();
}
