package org.arboretum.message;

import org.arboretum.BadInputException;

/** Bad input that a visitor can meet, so that its reason comes from the catalogue. */
public final class ValidationException extends BadInputException {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    /** Takes whole sentences: the cause, and then any advice. */
    public ValidationException(Message... sentences) {
        super(Message.sentences(sentences).english());
        reason = Message.sentences(sentences);
    }

    public Message reason() {
        return reason;
    }

    /** What to tell a visitor about any bad input. */
    public static Message reasonOf(BadInputException refusal) {
        return refusal instanceof ValidationException known
                ? known.reason
                : Message.verbatim(String.valueOf(refusal.getMessage()));
    }
}
