package org.arboretum.web.question;

import org.arboretum.web.dom.Callback;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A fractal-tree element, through the API that any page's script has. */
interface LiveTree extends Tag {
    /** Takes a tree's text form, and the keys and the JSON of its figures in turn. */
    @JSFunctor
    interface FiguresReceiver extends JSObject {
        void receive(String tree, String[] keysAndValues);
    }

    /** The present tree's text form. It is empty if the element's script has not run, or if it shows an error. */
    @JSBody(script = "return this.figures && this.dataset.state !== 'error' && this.tree || '';")
    String presentText();

    /** The text form even of a tree that cannot be shown. */
    @JSBody(script = "return this.tree || '';")
    String anyText();

    /** The answer belongs to the tree that it names, whatever the picture shows meanwhile. In a sweep, that is the frame. */
    @JSBody(
            params = {"receiver", "failed"},
            script = "this.figures().then(function(answer) {"
                    + "receiver(answer.frame || answer.tree, Object.keys(answer.figures).flatMap(function(key) {"
                    + "  return [key, JSON.stringify(answer.figures[key])]; })); }, failed);")
    void askFigures(FiguresReceiver receiver, Callback failed);

    /** Shows another tree, and leaves the Reset button leading to the teacher's. */
    void resume(String text);
}
