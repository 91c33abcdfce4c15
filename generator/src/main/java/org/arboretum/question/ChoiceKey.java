package org.arboretum.question;

import org.arboretum.message.QuestionMessages;

/**
 * The answer to a question that offers choices.
 *
 * @param right the id of the right choice, or empty for a prediction that has none
 */
public record ChoiceKey(String right) implements AnswerKey {
    /** Takes the id of the chosen one, or nothing. */
    public Verdict judge(String chosen) {
        if (chosen.isEmpty()) {
            return Verdict.unjudged(QuestionMessages.choose());
        }
        return Verdict.of(chosen.equals(right) ? Mark.RIGHT : Mark.WRONG);
    }
}
