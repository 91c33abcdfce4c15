package org.arboretum.web.measure;

import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.JSBody;

/** Numbers the lines in view beside a text box that does not wrap, so that "See line 38" can be followed. */
final class LineGutter {
    private LineGutter() {}

    static void attach(Tag gutter, Tag box) {
        box.on("scroll", event -> show(gutter, box));
        Browser.watchSize(box, () -> show(gutter, box));
    }

    private static void show(Tag gutter, Tag box) {
        double lineHeight = lineHeightOf(box);
        if (lineHeight > 0) {
            double scrolled = scrollOf(box) / lineHeight;
            int above = (int) Math.max(0, scrolled);
            gutter.clear();
            gutter.variable("scrolled", scrolled - above).variable("above", above);
            // The style sheet counts them.
            for (int line = 1; line < box.getClientHeight() / lineHeight + 2; line++) {
                gutter.child("div");
            }
        }
    }

    @JSBody(params = "box", script = "return parseFloat(getComputedStyle(box).lineHeight) || 0;")
    private static native double lineHeightOf(Tag box);

    @JSBody(params = "box", script = "return box.scrollTop;")
    private static native double scrollOf(Tag box);
}
