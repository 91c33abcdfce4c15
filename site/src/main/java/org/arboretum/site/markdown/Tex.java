package org.arboretum.site.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.BadInputException;
import org.arboretum.text.Spelling;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** Translates the TeX of a first-year course into MathML, by recursive descent. */
final class Tex {
    private static final int DEEPEST = 30;
    private static final String THIN_SPACE = "<mspace width=\"0.17em\"></mspace>";
    private static final Pattern NUMBER = Pattern.compile("\\d+((\\.|\\{,})\\d+)*");
    private static final List<String> STRUCTURES =
            List.of("frac", "tfrac", "sqrt", "text", "mathrm", "operatorname", "bar", "hat", "left");

    private final String source;
    private int at;
    private int depth;

    private Tex(String source) {
        this.source = source.replace("^\\circ", "°").replace("^{\\circ}", "°");
    }

    /** @throws BadInputException for an unknown command or an unmatched brace */
    static String toMathMl(String tex, boolean display) {
        // A formula on a line of its own may scroll, and Safari's keyboard reaches only what has a tabindex.
        return (display ? "<math display=\"block\" tabindex=\"0\">" : "<math>") + new Tex(tex).row("") + "</math>";
    }

    /** Reads up to and past {@code end}, or to the end of the source where that is empty. */
    private String row(String end) {
        StringBuilder row = new StringBuilder();
        while (end.isEmpty() ? hasMore() : !take(end)) {
            if (!hasMore()) {
                throw refusal("lacks a closing " + end + ". Add it");
            }
            row.append(term(row.length() == 0));
        }
        return element("mrow", row.toString());
    }

    private String term(boolean first) {
        String function = functionName();
        String base = function == null ? atom(true) : element("mi", function);
        String below = take("_") ? atom(false) : "";
        String above = take("^") ? atom(false) : "";
        below = below.isEmpty() && take("_") ? atom(false) : below;
        boolean limits = base.equals("<mo>∑</mo>") || base.equals("<mo>∏</mo>");
        String scripts =
                (below.isEmpty() ? "" : limits ? "under" : "sub") + (above.isEmpty() ? "" : limits ? "over" : "sup");
        String term = scripts.isEmpty() ? base : element("m" + scripts, base + below + above);
        if (function == null) {
            return term;
        }
        return (first ? "" : THIN_SPACE) + term + (hasMore() && source.charAt(at) == '(' ? "" : THIN_SPACE);
    }

    private @Nullable String functionName() {
        int start = at;
        String name = take("\\") ? commandName() : "";
        if (name.equals("operatorname")) {
            return literal();
        }
        if (TexSymbols.FUNCTIONS.contains(name)) {
            return name;
        }
        at = start;
        return null;
    }

    /** @param wholeNumber false for an argument, which takes one digit as TeX does: \frac12 is a half */
    private String atom(boolean wholeNumber) {
        if (!hasMore() || "}^_".indexOf(source.charAt(at)) >= 0) {
            throw refusal("has a }, ^, _ or command with nothing to act on. Complete it");
        }
        if (++depth > DEEPEST) {
            throw refusal("is nested deeper than the limit of " + DEEPEST + ". Split it");
        }
        String atom = take("{") ? row("}") : take("\\") ? command(commandName()) : sign(wholeNumber);
        depth--;
        return atom;
    }

    private String sign(boolean wholeNumber) {
        Matcher number = NUMBER.matcher(source).region(at, source.length());
        if (number.lookingAt()) {
            int start = at;
            at = wholeNumber ? number.end() : at + 1;
            return element("mn", source.substring(start, at).replace("{,}", ","));
        }
        int letter = source.codePointAt(at);
        at += Character.charCount(letter);
        String text = Words.escapeMarkup(Character.toString(letter));
        return switch (letter) {
            case '(', ')', '[', ']', '|' -> TexSymbols.fence(text);
            case '-' -> "<mo>−</mo>";
            case '\'' -> "<mo>′</mo>";
            case '/', '°', '.' -> "<mi mathvariant=\"normal\">" + text + "</mi>";
            default -> element(Character.isLetter(letter) ? "mi" : "mo", text);
        };
    }

    private String command(String name) {
        String symbol = TexSymbols.MARKUP.get(name);
        if (symbol != null) {
            return symbol;
        }
        return switch (name) {
            case "frac", "dfrac" -> element("mfrac", atom(false) + atom(false));
            case "tfrac" -> "<mfrac displaystyle=\"false\">" + atom(false) + atom(false) + "</mfrac>";
            case "sqrt" -> root();
            case "text" -> element("mtext", literal().replace(' ', '\u00a0'));
            case "mathrm" -> "<mi mathvariant=\"normal\">" + literal() + "</mi>";
            case "bar", "overline" -> "<mover accent=\"true\">" + atom(false) + "<mo>‾</mo></mover>";
            case "hat" -> "<mover accent=\"true\">" + atom(false) + "<mo>^</mo></mover>";
            case "left" -> element("mrow", growingFence() + row("\\right") + growingFence());
            default -> {
                if (TexSymbols.FUNCTIONS.contains(name)) {
                    yield element("mi", name);
                }
                throw unknown(name);
            }
        };
    }

    private String root() {
        if (!take("[")) {
            return element("msqrt", atom(false));
        }
        String index = row("]");
        return element("mroot", atom(false) + index);
    }

    private String growingFence() {
        return take(".") ? "" : atom(false).replace(" stretchy=\"false\"", "");
    }

    private String literal() {
        int end = take("{") ? source.indexOf('}', at) : -1;
        if (end < 0) {
            throw refusal("has a command whose words are not in braces. Write it as \\text{words}");
        }
        String text = source.substring(at, end);
        at = end + 1;
        return Words.escapeMarkup(text);
    }

    /** A run of letters, or one other character. */
    private String commandName() {
        int start = at;
        while (isLetterAt(at)) {
            at++;
        }
        at = Math.min(source.length(), Math.max(at, start + 1));
        return source.substring(start, at);
    }

    private boolean take(String text) {
        // \right must not swallow the start of \rightarrow.
        boolean found =
                hasMore() && source.startsWith(text, at) && !(text.length() > 1 && isLetterAt(at + text.length()));
        at += found ? text.length() : 0;
        return found;
    }

    private boolean isLetterAt(int index) {
        return index < source.length() && source.charAt(index) < 128 && Character.isLetter(source.charAt(index));
    }

    private boolean hasMore() {
        while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
            at++;
        }
        return at < source.length();
    }

    private BadInputException unknown(String name) {
        List<String> known = new ArrayList<>(STRUCTURES);
        known.addAll(TexSymbols.FUNCTIONS);
        known.addAll(TexSymbols.MARKUP.keySet());
        String nearest = Spelling.nearest(name, known);
        return refusal("has the unknown command " + Words.quote("\\" + name) + ". "
                + (nearest == null ? "Type the sign itself" : "Try \\" + nearest + ", or type the sign itself"));
    }

    private BadInputException refusal(String fault) {
        return new BadInputException(
                "The formula " + Words.quote(source.strip()) + " " + fault + ", or write \\$ for a dollar sign.");
    }

    private static String element(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
