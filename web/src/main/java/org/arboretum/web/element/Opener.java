package org.arboretum.web.element;

import org.arboretum.web.dom.Tag;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Fills an element. One script may hand it to another. */
@JSFunctor
public interface Opener extends JSObject {
    /**
     * Opens the tree of this text, or if it is empty the one that the page gives.
     *
     * @param announced the last state that the element's listeners were told of, or nothing
     */
    void open(Tag host, Tag root, String text, String announced);
}
