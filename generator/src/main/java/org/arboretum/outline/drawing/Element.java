package org.arboretum.outline.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arboretum.message.Message;
import org.arboretum.message.SvgFileMessages;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** One element of an SVG file. */
public final class Element {
    final String name;
    final Map<String, String> attributes;
    final @Nullable Element parent;
    final List<Element> children = new ArrayList<>();
    final List<String> classes;
    private final int line;

    /** The element before it in its parent. */
    @Nullable
    Element previous;
    /** Whether any words stand between its tags, or those of its children. */
    boolean hasWords;
    /** The properties that it sets itself, once the style sheet has been asked. */
    @Nullable
    Map<String, String> declared;

    Element(String name, Map<String, String> attributes, @Nullable Element parent, int line) {
        this.name = name;
        this.attributes = attributes;
        this.parent = parent;
        this.line = line;
        classes = Css.words(attribute("class"));
    }

    /** A sentence that tells the user where to find it. */
    public Message place() {
        String key = attributes.containsKey("inkscape:label") ? "inkscape:label" : "id";
        String label = attribute(key).isEmpty() ? "" : " " + key + "=" + Words.quote(attribute(key));
        return SvgFileMessages.see("<" + name + label + ">", line);
    }

    /** Empty if it has none of that name. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }
}
