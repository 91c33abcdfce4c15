package org.arboretum.web.measure;

import java.util.function.Function;
import org.arboretum.web.dom.CustomElement;
import org.arboretum.web.dom.LanguageScope;
import org.arboretum.web.dom.Tag;
import org.jspecify.annotations.Nullable;

/** An element whose markup is the page's own. It comes to life once its language is there. */
public final class PageTool {
    private @Nullable Runnable redraw;

    private PageTool() {}

    /** The builder takes the element, and returns what draws its charts again in another language. */
    public static void define(String name, Function<Tag, Runnable> builder) {
        CustomElement.define(name, (host, root) -> {
            root.child("slot");
            PageTool tool = new PageTool();
            new LanguageScope(host, null, () -> tool.show(host, builder)).prefer("");
        });
    }

    private void show(Tag host, Function<Tag, Runnable> builder) {
        if (redraw == null) {
            redraw = builder.apply(host);
        } else {
            redraw.run();
        }
    }
}
