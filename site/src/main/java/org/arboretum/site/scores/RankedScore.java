package org.arboretum.site.scores;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;

/**
 * A parameter set's score and its place in the file, as pages print them.
 *
 * @param remarks its cells in the file's own columns
 * @param rank from 1; equal scores share one
 * @param places the decimal places of every score in its file
 */
public record RankedScore(Tree tree, Score score, List<String> remarks, int rank, int among, int places) {
    /** As in the paper's tables. */
    private static final int PLACES = 4;

    private static final int MOST_PLACES = 8;

    /** One of the likeliest classes. */
    public record Guess(String label, Message probability, String bar) {}

    static List<RankedScore> of(ScoreTable table) {
        List<RankedScore> standings = new ArrayList<>();
        int places = Math.max(PLACES, placesFor(table.rows().get(0).score().value()));
        for (ScoreTable.Row row : table.rows()) {
            RankedScore last = standings.isEmpty() ? null : standings.get(standings.size() - 1);
            int rank = last != null && last.score.value() == row.score().value() ? last.rank : standings.size() + 1;
            standings.add(new RankedScore(
                    row.tree(), row.score(), row.remarks(), rank, table.rows().size(), places));
        }
        return standings;
    }

    public Message value() {
        return printed(score.value(), places);
    }

    /** Empty where it is not known. */
    public Message deviation() {
        return score.deviation() == null ? Message.EMPTY : printed(score.deviation(), places);
    }

    /** The length of its bar. */
    public String bar() {
        return percentage(score.value());
    }

    public List<Guess> guesses() {
        return score.likeliest().stream()
                .map(guess -> new Guess(
                        guess.label().replace('_', ' '),
                        printed(guess.probability(), PLACES),
                        percentage(guess.probability())))
                .toList();
    }

    /** A probability too small for these places is not shown as none. */
    static Message printed(double probability, int places) {
        return probability > 0 && probability < Math.pow(10, -places)
                ? Message.numeral(Decimals.significant(probability, 2))
                : fixed(probability, places);
    }

    /** The decimal places that give the highest score three digits. */
    static int placesFor(double highest) {
        return highest == 0 ? 0 : Math.min(MOST_PLACES, 2 - (int) Math.floor(Math.log10(highest)));
    }

    /** Keeps trailing zeros, so that a column lines up. */
    static Message fixed(double value, int places) {
        return Message.numeral(String.format(Locale.ROOT, "%." + places + "f", value));
    }

    private static String percentage(double share) {
        return Decimals.fixed(100 * share, 1) + "%";
    }
}
