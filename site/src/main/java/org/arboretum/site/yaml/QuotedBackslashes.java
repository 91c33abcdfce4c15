package org.arboretum.site.yaml;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds TeX within double quotes, where YAML reads the start of \times as a tab and of \neq as a line break. A true
 * escape, as in "one\ntwo", passes.
 */
final class QuotedBackslashes {
    /** Programs that write YAML fold a line with a backslash, and put one before a space that starts the next. */
    private static final String FOLD = "\\\\\\r?\\n[ \\t]*+(?:\\\\ )?";

    /** No formula ends in \_, which before a dollar is the no-break space of a price. */
    private static final Pattern PIECE =
            Pattern.compile(FOLD + "|\\\\\\\\[()\\[\\]$]?|\\\\([A-Za-z]++|_(?!\\$)| )|\\\\.|\\$++");

    /** Commands that are also a tab or a line break before an ordinary word, and so count only within a formula. */
    private static final Set<String> WITHIN_FORMULAS = words("ne nu ni not neg nmid nleq ngeq nless ngtr nsim ncong"
            + " natural notag nolimits nonumber nearrow nwarrow to top tan tanh tau tag tt tg tiny");

    private static final Pattern ANYWHERE = Pattern.compile(
            "[abefv].+|r[a-z].*|times|theta|therefore|tfrac|tbinom|tilde"
                    + "|triangle.*|thinspace|text.*|neq|nabla|notin|newline|newcommand|nparallel|nexists|nsu[bp]seteq"
                    + "|n(left|right|Left|Right)+arrow|Longrightarrow|Leftarrow|Leftrightarrow|Lambda|LaTeX|Phi|Psi|Pi");

    private QuotedBackslashes() {}

    /** The advice for the first command in this source, which has its quotes; null if it has none. */
    static @Nullable String advice(String source) {
        Matcher piece = PIECE.matcher(source);
        // Whoever doubles a backslash knows the rule, and may well start a line of a formula with "e" or "u".
        boolean knowing = source.contains("\\\\");
        boolean inFormula = false;
        while (piece.find()) {
            String name = piece.group(1);
            if (name == null) {
                inFormula = switch (piece.group()) {
                    case "$", "$$" -> !inFormula && source.indexOf('$', piece.end()) >= 0;
                    case "\\\\(", "\\\\[" -> true;
                    case "\\\\)", "\\\\]" -> false;
                    default -> inFormula;
                };
            } else if (ANYWHERE.matcher(name).matches() || (inFormula && isCommand(name, knowing, source, piece))) {
                return "Within double quotes, YAML takes the \\" + name.charAt(0) + " of " + Words.quote(piece.group())
                        + " for an invisible character. Put text that holds a backslash in 'single quotes', or under"
                        + " text: |.";
            }
        }
        return null;
    }

    private static boolean isCommand(String name, boolean knowing, String source, Matcher piece) {
        boolean startsDisplay = source.startsWith("$$", piece.start() - 2) && name.matches("n[eui]");
        boolean ambiguous = name.length() == 2 && name.charAt(0) == 'n' && knowing;
        return (WITHIN_FORMULAS.contains(name) && !startsDisplay && !ambiguous) || name.matches("[_ ]|[NLP].+");
    }

    private static Set<String> words(String list) {
        return Set.copyOf(Words.split(list, ' '));
    }
}
