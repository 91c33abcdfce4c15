package org.arboretum.site.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.site.yaml.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Markdown in which a short mask stands for each formula and comment. The parser then cannot take a formula's + for a
 * bullet, its = for a heading's rule, or its | for the edge of a cell.
 */
final class MaskedText {
    /** Unicode keeps these two characters for a program's own use. */
    private static final char OPEN = '\uFDD0';

    private static final char CLOSE = '\uFDD1';
    static final Pattern MASK = Pattern.compile(OPEN + "(\\d{1,6})" + CLOSE);

    /** @param formula null for a comment */
    private record Hidden(String typed, @Nullable WrittenFormula formula) {}

    private final Origin start;
    private final StringBuilder text = new StringBuilder();
    private final List<Hidden> hidden = new ArrayList<>();

    /** For each line here, how many lines of the source come before it. */
    private final List<Integer> sourceLines = new ArrayList<>(List.of(0));

    private int sourceLine;

    MaskedText(Origin start) {
        this.start = start;
    }

    void keep(String source) {
        for (int i = 0; i < source.length(); i++) {
            char letter = source.charAt(i);
            text.append(letter == OPEN || letter == CLOSE ? '\uFFFD' : letter);
            if (letter == '\n') {
                sourceLines.add(++sourceLine);
            }
        }
    }

    void drop(String source) {
        sourceLine += (int) source.chars().filter(letter -> letter == '\n').count();
        if (text.isEmpty() || text.charAt(text.length() - 1) == '\n') {
            sourceLines.set(sourceLines.size() - 1, sourceLine);
        }
    }

    /** @param formula null for a comment */
    void mask(String source, @Nullable WrittenFormula formula) {
        text.append(OPEN).append(hidden.size()).append(CLOSE);
        hidden.add(new Hidden(source, formula));
        drop(source);
    }

    /** The place in the content that has been reached. */
    Origin here() {
        return new Origin(start.file(), start.line() + sourceLine);
    }

    /** The place in the content of one of this text's lines, counted from 0. */
    Origin originOf(int line) {
        return new Origin(start.file(), start.line() + sourceLines.get(Math.min(line, sourceLines.size() - 1)));
    }

    String text() {
        return text.toString();
    }

    /** The formula behind a match of {@link #MASK}, or null for a comment. */
    @Nullable
    WrittenFormula formula(MatchResult mask) {
        return behind(mask).formula;
    }

    /** A piece of code as it was typed. */
    String unmaskCode(String piece) {
        return MASK.matcher(piece).replaceAll(mask -> Matcher.quoteReplacement(behind(mask).typed));
    }

    /** A piece that can hold only plain text, with its formulas as they were typed and without its comments. */
    String unmaskWords(String piece) {
        return MASK.matcher(piece)
                .replaceAll(mask -> formula(mask) == null ? "" : Matcher.quoteReplacement(behind(mask).typed));
    }

    private Hidden behind(MatchResult mask) {
        return hidden.get(Integer.parseInt(mask.group(1)));
    }
}
