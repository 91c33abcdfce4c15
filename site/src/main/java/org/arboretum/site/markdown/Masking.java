package org.arboretum.site.markdown;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.site.formula.Formula;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;

/** One pass over Markdown, before it is parsed, that masks its formulas and comments and passes over its code. */
final class Masking {
    private static final int GLANCE = 200;
    private static final String COMMENT = "<!--";
    private static final Pattern ADDRESS = Pattern.compile("]\\([^\\s()]*+\\)|<(https?|mailto):[^\\s<>]*+>");

    /** CommonMark allows no space in an address, but authors' file names and headings have them. */
    private static final Pattern SPACED_ADDRESS = Pattern.compile(
            "]\\((?=[^()\\n]{0,200}?(?:#|\\.[A-Za-z]\\w{1,4}\\)))([^\\s()<>\"$][^()<>\"$\\n]{0,200}+)(?<!['\\s])\\)");

    /** An entity must not spell a mask. */
    private static final Pattern MASK_ENTITY = Pattern.compile("(?i)&#(x0*+fdd[01]|0*+6497[67]);");

    private static final Pattern COMMAND_WITH_ARGUMENT = Pattern.compile("\\\\[A-Za-z]{2,20}+[{^]");
    private static final Pattern OPENER = Pattern.compile("[$`]|\\\\[(\\[]");
    private static final Pattern CODE_END = Pattern.compile("`++|\\n[ \\t>]*+(?:\\n|[-+*] |\\d++[.)] )");

    private final String text;
    private final Problems problems;
    private final FormulaSyntax formulas;
    private final MaskedText masked;

    /** For each length of a run of backticks, the place up to which it is known to have no partner. */
    private final Map<Integer, Integer> unpairedUntil = new HashMap<>();

    private SourceLine line = new SourceLine(0, "", "");
    private int at;
    private int columns;
    private boolean pipesDivide;
    private boolean underTag;
    private int warnedLine = -1;

    private Masking(String text, Origin start, Problems problems) {
        this.text = text;
        this.problems = problems;
        formulas = new FormulaSyntax(text);
        masked = new MaskedText(start);
    }

