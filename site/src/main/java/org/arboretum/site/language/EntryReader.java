package org.arboretum.site.language;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;

/**
 * Reads the syntax of a .properties file. The JDK's reader would not do: it tells no line, drops a stray backslash in
 * silence, and takes any line of text for a key.
 */
final class EntryReader {
    /** @param pattern empty where nothing is translated yet */
    record Entry(Origin origin, String key, String pattern) {}

    private static final String ESCAPED = "\\ :=#!'\"nt";
    private static final String MEANT = "\\ :=#!'\"\n\t";
    private static final Pattern LEADING_SPACE = Pattern.compile("^\\h+");
    private static final int UNICODE_ESCAPE = 6;

    private final String file;
    private final String[] lines;
    private final Problems problems;
    private int next;

    private EntryReader(String file, String text, Problems problems) {
        this.file = file;
        this.problems = problems;
        lines = text.split("\n", -1);
    }

    /** @param text with \n between its lines */
    static List<Entry> read(String file, String text, Problems problems) {
        return new EntryReader(file, text, problems).entries();
    }

    private List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        while (next < lines.length) {
            String line = unindented(lines[next++]);
            if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) {
                continue;
            }
            Origin origin = new Origin(file, next);
            String key = keyOf(line);
            String rest = unindented(line.substring(key.length()));
            if (rest.startsWith("=") || rest.startsWith(":")) {
                entries.add(new Entry(origin, key, pattern(rest.substring(1), origin)));
            } else if (isKnown(key)) {
                entries.add(new Entry(origin, key, pattern(rest, origin)));
            } else if (line.indexOf('=') > 0 && line.indexOf('{') < 0) {
                String[] sides = line.split("=", 2);
                entries.add(new Entry(origin, sides[0].strip(), pattern(sides[1], origin)));
            } else {
                problems.warn(
                        origin,
                        "This line is left out, since it is not key = text: " + Words.quote(line)
                                + ". If it belongs to the line above, join the two. Start a comment with #.");
            }
        }
        return entries;
    }

    private static String keyOf(String line) {
        int end = 0;
        while (end < line.length() && "=:".indexOf(line.charAt(end)) < 0 && !isInvisible(line.charAt(end))) {
            end++;
        }
        return line.substring(0, end);
    }

    private static boolean isKnown(String key) {
        return MessageCatalogue.patterns().containsKey(key);
    }

    /** The text of this line, and of those that it joins to itself by ending in a backslash. */
    private String pattern(String first, Origin origin) {
        StringBuilder written = new StringBuilder();
        String line = withoutTrailingSpace(LEADING_SPACE.matcher(first).replaceFirst(""));
        while (endsInEscape(line)) {
            written.append(line, 0, line.length() - 1);
            if (next == lines.length || isKnown(keyOf(unindented(lines[next])))) {
                problems.warn(new Origin(file, next), "The \\ at the end of this line joins nothing to it. Remove it.");
                return unescaped(written.toString().strip(), origin);
            }
            line = withoutTrailingSpace(lines[next++].stripLeading());
        }
        String pattern = unescaped(written.append(line).toString(), origin);
        return unindented(pattern).isEmpty() ? "" : pattern;
    }

    private String unescaped(String written, Origin origin) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        for (int slash = written.indexOf('\\'); slash >= 0; slash = written.indexOf('\\', at)) {
            text.append(written, at, slash);
            String escape = written.substring(slash, Math.min(written.length(), slash + UNICODE_ESCAPE));
            int simple = escape.length() < 2 ? -1 : ESCAPED.indexOf(escape.charAt(1));
            if (simple >= 0) {
                text.append(MEANT.charAt(simple));
                at = slash + 2;
            } else if (escape.matches("\\\\u\\p{XDigit}{4}")) {
                text.append((char) HexFormat.fromHexDigits(escape, 2, UNICODE_ESCAPE));
                at = slash + UNICODE_ESCAPE;
            } else {
                problems.warn(
                        origin,
                        "The backslash in " + Words.quote(escape)
                                + " is shown as it stands. Remove it, or write \\\\ if you mean one.");
                text.append('\\');
                at = slash + 1;
            }
        }
        return text.append(written, at, written.length()).toString();
    }

    private static boolean endsInEscape(String line) {
        int start = line.length();
        while (start > 0 && line.charAt(start - 1) == '\\') {
            start--;
        }
        return (line.length() - start) % 2 == 1;
    }

    /** A space that is meant follows a backslash. */
    private static String withoutTrailingSpace(String line) {
        String stripped = line.stripTrailing();
        return stripped.length() < line.length() && endsInEscape(stripped) ? stripped + " " : stripped;
    }

    private static String unindented(String line) {
        int start = 0;
        while (start < line.length() && isInvisible(line.charAt(start))) {
            start++;
        }
        return line.substring(start);
    }

    /** Editors add no-break spaces, and marks of direction, where nobody sees them. */
    private static boolean isInvisible(char letter) {
        return Character.isWhitespace(letter)
                || Character.isSpaceChar(letter)
                || Character.getType(letter) == Character.FORMAT;
    }
}
