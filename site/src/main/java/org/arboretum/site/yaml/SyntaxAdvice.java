package org.arboretum.site.yaml;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.text.Words;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Says what to do about a file that is not YAML. The parser's own words seldom tell an author. */
final class SyntaxAdvice {
    private static final Pattern TAB_INDENT = Pattern.compile("^[ -]*\\t");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n\\x85]]");

    static final String HARD_SPACE =
            "This line has a no-break space, as pasted text often does, where YAML needs a plain one. Type it again.";
    private static final Pattern PASTED_SPACE = Pattern.compile("^[ -]*(\\w+:)?\\u00a0");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|'[^']*+'");
    private static final Pattern GLUED_COMMENT = Pattern.compile(" #[^\\s#]");

    private SyntaxAdvice() {}

    static void report(String name, String text, MarkedYamlEngineException failure, Problems problems) {
        List<String> lines = Words.split(text, '\n');
        for (int i = 0; i < lines.size(); i++) {
            boolean fence = lines.get(i).startsWith("```");
            if (fence || PASTED_SPACE.matcher(lines.get(i)).find()) {
                problems.error(
                        new Origin(name, i + 1),
                        fence ? "This ``` is Markdown, and no part of YAML. Delete the line." : HARD_SPACE);
                return;
            }
        }
        String problem = String.valueOf(failure.getProblem());
        String context = String.valueOf(failure.getContext());
        boolean unclosed = context.contains("flow") || context.contains("quoted") || context.contains("simple key");
        Optional<Mark> mark =
                unclosed ? failure.getContextMark().or(failure::getProblemMark) : failure.getProblemMark();
        int index = Math.min(lines.size() - 1, mark.map(Mark::getLine).orElse(0));
        int opened = context.contains("flow") ? lineWithHiddenBracket(lines, index) : -1;
        if (opened >= 0) {
            problems.error(
                    new Origin(name, opened + 1),
                    "A # starts a comment, which hides the rest of this line. Put the value in quotes, as in \"#ffffff\".");
            return;
        }
        String advice = TAB_INDENT.matcher(lines.get(index)).find() || problem.contains("TAB")
                ? "This line has a tab where YAML allows only spaces. Replace the tab with spaces."
                : "This is not valid YAML: " + problem + ". " + suggestedFix(problem, context);
        problems.error(new Origin(name, index + 1), advice);
    }

    /** The parser gives no line for a character that it refuses. */
    static void reportStrayCharacter(Origin reached, String text, String reason, Problems problems) {
        Matcher control = CONTROL.matcher(text);
        if (control.find()) {
            int line = Words.split(text.substring(0, control.start()), '\n').size();
            problems.error(
                    new Origin(reached.file(), line),
                    "This line holds the invisible control character 0x" + Words.hexByte(text.charAt(control.start()))
                            + ". Delete it.");
        } else {
            problems.error(
                    reached,
                    "This cannot be read as YAML: " + reason.lines().findFirst().orElse("")
                            + ". Write each entry as key: value, and put unusual text in quotes.");
        }
    }

    /** The index of the line, at the parser's mark or just before it, that is like {@code {a: #fff}}; or −1. */
    private static int lineWithHiddenBracket(List<String> lines, int marked) {
        int before = Math.max(0, marked - 1);
        while (before > 0 && lines.get(before).isBlank()) {
            before--;
        }
        return hidesBracket(lines.get(before)) ? before : hidesBracket(lines.get(marked)) ? marked : -1;
    }

    private static boolean hidesBracket(String line) {
        String bare = QUOTED.matcher(line).replaceAll("");
        Matcher comment = GLUED_COMMENT.matcher(bare);
        return comment.find() && unclosedIn(bare.substring(0, comment.start())) > 0 && unclosedIn(bare) == 0;
    }

    private static int unclosedIn(String text) {
        return text.chars()
                .map(letter -> letter == '[' || letter == '{' ? 1 : letter == ']' || letter == '}' ? -1 : 0)
                .sum();
    }

    private static String suggestedFix(String problem, String context) {
        if (problem.contains("escape")) {
            return "Put text that holds a backslash in 'single quotes'.";
        }
        if (context.contains("quoted")) {
            return "Close the quotation mark that opens here.";
        }
        if (context.contains("flow")) {
            return "Close each [ and {, and put text that holds : , # or ? in quotes.";
        }
        if (problem.contains("mapping values")) {
            return "Put text that holds \": \" in quotes, and line up keys that belong together.";
        }
        if (context.contains("simple key")) {
            return "Write key: value, with a space after the colon.";
        }
        return "Line up keys that belong together, and put text that starts with a sign in quotes.";
    }
}
