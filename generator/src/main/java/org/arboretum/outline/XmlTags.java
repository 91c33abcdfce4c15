package org.arboretum.outline;

import java.util.HashMap;
import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.message.OutlineMessages;
import org.arboretum.message.ValidationException;

/** Steps through the start and end tags of an XML text. It expands no entity, so a file can make it fetch nothing. */
public final class XmlTags {
    private final String text;
    private Map<String, String> attributes = new HashMap<>();
    private String name = "";
    private int start;
    private int at;

    public XmlTags(String text) {
        this.text = text;
    }

    /** Reads the next tag, and says whether there was one. */
    public boolean next() {
        for (at = text.indexOf('<', at) + 1; at > 0; at = text.indexOf('<', at) + 1) {
            if (text.startsWith("!--", at)) {
                upTo("-->");
            } else if (text.startsWith("![", at)) {
                upTo("]]>");
            } else if (text.startsWith("!", at) || text.startsWith("?", at)) {
                upTo(">");
            } else {
                readTag();
                return true;
            }
        }
        return false;
    }

    /** A start tag's name, without any prefix. */
    public String name() {
        return name.substring(name.indexOf(':') + 1);
    }

    /** A new map for each tag, with the values as they are written. */
    public Map<String, String> attributes() {
        return attributes;
    }

    public boolean isEndTag() {
        return text.charAt(start) == '/';
    }

    /** Whether the tag ends its own element, as {@code <g/>} does. */
    public boolean isEmptyElement() {
        return text.charAt(at - 2) == '/';
    }

    /** Where in the text the tag starts. */
    public int start() {
        return start - 1;
    }

    /** Where the text goes on after the tag. */
    public int end() {
        return at;
    }

    private void readTag() {
        attributes = new HashMap<>();
        start = at;
        while (peek() > ' ' && peek() != '>' && peek() != '/') {
            at++;
        }
        name = text.substring(start, at);
        for (int from = at; peek() != '>'; ) {
            String mark = text.substring(at, ++at);
            if (mark.equals("\"") || mark.equals("'")) {
                String key = text.substring(from, at - 1).replace('=', ' ').trim();
                attributes.put(key, upTo(mark));
                from = at;
            }
        }
        at++;
    }

    private char peek() {
        if (at >= text.length()) {
            throw cutShort();
        }
        return text.charAt(at);
    }

    private String upTo(String end) {
        int found = text.indexOf(end, at);
        if (found < 0) {
            throw cutShort();
        }
        String passed = text.substring(at, found);
        at = found + end.length();
        return passed;
    }

    private static BadInputException cutShort() {
        return new ValidationException(OutlineMessages.cutShort());
    }
}
