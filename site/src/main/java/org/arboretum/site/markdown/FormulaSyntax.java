package org.arboretum.site.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.site.formula.Formula;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a formula ends, and tells it from prices and from brackets that are only escaped. Every search stops at
 * the next delimiter of its kind, so a whole text takes linear time.
 */
final class FormulaSyntax {
    /** @param certain as in {@link WrittenFormula} */
    record Found(int end, Formula formula, boolean certain) {}

    /** What plain text hardly ever holds: a command, an exponent or a subscript. */
    static final Pattern TEX = Pattern.compile("\\\\[A-Za-z]{2}|\\S\\^[\\w{(-]|(?<!\\w)\\w_(\\{|\\w\\b)");

    private static final int LONGEST_IN_FORMAT_1 = 2_000;
    private static final int MOST_INNER_DOLLARS = 8;
    private static final Pattern ENVIRONMENT = Pattern.compile("\\\\begin\\{((?:equation|align|alignat|aligned|gather"
            + "|gathered|eqnarray|multline|cases|array|[pbBvV]?matrix)\\*?)}");
    private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t>]*+(\\n|\\z)");
    private static final Pattern BLOCK_START = Pattern.compile("\\n[ \\t]*+([-+*] |\\d++[.)] |#|>|\\||```|[-=]++\\n)");
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\\\])(?!(sin|cos|tan|log|ln|mod)\\b)"
            + "(\\p{L}\\p{Ll}{2}|(or|to|of|in|is|at|by|if|ou|et|en|un|de) )|[\\p{Lo}]");
    private static final Pattern PRICE_AND_WORDS =
            Pattern.compile("\\d[\\d.,]*+ (?!(sin|cos|tan|log|ln|mod) )\\p{Ll}{2,}+ [^=+]++");
    private static final Pattern PLAIN_WORDS = Pattern.compile("(?!\\s)[\\p{L}\\p{N}\\s,.;:'’\"!?&#%…–-]++(?<!\\s)");
    private static final Pattern LONG_WORD = Pattern.compile("\\p{L}\\p{Ll}{3}|^sic$|\\p{Lo}");
    private static final Pattern SPACED_WORDS = Pattern.compile(" \\p{L}.{0,40} ");
    private static final Pattern ARGUMENT = Pattern.compile("\\\\[a-z]++\\{[^{}]*+}");
    private static final Pattern ESCAPED_SIGN = Pattern.compile("\\\\[^A-Za-z]");

    private final String text;
    private final Matcher blankLine;

    FormulaSyntax(String text) {
        this.text = text;
        blankLine = BLANK_LINE.matcher(text);
    }

    /** The formula whose opening delimiter stands here, if there is one. */
    @Nullable
    Found at(int start) {
        if (text.startsWith("$$", start)) {
            return text.startsWith("$$$", start) ? null : betweenDoubleDollars(start);
        }
        if (text.charAt(start) == '$') {
            return betweenDollars(start);
        }
        if (text.startsWith("\\(", start) || text.startsWith("\\[", start)) {
            return betweenBrackets(start, text.charAt(start + 1) == '[');
        }
        Matcher environment = ENVIRONMENT.matcher(text).region(start, text.length());
        if (!environment.lookingAt()) {
            return null;
        }
        String closer = "\\end{" + environment.group(1) + "}";
        int close = find(environment.end(), closer, environment.group(), true);
        int end = close + closer.length();
        return close < 0 ? null : new Found(end, new Formula(text.substring(start, end), true), false);
    }

    /** Whether a single dollar that opens no formula here has a partner, with a space inside each and no price near. */
    boolean hasSpacedPartner(int start) {
        int close = find(start + 1, "$", "$", false);
        return close > 0
                && SPACED_WORDS.matcher(text).region(start + 1, close).matches()
                && !isDigit(signBefore(start))
                && !isDigit(signBefore(close))
                && !isDigit(signAfter(close));
    }

    private @Nullable Found betweenDoubleDollars(int start) {
        int close = find(start + 2, "$$", "$$", standsAlone(start, start + 2));
        String tex = close < 0 ? "" : text.substring(start + 2, close);
        boolean command = TEX.matcher(tex).find();
        boolean overBlocks =
                BLOCK_START.matcher(tex).find() || BLANK_LINE.matcher(tex + "$").find();
        if (tex.isBlank() || (overBlocks && !command && text.startsWith("$$$", close))) {
            return null;
        }
        return new Found(close + 2, new Formula(tex, true), isAlwaysTex(tex));
    }

    private @Nullable Found betweenBrackets(int start, boolean square) {
        int close = square
                ? find(start + 2, "\\]", "\\[", standsAlone(start, start + 2))
                : find(start + 2, "\\)", "\\(", false);
        String tex = close < 0 ? "" : text.substring(start + 2, close);
        // Markdown's own meaning is a plain bracket, as in "\[1\]" and "\(see below\)".
        boolean plain = PLAIN_WORDS.matcher(tex).matches()
                && (LONG_WORD.matcher(tex).find()
                        || (square && tex.chars().noneMatch(Character::isLetter) && !standsAlone(start, close + 2)));
        return tex.isBlank() || plain ? null : new Found(close + 2, new Formula(tex, square), false);
    }

    private @Nullable Found betweenDollars(int start) {
        int first = find(start + 1, "$", "$", false);
        if (first < 0) {
            return null;
        }
        int close = pastInnerFormulas(start + 1, first);
        String tex = text.substring(start + 1, close);
        boolean command = TEX.matcher(tex).find();
        if (tex.isBlank()
                || tex.contains("://")
                || tex.contains("`")
                || (!command && BLOCK_START.matcher(tex).find())) {
            return null;
        }
        boolean hugged = tex.equals(tex.strip());
        boolean digitFollows = isDigit(charAt(close + 1));
        boolean formula = hugged
                ? (command
                                && !(digitFollows
                                        && isDigit(tex.charAt(0))
                                        && WORD.matcher(tex).find()))
                        || (!digitFollows && !isBetweenPrices(start, tex))
                : isSpacedFormula(start, close, tex, command);
        boolean certain = hugged && !digitFollows && isAlwaysTex(tex);
        return formula ? new Found(close + 1, new Formula(tex, false), certain) : null;
    }

    /** In content format 1, a formula is short and ends at the next dollar, and a line break may end its paragraph. */
    private static boolean isAlwaysTex(String tex) {
        return tex.length() <= LONGEST_IN_FORMAT_1 && !tex.contains("$") && !tex.contains("\n");
    }

    /** As in "5$/kg or 6$/kg", "$5 or 6$" and "Price ($) and tax ($)". */
    private boolean isBetweenPrices(int start, String tex) {
        return (isDigit(charAt(start - 1)) && isDigit(tex.charAt(tex.length() - 1)) && tex.length() > 1)
                || (tex.startsWith(")") && charAt(start - 1) == '(')
                || PRICE_AND_WORDS.matcher(tex).matches();
    }

    private boolean isSpacedFormula(int start, int close, String tex, boolean command) {
        boolean spacedOpen = Character.isWhitespace(tex.charAt(0));
        boolean spacedClose = Character.isWhitespace(tex.charAt(tex.length() - 1));
        char follower = charAt(close + 1);
        // Such a dollar opens the next formula, or a price.
        if (spacedClose && (Character.isLetterOrDigit(follower) || follower == '\\')) {
            return false;
        }
        boolean words = WORD.matcher(ARGUMENT.matcher(tex).replaceAll("")).find();
        if (command && !words) {
            return true;
        }
        boolean priced = (isDigit(signBefore(start)) && spacedOpen)
                || (isDigit(signAfter(close)) && isDigit(tex.strip().charAt(0)))
                || Character.isLetter(charAt(start - 1))
                || (!spacedOpen && isDigit(tex.charAt(0)));
        boolean equation = spacedOpen && spacedClose && (command || tex.contains("="));
        return !priced && (equation || (!words && tex.chars().anyMatch(Character::isLetterOrDigit)));
    }

    /** The closing dollar of a formula such as {@code $\text{if $x$}$}, where the first is still within braces. */
    private int pastInnerFormulas(int from, int first) {
        int close = first;
        for (int passed = 0; close >= 0 && passed <= MOST_INNER_DOLLARS; passed++) {
            String tex = ESCAPED_SIGN.matcher(text.substring(from, close)).replaceAll("");
            if (tex.chars().map(sign -> sign == '{' ? 1 : sign == '}' ? -1 : 0).sum() <= 0) {
                return passed % 2 == 0 ? close : first;
            }
            close = tex.contains("\\text") || tex.contains("box{") ? find(close + 1, "$", "$", false) : -1;
        }
        return first;
    }

    /** The next closer that is not escaped, or −1 if another opener or the paragraph's end comes first. */
    private int find(int from, String closer, String opener, boolean overBlankLines) {
        int at = from;
        while (at < text.length()) {
            if (text.startsWith(closer, at)) {
                return at;
            }
            boolean paragraphEnds = !overBlankLines
                    && text.charAt(at) == '\n'
                    && blankLine.region(at, text.length()).lookingAt();
            if (paragraphEnds || text.startsWith(opener, at)) {
                return -1;
            }
            at += text.charAt(at) == '\\' && charAt(at + 1) != '\n' ? 2 : 1;
        }
        return -1;
    }

    /** Whether this stretch has its lines to itself, apart from indents and the marks of a quotation. */
    private boolean standsAlone(int start, int end) {
        int before = start - 1;
        while (charAt(before) == ' ' || charAt(before) == '>') {
            before--;
        }
        return charAt(before) == '\n' && signAfter(end - 1) == '\n';
    }

    private char signBefore(int index) {
        return charAt(index - 1) == ' ' ? charAt(index - 2) : charAt(index - 1);
    }

    private char signAfter(int index) {
        int after = index + 1;
        while (charAt(after) == ' ') {
            after++;
        }
        return charAt(after);
    }

    /** The text is taken to lie between line breaks. */
    private char charAt(int index) {
        return index < 0 || index >= text.length() ? '\n' : text.charAt(index);
    }

    private static boolean isDigit(char sign) {
        return Character.isDigit(sign);
    }
}
