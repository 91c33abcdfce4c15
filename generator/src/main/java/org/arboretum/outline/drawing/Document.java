package org.arboretum.outline.drawing;

import java.util.HashMap;
import java.util.List;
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

    private static final List<String> ENTITIES = Words.split("lt gt amp quot apos", ' ');

    final Notes notes = new Notes();
    /** Counts the characters that are read again for each clone, and the tests of selectors. */
    final Budget work = new Budget(20_000_000, SvgFileMessages.tooMuchWork());

    final StyleSheet styles = new StyleSheet(notes, work);
    final Element root;

    private final Map<String, Element> byId = new HashMap<>();
    private final Budget elements = new Budget(MOST_ELEMENTS, SvgFileMessages.tooManyElements(MOST_ELEMENTS));
    private final String text;
    private final XmlTags tags;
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
        root = readElement(null, 0);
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
                    decoded(attribute.getValue()).trim());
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
                styles.add(decoded(words), element);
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

    /** Reads character references and XML's own five entities. Those that a file defines stay as they are. */
    private static String decoded(String written) {
        List<String> parts = Words.split(written, '&');
        StringBuilder read = new StringBuilder(parts.get(0));
        for (int i = 1; i < parts.size(); i++) {
            String part = parts.get(i);
            int end = part.indexOf(';');
            int code = end < 0 ? 0 : characterOf(part.substring(0, end));
            read.append(code > 0 ? (char) code : '&').append(code > 0 ? part.substring(end + 1) : part);
        }
        return read.toString();
    }

    private static int characterOf(String entity) {
        if (!entity.startsWith("#") || entity.length() > 7) {
            return "\0<>&\"'".charAt(ENTITIES.indexOf(entity) + 1);
        }
        boolean hexadecimal = entity.startsWith("#x");
        int code = 0;
        for (int i = hexadecimal ? 2 : 1; i < entity.length(); i++) {
            code = code * (hexadecimal ? 16 : 10) + Words.hexValue(entity.charAt(i));
        }
        return code;
    }
}
