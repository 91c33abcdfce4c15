package org.arboretum.site.formula;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Respells what content format 1 allows and TeX does not: a bare # or &amp;, any sign within \text, a command as an
 * argument without braces, a prime or a degree sign beside an exponent, and any sign after \left.
 */
final class LooseTex {
    private static final int DEEPEST = 40;
    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[A-Za-z]+|\\\\?.");
    private static final Pattern DELIMITER =
            Pattern.compile("[()\\[\\]|./<>]|\\\\([{}|]|[lr](floor|ceil|angle|brace|brack)|[lr]?[vV]ert)");
    private static final Map<String, Integer> ARGUMENTS =
            Map.of("^", 1, "_", 1, "\\frac", 2, "\\dfrac", 2, "\\tfrac", 2, "\\bar", 1, "\\overline", 1, "\\hat", 1);
    private static final Set<String> WORDS = Set.of("\\text", "\\mathrm", "\\operatorname");

    /** With these, a # or an &amp; has its meaning in TeX, and the author has made some other mistake. */
    private static final Set<String> BEYOND_FORMAT_1 = Set.of("\\\\", "\\begin", "\\def", "\\newcommand");

    private final String source;
    private final boolean wordsAsTyped;
    private int at;
    private int depth;
    private boolean sound = true;

    private LooseTex(String tex, boolean wordsAsTyped) {
        source = tex.replace("^\\circ", "°").replace("^{\\circ}", "°").replaceAll("[\\p{Cc}\\p{Co}\\p{Z}]", " ");
        this.wordsAsTyped = wordsAsTyped;
    }

    /** The spellings to try, with the closest to TeX first. */
    static List<String> respellings(String tex) {
        return Stream.of(new LooseTex(tex, false), new LooseTex(tex, true))
                .flatMap(reader -> {
                    String respelled = reader.row("");
                    return reader.sound ? Stream.of(respelled) : Stream.empty();
                })
                .distinct()
                .toList();
    }

    /** Reads up to and past {@code end}, which is empty for the end of the source. */
    private String row(String end) {
        StringBuilder row = new StringBuilder();
        for (String token = next(); sound && !token.equals(end); token = next()) {
            row.append(item(token));
        }
        return row.toString();
    }

    private String item(String token) {
        sound &= !token.isEmpty() && !token.equals("}") && !BEYOND_FORMAT_1.contains(token) && depth < DEEPEST;
        if (!sound) {
            return "";
        }
        depth++;
        String item = switch (token) {
            case "{" -> "{" + row("}") + "}";
            case "#", "&" -> "\\" + token;
            case "'" -> "{'}";
            case "~" -> "{~}";
            case "\\sqrt" -> "\\sqrt" + (take("[") ? "[{" + row("]") + "}]" : "") + argument();
            case "\\left" -> "\\left" + delimiter() + row("\\right") + "\\right" + delimiter();
            default -> WORDS.contains(token) ? words(token) : command(token);
        };
        depth--;
        return item;
    }

    private String command(String token) {
        StringBuilder command = new StringBuilder(token);
        int arguments = ARGUMENTS.getOrDefault(token, 0);
        for (int i = 0; i < arguments; i++) {
            command.append(argument());
        }
        if (token.matches("\\p{M}")) {
            return "\\char" + token.codePointAt(0) + " ";
        }
        return command + (arguments == 0 && token.matches("\\\\[A-Za-z]+") ? " " : "");
    }

    private String argument() {
        String token = next();
        return token.equals("{") ? item(token) : "{" + item(token) + "}";
    }

    private String delimiter() {
        String token = next();
        return DELIMITER.matcher(token).matches() ? token + " " : ".{" + item(token) + "}";
    }

    private String words(String command) {
        int end = take("{") ? source.indexOf('}', at) : -1;
        if (end < 0) {
            sound = false;
            return "";
        }
        String words = source.substring(at, end);
        at = end + 1;
        if (!wordsAsTyped && !command.equals("\\text")) {
            return command + "{" + words + "}";
        }
        String special = wordsAsTyped ? "\\\\(?!%)|[_^&#{\\p{M}]" : "(?<!\\\\)[_^&#]";
        return "\\text{" + Pattern.compile(special).matcher(words).replaceAll(sign -> escaped(sign.group())) + "}";
    }

    private static String escaped(String sign) {
        return Matcher.quoteReplacement("_&#{".contains(sign) ? "\\" + sign : "{\\char" + sign.codePointAt(0) + "}");
    }

    private boolean take(String wanted) {
        int start = at;
        boolean found = next().equals(wanted);
        at = found ? at : start;
        return found;
    }

    /** A command or one character; empty at the end. */
    private String next() {
        while (at < source.length() && source.charAt(at) == ' ') {
            at++;
        }
        Matcher token = TOKEN.matcher(source).region(at, source.length());
        if (!token.lookingAt()) {
            return "";
        }
        at = token.end();
        return token.group();
    }
}
