package org.arboretum.web.element;

import org.arboretum.web.dom.Tag;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Fills an element. One script may hand it to another. */
@JSFunctor
public interface Opener extends JSObject {
    /** An element that has been filled. */
    @JSFunctor
    interface Opened extends JSObject {
        /** Goes on to another tree, as if the page had set its attribute or else its address. */
        void follow(String text, boolean byAddress);
    }

    /**
     * Opens the tree of this text, or if it is empty the one that the page gives.
     *
     * @param announced the last state that the element's listeners were told of, or nothing
     */
    Opened open(Tag host, Tag root, String text, String announced);
}
