package org.arboretum.site.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of Markdown, as far as it can be understood by itself.
 *
 * @param prefix its indent, and the marks of the quotations and list items that it starts with
 * @param body the rest, without the line break
 */
record SourceLine(int start, String prefix, String body) {
    private static final Pattern PREFIX = Pattern.compile("(?:[ \\t>]++|(?:[-+*]|\\d{1,9}[.)])[ \\t]){0,100}+");
    private static final Pattern BLANK = Pattern.compile(" {0,3}>[ \\t]*+|[ \\t]*+");
    private static final Pattern FENCE = Pattern.compile("(`{3,}+)[^`]*+|(~{3,}+).*+");
    private static final Pattern RULE_CELL = Pattern.compile("\\s*+:?-++:?\\s*+");
    private static final Pattern PIPE = Pattern.compile("(?<!\\\\)\\|");

    /** The line that starts here. Past the end of the text, it is empty. */
    static SourceLine at(String text, int start) {
        int from = Math.min(start, text.length());
        int end = text.indexOf('\n', from);
        String line = text.substring(from, end < 0 ? text.length() : end);
        Matcher prefix = PREFIX.matcher(line);
        int length = prefix.lookingAt() ? prefix.end() : 0;
        return new SourceLine(start, line.substring(0, length), line.substring(length));
    }

    /** Where its line break stands. */
    int end() {
        return start + prefix.length() + body.length();
    }

    boolean isBlank() {
        return body.isEmpty() && BLANK.matcher(prefix).matches();
    }

    int quotations() {
        return (int) prefix.chars().filter(mark -> mark == '>').count();
    }

    /** Whether it is indented as far as code is, which only the parser can tell from a nested list. */
    boolean mayBeCode() {
        return prefix.contains("    ") || prefix.contains("\t");
    }

    /** The backticks or tildes with which it opens a block of code, or nothing. */
    String fence() {
        Matcher fence = FENCE.matcher(body);
        return !fence.matches() ? "" : fence.group(1) != null ? fence.group(1) : fence.group(2);
    }

    boolean closes(String fence) {
        return body.startsWith(fence) && body.strip().chars().allMatch(mark -> mark == fence.charAt(0));
    }

    /** Whether it is the rule under a table's header. */
    boolean isTableRule() {
        return body.contains("|")
                && PIPE.splitAsStream(withoutOuterPipes())
                        .allMatch(cell -> RULE_CELL.matcher(cell).matches())
                && body.contains("-");
    }

    /** How many cells a table would cut it into. */
    int cells() {
        return 1 + (int) PIPE.matcher(withoutOuterPipes()).results().count();
    }

    private String withoutOuterPipes() {
        String row = body.strip();
        String open = row.startsWith("|") ? row.substring(1) : row;
        return open.endsWith("|") ? open.substring(0, open.length() - 1) : open;
    }
}