    static MaskedText of(String text, Origin start, Problems problems) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n').replace('\0', '\uFFFD');
        Masking masking = new Masking(MASK_ENTITY.matcher(lines).replaceAll("\uFFFD"), start, problems);
        while (masking.at < masking.text.length()) {
            masking.readLine();
        }
        return masking.masked;
    }

    private void readLine() {
        line = SourceLine.at(text, at);
        if (!line.fence().isEmpty()) {
            readFence();
            return;
        }
        followTable();
        underTag = line.body().startsWith("<") || (underTag && !line.isBlank());
        int comment = at + line.prefix().length();
        if (line.body().startsWith(COMMENT) && line.prefix().matches("[ >]*+") && !line.mayBeCode()) {
            int end = endOfComment(comment);
            SourceLine rest = SourceLine.at(text, end);
            if (rest.prefix().isBlank() && rest.body().isEmpty()) {
                masked.drop(take(rest.end() + 1));
                return;
            }
        }
        while (at < text.length() && text.charAt(at) != '\n') {
            readPiece();
        }
        keep(at + 1);
    }

    private void followTable() {
        if (line.isBlank()) {
            columns = 0;
        } else if (columns == 0) {
            SourceLine next = SourceLine.at(text, line.end() + 1);
            columns = next.isTableRule() ? next.cells() : 0;
        }
        // Only a row with cells to spare can have pipes that belong to its formulas.
        pipesDivide = columns > 0 && line.cells() <= columns;
    }

    private void readFence() {
        String fence = line.fence();
        SourceLine last = SourceLine.at(text, line.end() + 1);
        while (last.start() < text.length() && !last.closes(fence) && last.quotations() >= line.quotations()) {
            last = SourceLine.at(text, last.end() + 1);
        }
        if (!last.closes(fence)) {
            keep(last.start());
        } else if (line.body().substring(fence.length()).strip().equals("math")) {
            keep(at + line.prefix().length());
            mask(new FormulaSyntax.Found(
                    last.end(), new Formula(text.substring(line.end(), last.start()), true), false));
            keep(at + 1);
        } else {
            keep(last.end() + 1);
        }
    }

    private void readPiece() {
        char letter = text.charAt(at);
        if (letter == '$' || letter == '\\') {
            readFormula();
        } else if (letter == '`') {
            readCode();
        } else if (text.startsWith(COMMENT, at)) {
            String comment = take(endOfComment(at));
            if (line.mayBeCode()) {
                masked.mask(comment, null);
            } else {
                masked.drop(comment);
            }
        } else if (letter == ']' || letter == '<') {
            readAddress();
        } else {
            keep(at + 1);
        }
    }

    private int endOfComment(int start) {
        int close = text.indexOf("-->", start + 2);
        if (close < 0) {
            problems.warn(masked.here(), "This comment has no end, so it hides the rest of the text. End it with -->.");
        }
        return close < 0 ? text.length() : close + "-->".length();
    }

    private void readAddress() {
        Matcher address = ahead(ADDRESS);
        Matcher spaced = ahead(SPACED_ADDRESS);
        if (address.lookingAt() && !address.group().contains(COMMENT)) {
            keep(address.end());
        } else if (spaced.lookingAt()) {
            masked.keep("](" + spaced.group(1).replace(" ", "%20") + ")");
            at = spaced.end();
        } else {
            keep(at + 1);
        }
    }

    private void readCode() {
        Matcher run = ahead(CODE_END);
        int length = run.lookingAt() ? run.end() - at : 1;
        if (unpairedUntil.getOrDefault(length, 0) <= at) {
            int reached = text.length();
            while (reached == text.length() && run.find()) {
                if (text.charAt(run.start()) == '\n') {
                    reached = run.start();
                } else if (run.end() - run.start() == length) {
                    keep(run.end());
                    return;
                }
            }
            unpairedUntil.put(length, reached);
        }
        keep(at + length);
    }

    private void readFormula() {
        FormulaSyntax.Found found = formulas.at(at);
        if (found != null && staysInItsCell(found) && !cutsAComment(found)) {
            mask(found);
            return;
        }
        if (found == null && line.start() != warnedLine && !line.mayBeCode() && looksLikeAFormula()) {
            warnedLine = line.start();
            problems.warn(
                    masked.here(),
                    Words.quote(glance(at).strip()) + " is shown as typed. Write a formula as $x^2$, with no space"
                            + " inside the dollar signs; write \\$ for a dollar sign, and `backticks` around code.");
        }
        boolean pair = text.charAt(at) == '\\' ? !text.startsWith("\n", at + 1) : text.startsWith("$$", at);
        keep(at + (pair ? 2 : 1));
    }

    private boolean staysInItsCell(FormulaSyntax.Found found) {
        String tex = found.formula().tex();
        return columns == 0
                || !pipesDivide
                || !tex.replace("\\|", "").contains("|")
                || (FormulaSyntax.TEX.matcher(tex).find() && !tex.contains(" | "));
    }

    private static boolean cutsAComment(FormulaSyntax.Found found) {
        String tex = found.formula().tex();
        return tex.lastIndexOf(COMMENT) > tex.lastIndexOf("-->");
    }

    private boolean looksLikeAFormula() {
        if (line.body().equals("$$")) {
            return true;
        }
        if (text.charAt(at) == '$' || text.startsWith("\\(", at) || text.startsWith("\\[", at)) {
            String rest = glance(at + (text.startsWith("$$", at) ? 2 : 1));
            Matcher next = OPENER.matcher(rest);
            return FormulaSyntax.TEX
                            .matcher(next.find() ? rest.substring(0, next.start()) : rest)
                            .find()
                    || (text.charAt(at) == '$' && formulas.hasSpacedPartner(at));
        }
        return ahead(COMMAND_WITH_ARGUMENT).lookingAt();
    }

    private void mask(FormulaSyntax.Found found) {
        Origin origin = masked.here();
        String typed = take(found.end());
        String tex = withoutMarkdown(found.formula().tex());
        // In a table, Markdown writes a plain | with a backslash.
        Formula formula = new Formula(
                pipesDivide ? tex.replace("\\|", "|") : tex, found.formula().display());
        // Content format 1 allows plain text in a block of HTML, and across the edge of a cell.
        boolean certain = found.certain() && !underTag && !(columns > 0 && tex.contains("|"));
        masked.mask(typed, new WrittenFormula(origin, formula, withoutMarkdown(typed), certain));
    }

    /** Removes comments, and the marks with which each further line stays in its quotation. */
    private String withoutMarkdown(String source) {
        String bare = Markdown.withoutComments(source);
        return line.quotations() == 0 ? bare : bare.replaceAll("\\n(?:[ \\t]*+>){0," + line.quotations() + "}+", "\n");
    }

    /** The rest of a line, or its start if it is long. */
    private String glance(int from) {
        return text.substring(Math.min(from, text.length()), Math.min(text.length(), from + GLANCE))
                .split("\n", 2)[0];
    }

    private Matcher ahead(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    private void keep(int end) {
        masked.keep(take(end));
    }

    private String take(int end) {
        int start = Math.min(at, text.length());
        at = Math.min(end, text.length());
        return text.substring(start, at);
    }
}
