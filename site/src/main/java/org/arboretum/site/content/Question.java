package org.arboretum.site.content;

import java.util.List;
import org.arboretum.question.AnswerKey;
import org.arboretum.question.ChoiceKey;
import org.arboretum.question.Goal;
import org.arboretum.question.NumberKey;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.yaml.Origin;
import org.arboretum.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * Something that a section asks, and that its page checks.
 *
 * @param id comes from the wording and the right answer, so saved work follows a question that is only moved
 * @param prediction whether the answer is kept and not marked. Its key then says how things turn out.
 * @param blind whether its section's pictures stay hidden until this prediction is made
 * @param options empty unless it asks for a choice
 */
public record Question(
        String id,
        Origin origin,
        boolean prediction,
        boolean blind,
        Prose ask,
        AnswerKey key,
        List<Option> options,
        Prose hint,
        Prose explanation) {
    /** One of a question's choices. Its id comes from its wording. */
    public record Option(String id, Prose text) {}

    public @Nullable NumberKey number() {
        return key instanceof NumberKey number ? number : null;
    }

    /** The right number as the page's script reads it, or null. */
    public @Nullable String numberText() {
        return key instanceof NumberKey number ? Decimals.format(number.value()) : null;
    }

    /** The id of the right choice, empty if a prediction has none, or null if it offers no choices. */
    public @Nullable String right() {
        return key instanceof ChoiceKey choice ? choice.right() : null;
    }

    /** The right choice, or null. */
    public @Nullable Option rightOption() {
        return options.stream()
                .filter(option -> option.id.equals(right()))
                .findFirst()
                .orElse(null);
    }

    public @Nullable Goal goal() {
        return key instanceof Goal goal ? goal : null;
    }
}
