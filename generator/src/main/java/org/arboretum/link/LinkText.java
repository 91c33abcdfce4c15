package org.arboretum.link;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.PercentCoding;
import org.arboretum.text.Words;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;

/**
 * The syntax of a link: its text, split into a checked tree and options that are not yet checked.
 *
 * @param options as they were written, with their escapes undone
 */
record LinkText(Tree tree, Map<LinkOption, String> options) {
    static final int LONGEST = 100_000;

    static LinkText split(String text, List<String> overrides) {
        if (text.length() > LONGEST) {
            throw new ValidationException(LinkMessages.tooLong(text.length(), LONGEST));
        }
        String form = withPlainAmpersands(afterAddress(text.trim()));
        int end = 0;
        while (end < form.length() && form.charAt(end) != '?' && form.charAt(end) != '&') {
            end++;
        }
        Family family = Families.named(form.substring(0, end));
        String pairs = form.substring(Math.min(end + 1, form.length()));
        Map<String, String> values = readPairs(Words.split(pairs, '&'), true);
        values.putAll(readPairs(overrides, false));
        Map<LinkOption, String> options = new LinkedHashMap<>();
        for (LinkOption option : LinkOption.values()) {
            String value = values.remove(option.key());
            if (value != null) {
                options.put(option, value);
            }
        }
        return new LinkText(Tree.of(family, values), options);
    }

    /** Course platforms escape a link's ampersands once too often. */
    static String withPlainAmpersands(String text) {
        return text.replace("&amp;", "&");
    }

    static Map<String, String> readPairs(List<String> pairs, boolean escaped) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String pair : pairs) {
            if (pair.trim().isEmpty()) {
                continue;
            }
            int equals = pair.indexOf('=');
            if (equals < 0) {
                throw new ValidationException(LinkMessages.noValue(Words.quote(pair)));
            }
            String name = Words.lower(pair.substring(0, equals).trim());
            String value = pair.substring(equals + 1);
            if (values.put(name, escaped ? unescaped(name, value) : value) != null) {
                throw new ValidationException(LinkMessages.givenTwice(Words.quote(name)));
            }
        }
        return values;
    }

    private static String unescaped(String name, String value) {
        String plain = PercentCoding.decode(value);
        if (plain == null) {
            throw new ValidationException(LinkMessages.damagedEscape(Words.quote(name), Words.quote(value)));
        }
        return plain;
    }

    /** A # straight after an equals sign starts a colour, not the link's fragment. So does one in a list of colours. */
    private static String afterAddress(String text) {
        int hash = text.indexOf('#');
        boolean listed = hash > 0 && "-, ".indexOf(text.charAt(hash - 1)) >= 0 && hash + 3 < text.length();
        for (int i = 1; listed && i <= 3; i++) {
            listed = Words.hexValue(text.charAt(hash + i)) >= 0;
        }
        return hash < 0 || listed || (hash > 0 && text.charAt(hash - 1) == '=') ? text : text.substring(hash + 1);
    }
}
