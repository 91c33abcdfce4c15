package org.arboretum.message;

import java.util.List;
import org.arboretum.text.Spelling;

/** Refuses a name that is not one of those allowed, and suggests the nearest that is. */
public final class UnknownName {
    private UnknownName() {}

    /** The problem is the first sentence, and says what is unknown. */
    public static ValidationException refusal(Message problem, String given, List<String> allowed) {
        return new ValidationException(
                problem, suggestion(given, allowed), ValueMessages.useOneOf(Message.anyName(allowed)));
    }

    /** "Did you mean …?", or nothing if no name is near. */
    public static Message suggestion(String given, List<String> allowed) {
        String nearest = Spelling.nearest(given, allowed);
        return nearest == null ? Message.EMPTY : ValueMessages.didYouMean(nearest);
    }
}
