package org.arboretum.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arboretum.message.QuestionMessages;
import org.arboretum.text.PercentCoding;
import org.arboretum.text.Words;

/** Values that a live tree must have, all at once. */
public record Goal(List<Target> targets) implements AnswerKey {
    /** Reads what {@link #text} wrote. */
    public static Goal parse(String text) {
        List<Target> targets = new ArrayList<>();
        for (String target : Words.split(text, '&')) {
            List<String> parts = new ArrayList<>();
            for (String part : Words.split(target, ';')) {
                parts.add(Objects.requireNonNull(PercentCoding.decode(part)));
            }
            targets.add(new Target(parts.get(0), parts.get(1), Tolerance.parse(parts.get(2))));
        }
        return new Goal(targets);
    }

    /** For a page's attribute. */
    public String text() {
        List<String> parts = new ArrayList<>();
        for (Target target : targets) {
            parts.add(PercentCoding.encode(target.name()) + ";" + PercentCoding.encode(target.wanted()) + ";"
                    + PercentCoding.encode(target.within().text()));
        }
        return String.join("&", parts);
    }

    /** Whether the tree must be grown before it can be judged. A sweep's frame has values that its text does not show. */
    public boolean needsFigures(TreeText tree) {
        if (Objects.requireNonNullElse(tree.value("play"), "").contains("..")) {
            return true;
        }
        for (Target target : targets) {
            if (Reading.of(target.name(), tree, Map.of()) == null) {
                return true;
            }
        }
        return false;
    }

    /** Takes the figures of this very tree, as JSON under their keys. */
    public Verdict judge(TreeText tree, Map<String, String> figures) {
        for (Target target : targets) {
            Reading reading = Reading.of(target.name(), tree, figures);
            if (reading == null && tree.value(target.name()) != null) {
                return Verdict.unjudged(QuestionMessages.onAuto(target.name()));
            }
            if (reading == null || target.miss(reading) != 0) {
                return new Verdict(Mark.WRONG, QuestionMessages.notReached());
            }
        }
        return Verdict.of(Mark.RIGHT);
    }
}
