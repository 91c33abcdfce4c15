package org.arboretum.site.yaml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * Replaces, one character for another, what YAML allows and SnakeYAML refuses: a tab where it only separates, and a dot
 * or a slash in an anchor's name. Values stay as they are, and so does a tab in an indent, which is a mistake.
 */
final class ScannerInput {
    private static final Pattern ANCHOR_OR_ALIAS = Pattern.compile("(?<![^\\s\\[{,])[&*][^\\s,\\[\\]{}]++");
    private static final Pattern REFUSED_ANCHOR = Pattern.compile("(?<![^\\s\\[{,])&[^\\s,\\[\\]{}./]*+[./]");

    private final int[] original;
    private final int[] adapted;

    private ScannerInput(String text) {
        original = text.codePoints().toArray();
        adapted = ANCHOR_OR_ALIAS
                .matcher(text.replace('\t', ' '))
                .replaceAll(name ->
                        Matcher.quoteReplacement(name.group().replace('.', '․').replace('/', '∕')))
                .codePoints()
                .toArray();
    }

    static String of(String text) {
        return text.indexOf('\t') < 0 && !REFUSED_ANCHOR.matcher(text).find() ? text : new ScannerInput(text).adapt();
    }

    private String adapt() {
        String trial = new String(adapted, 0, adapted.length);
        LoadSettings settings = EventParser.settingsFor(trial);
        ScannerImpl scanner = new ScannerImpl(settings, new StreamReader(settings, trial));
        int brackets = 0;
        int reached = 0;
        try {
            while (scanner.hasNext()) {
                Token token = scanner.next();
                int start = token.getStartMark().map(Mark::getIndex).orElse(0);
                int end = token.getEndMark().map(Mark::getIndex).orElse(0);
                if (brackets == 0 && isEntry(token)) {
                    restoreIndent(start);
                }
                if (token instanceof ScalarToken) {
                    restoreValue(start, end);
                }
                brackets += switch (token.getTokenId()) {
                    case FlowMappingStart, FlowSequenceStart -> 1;
                    case FlowMappingEnd, FlowSequenceEnd -> -1;
                    default -> 0;
                };
                reached = Math.max(reached, end);
            }
        } catch (YamlEngineException reportedByTheParser) {
            for (int at = reached; at < original.length; at++) {
                if (original[at] == '\n') {
                    restoreIndent(endOfIndent(at + 1));
                }
            }
        }
        return new String(adapted, 0, adapted.length);
    }

    private static boolean isEntry(Token token) {
        return token.getTokenId() == Token.ID.Key || token.getTokenId() == Token.ID.BlockEntry;
    }

    /** Restores the blanks before this place, if they start its line. */
    private void restoreIndent(int place) {
        int start = place;
        while (start > 0 && isBlank(start - 1)) {
            start--;
        }
        boolean hasContent = place < original.length && original[place] != '\n' && original[place] != '#';
        if (hasContent && (start == 0 || original[start - 1] == '\n')) {
            System.arraycopy(original, start, adapted, start, place - start);
        }
    }

    /** A block keeps every tab of its lines. In other values, those at either end of a line are not part of it. */
    private void restoreValue(int start, int end) {
        boolean block = original[start] == '|' || original[start] == '>';
        int line = start;
        while (line < end) {
            int lineEnd = line;
            while (lineEnd < end && original[lineEnd] != '\n') {
                lineEnd++;
            }
            int content = Math.min(lineEnd, endOfIndent(line));
            boolean header = block && line == start;
            if (content < lineEnd && !header) {
                // A line that starts with a tab is not indented at all.
                int from = block || original[line] == '\t' ? line : content;
                System.arraycopy(original, from, adapted, from, lineEnd - from);
            }
            line = lineEnd + 1;
        }
    }

    private int endOfIndent(int lineStart) {
        int at = lineStart;
        while (at < original.length && isBlank(at)) {
            at++;
        }
        return at;
    }

    private boolean isBlank(int at) {
        return original[at] == ' ' || original[at] == '\t';
    }
}
