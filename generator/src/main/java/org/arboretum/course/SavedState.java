package org.arboretum.course;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arboretum.question.Mark;
import org.arboretum.text.Decimals;
import org.arboretum.text.PercentCoding;
import org.arboretum.text.Words;
import org.arboretum.tree.PathHash;

/**
 * A student's work, as cmi.suspend_data holds it. Everything is kept under an id that comes from its content, so an
 * edited lesson finds only what still applies.
 *
 * @param best the highest percentage so far
 * @param answers under their questions' ids
 * @param trees the changes to each live tree, under its id
 */
public record SavedState(int best, Map<String, Answer> answers, Map<String, String> trees) {
    /** SCORM 1.2 promises room for this many characters. */
    public static final int LONGEST = 4096;

    public static final int ID_LENGTH = 8;

    /** So many marks always fit. */
    public static final int MOST_QUESTIONS = 400;

    private static final String VERSION = "A";

    /** An entry is a sign, an id and a text. The sign of an answer is the first letter of its mark. */
    private static final char TREE_SIGN = 't';

    /**
     * One question's state.
     *
     * @param text what was typed, or the id of what was chosen
     */
    public record Answer(Mark mark, String text) {}

    /** Passes over whatever it cannot read. */
    public static SavedState parse(String text) {
        List<String> entries = Words.split(text, '|');
        Map<String, Answer> answers = new LinkedHashMap<>();
        Map<String, String> trees = new LinkedHashMap<>();
        double best = text.startsWith(VERSION) ? Decimals.parse(entries.get(0).substring(1)) : Double.NaN;
        if (!(best >= 0 && best <= 100)) {
            return new SavedState(0, answers, trees);
        }
        for (String entry : entries.subList(1, entries.size())) {
            if (entry.length() > ID_LENGTH) {
                String id = entry.substring(1, 1 + ID_LENGTH);
                String rest = entry.substring(1 + ID_LENGTH);
                for (Mark mark : Mark.values()) {
                    if (entry.charAt(0) == mark.word().charAt(0)) {
                        answers.put(id, new Answer(mark, Objects.requireNonNullElse(PercentCoding.decode(rest), "")));
                    }
                }
                if (entry.charAt(0) == TREE_SIGN) {
                    trees.put(id, rest);
                }
            }
        }
        return new SavedState((int) best, answers, trees);
    }

    /** In ASCII, and within the limit. The marks come first, then the answers' texts, then the trees, each shortest first. */
    public String text() {
        List<String> entries = new ArrayList<>(List.of(VERSION + best));
        List<String> texts = new ArrayList<>(List.of(""));
        for (Map.Entry<String, Answer> entry : answers.entrySet()) {
            Answer answer = entry.getValue();
            if (answer.mark != Mark.OPEN || !answer.text.isEmpty()) {
                entries.add(answer.mark.word().charAt(0) + entry.getKey());
                texts.add(PercentCoding.encode(answer.text));
            }
        }
        int room = LONGEST - String.join("|", entries).length();
        for (int index : shortestFirst(texts)) {
            if (texts.get(index).length() <= room) {
                room -= texts.get(index).length();
                entries.set(index, entries.get(index) + texts.get(index));
            }
        }
        List<String> changed = new ArrayList<>();
        for (Map.Entry<String, String> tree : trees.entrySet()) {
            if (!tree.getValue().isEmpty()) {
                changed.add(TREE_SIGN + tree.getKey() + tree.getValue());
            }
        }
        for (int index : shortestFirst(changed)) {
            room -= changed.get(index).length() + 1;
            if (room >= 0) {
                entries.add(changed.get(index));
            }
        }
        return String.join("|", entries);
    }

    /** An id for anything that this text tells from others of its page. */
    public static String idOf(String text) {
        int hash = PathHash.root(0);
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            hash = PathHash.child(hash, letter);
        }
        return Words.hexByte(hash >> 24) + Words.hexByte(hash >> 16) + Words.hexByte(hash >> 8) + Words.hexByte(hash);
    }

    private static List<Integer> shortestFirst(List<String> texts) {
        List<Integer> order = new ArrayList<>();
        for (int index = 0; index < texts.size(); index++) {
            order.add(index);
        }
        order.sort((one, other) -> texts.get(one).length() - texts.get(other).length());
        return order;
    }
}
