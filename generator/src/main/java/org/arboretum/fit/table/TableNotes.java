package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.arboretum.fit.LineList;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;

/** Gathers what was left out of a table or assumed about it, with one sentence for all the lines of a kind. */
final class TableNotes {
    /** What can befall a line. */
    enum Kind {
        TEXT(FitMessages::noteText),
        REPEATED_HEADER(FitMessages::noteRepeatedHeader),
        JOINED(FitMessages::noteJoined),
        SUMMARY(FitMessages::noteSummaries),
        UNMEASURED(FitMessages::noteUnmeasured),
        ABSENT_CHILD(FitMessages::noteAbsentChild),
        EXTRA_CHILD(FitMessages::noteExtraChild),
        CONVERTED(FitMessages::noteConverted),
        ORPHAN(FitMessages::noteOrphan),
        OWN_PARENT(FitMessages::noteOwnParent),
        NEW_TREE(FitMessages::noteNewTree),
        IN_NO_FORK(FitMessages::noteInNoFork);

        // Method references hold no state.
        @SuppressWarnings("ImmutableEnumChecker")
        private final IntFunction<Message> sentence;

        Kind(IntFunction<Message> sentence) {
            this.sentence = sentence;
        }
    }

    private final List<Message> general = new ArrayList<>();
    private final Map<Kind, List<Integer>> lines = new LinkedHashMap<>();

    void add(Kind kind, int line) {
        lines.computeIfAbsent(kind, unused -> new ArrayList<>()).add(line);
    }

    /** Tables that are pasted together would say the same thing many times. */
    void addOnce(Message note) {
        if (!general.contains(note)) {
            general.add(note);
        }
    }

    void addLinesOf(TableNotes other) {
        other.lines.forEach((kind, numbers) -> numbers.forEach(line -> add(kind, line)));
    }

    int count(Kind kind) {
        return lines.getOrDefault(kind, List.of()).size();
    }

    List<Message> sentences() {
        List<Message> sentences = new ArrayList<>(general);
        for (Map.Entry<Kind, List<Integer>> entry : lines.entrySet()) {
            List<Integer> sorted = new ArrayList<>(entry.getValue());
            Collections.sort(sorted);
            sentences.add(Message.sentences(entry.getKey().sentence.apply(sorted.size()), LineList.see(sorted)));
        }
        return sentences;
    }
}
