package org.arboretum.outline.drawing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.text.Words;

/**
 * What may follow an ampersand in a file: a character's number, one of XML's five entities, or one that the file spells
 * out, as Illustrator does for styles. An entity inside another is left as it is, and so is one from another file.
 */
final class Entities {
    private static final String DECLARATION = "<!ENTITY";

    private final Map<String, String> predefined = new HashMap<>();
    private final Map<String, String> declared = new HashMap<>();
    private final Budget work;
    private boolean markup;

    /** The prolog is the text before the first element. */
    Entities(String prolog, Budget work) {
        this.work = work;
        for (String own : Words.split("<lt >gt &amp \"quot 'apos", ' ')) {
            predefined.put(own.substring(1), own.substring(0, 1));
        }
        for (int at = prolog.indexOf(DECLARATION); at >= 0; at = prolog.indexOf(DECLARATION, at)) {
            int open = at;
            while (open < prolog.length() && "\"'".indexOf(prolog.charAt(open)) < 0) {
                open++;
            }
            int close = open < prolog.length() ? prolog.indexOf(prolog.charAt(open), open + 1) : -1;
            if (close < 0) {
                break;
            }
            List<String> words = Css.words(prolog.substring(at, open));
            if (words.size() == 2) {
                String value = prolog.substring(open + 1, close);
                declared.putIfAbsent(words.get(1), value);
                markup |= value.contains("<");
            }
            at = close;
        }
    }

    /** Whether any stands for elements, which are not drawn. */
    boolean holdMarkup() {
        return markup;
    }

    /** The file's own entities are read only in a {@code style} attribute. */
    String decoded(String written, boolean inStyle) {
        List<String> parts = Words.split(written, '&');
        StringBuilder read = new StringBuilder(parts.get(0));
        for (int i = 1; i < parts.size(); i++) {
            String part = parts.get(i);
            int end = part.indexOf(';');
            String name = part.substring(0, Math.max(0, end));
            String value = name.startsWith("#") && name.length() <= 7 ? character(name) : predefined.get(name);
            value = value == null && inStyle ? declared.get(name) : value;
            if (value == null) {
                read.append('&').append(part);
            } else {
                work.spend(2.0 * value.length());
                read.append(value).append(part.substring(end + 1));
            }
        }
        return read.toString();
    }

    private static String character(String reference) {
        boolean hexadecimal = reference.startsWith("#x");
        int code = 0;
        for (int i = hexadecimal ? 2 : 1; i < reference.length(); i++) {
            code = code * (hexadecimal ? 16 : 10) + Words.hexValue(reference.charAt(i));
        }
        return String.valueOf((char) code);
    }
}
