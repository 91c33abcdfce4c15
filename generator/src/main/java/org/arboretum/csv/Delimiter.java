package org.arboretum.csv;

import java.util.List;

/** Finds what separates a table's cells, by splitting its first rows at each candidate. */
public final class Delimiter {
    /** The delimiter of a single column. */
    public static final char NONE = '\n';

    private static final int SAMPLED_ROWS = 200;

    /** Ties go to the earlier, since commas and spaces may be inside numbers. */
    private static final String CANDIDATES = NONE + "\t;|, ";

    /** What a reader expects of its table. */
    public interface Evidence {
        /** From 0 up: how much these rows look as expected. */
        int score(char delimiter, List<DelimitedRow> rows);

        /** Whether the comma, which gave these rows, beats a rival with the same score. */
        boolean commaWinsTie(char rival, List<DelimitedRow> rows);
    }

    private Delimiter() {}

    /** The likeliest delimiter of a text whose lines each end in a line feed alone. */
    public static char sniff(String text, Evidence evidence) {
        char best = NONE;
        int most = -1;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char candidate = CANDIDATES.charAt(i);
            List<DelimitedRow> rows =
                    text.indexOf(candidate) < 0 ? List.of() : DelimitedRow.split(text, candidate, SAMPLED_ROWS);
            int score = evidence.score(candidate, rows);
            // Spaces also cut numbers out of dates and notes, so they must do far better.
            if (score > (candidate == ' ' ? 4 * most : most)
                    || (score == most && candidate == ',' && evidence.commaWinsTie(best, rows))) {
                most = score;
                best = candidate;
            }
        }
        return best;
    }
}
