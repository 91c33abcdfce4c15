package org.arboretum.site.markdown;

import java.util.regex.Pattern;
import org.arboretum.BadInputException;

/** Refuses the two kinds of text on which the parser's work grows faster than their length. */
final class ParserLimits {
    /** Each link makes it look at every bracket of the paragraph that is still open. */
    private static final int MOST_BRACKETS = 2_000;

    /** A bracket stays open unless its partner follows, with nothing between them that could hide the partner. */
    private static final Pattern OPEN_BRACKET = Pattern.compile("\\[(?![^\\[\\]`\\\\<|]*+])");

    /** It fills each short row of a table up with empty cells. */
    private static final int MOST_CELLS = 100_000;

    private ParserLimits() {}

    static void require(String text) {
        long brackets = 0;
        long cells = 0;
        int columns = 0;
        for (SourceLine line = SourceLine.at(text, 0);
                line.start() < text.length();
                line = SourceLine.at(text, line.end() + 1)) {
            if (line.isBlank()) {
                brackets = 0;
                columns = 0;
            } else if (line.isTableRule()) {
                columns = Math.max(columns, line.cells());
            }
            brackets += OPEN_BRACKET.matcher(line.body()).results().count();
            cells += columns;
            if (brackets > MOST_BRACKETS) {
                throw new BadInputException("This text passes the limit of " + MOST_BRACKETS
                        + " open brackets without a blank line. Split it into paragraphs.");
            }
            if (cells > MOST_CELLS) {
                throw new BadInputException(
                        "This text's tables pass the limit of " + MOST_CELLS + " cells. Split them.");
            }
        }
    }
}
