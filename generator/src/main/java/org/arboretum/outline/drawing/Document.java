package org.arboretum.outline.drawing;

import java.util.HashMap;
import java.util.Map;
import org.arboretum.message.SvgFileMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.outline.XmlTags;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** The elements of an SVG file, with its style sheets. Nothing outside the file is ever read. */
final class Document {
    static final int MOST_ELEMENTS = 100_000;
    static final int DEEPEST = 100;

    final Notes notes = new Notes();
    /** Counts the characters that are read again for each clone, and the tests of selectors. */
    final Budget work = new Budget(20_000_000, SvgFileMessages.tooMuchWork());

    final StyleSheet styles = new StyleSheet(notes, work);
    final Element root;

    private final Map<String, Element> byId = new HashMap<>();
    private final Budget elements = new Budget(MOST_ELEMENTS, SvgFileMessages.tooManyElements(MOST_ELEMENTS));
    private final String text;
    private final XmlTags tags;
    private final Entities entities;
    private int line = 1;
    private int counted;
    private boolean ended;

    Document(String text) {
        this.text = text;
        tags = new XmlTags(text);
        boolean found = text.contains("<svg") || text.contains(":svg");
        do {
            found = found && tags.next();
        } while (found && !tags.name().equals("svg"));
        if (!found) {
            throw new ValidationException(SvgFileMessages.notSvg());
        }
        entities = new Entities(text.substring(0, tags.start()), work);
        root = readElement(null, 0);
        if (entities.holdMarkup()) {
            notes.add("entity", root);
        }
        if (text.contains("<?xml-stylesheet")) {
            notes.add("styleSheet", root);
        }
    }

    /** The element that {@code #id} or {@code url(#id)} names; null if the file has none. */
    @Nullable
    Element find(String reference) {
        int end = reference.indexOf(')');
        String address = end > 4 && Words.lower(reference).startsWith("url(")
                ? Css.unquoted(reference.substring(4, end))
                : reference;
        return address.startsWith("#") ? byId.get(address.substring(1)) : null;
    }

    private Element readElement(@Nullable Element parent, int depth) {
        if (depth > DEEPEST) {
            throw new ValidationException(SvgFileMessages.tooDeep(DEEPEST));
        }
        elements.spend(1);
        for (; counted < tags.start(); counted++) {
            line += text.charAt(counted) == '\n' ? 1 : 0;
        }
        Map<String, String> attributes = new HashMap<>();
        for (Map.Entry<String, String> attribute : tags.attributes().entrySet()) {
            String key = attribute.getKey();
            attributes.put(
                    key.endsWith(":href") ? "href" : key,
                    entities.decoded(attribute.getValue(), key.equals("style")).trim());
        }
        Element element = new Element(tags.name(), attributes, parent, line);
        byId.putIfAbsent(element.attribute("id"), element);
        if (!tags.isEmptyElement()) {
            readContent(element, depth);
        }
        return element;
    }

    private void readContent(Element element, int depth) {
        Element last = null;
        for (int from = tags.end(); !ended && tags.next(); from = tags.end()) {
            String words = text.substring(from, tags.start());
            element.hasWords |= !words.trim().isEmpty();
            if (element.name.equals("style")) {
                styles.add(entities.decoded(words, false), element);
            }
            if (tags.isEndTag()) {
                return;
            }
            Element child = readElement(element, depth + 1);
            child.previous = last;
            last = child;
            element.children.add(child);
            element.hasWords |= child.hasWords;
        }
        ended = true;
        notes.add("unfinished", SvgFileMessages.unfinished());
    }
}
