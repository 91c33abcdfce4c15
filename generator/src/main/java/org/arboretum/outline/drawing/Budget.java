package org.arboretum.outline.drawing;

import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;

/** A limit on one kind of work, so that a small file cannot ask for a great deal of it. */
public final class Budget {
    private final Message refusal;
    private double left;

    public Budget(int limit, Message refusal) {
        this.refusal = refusal;
        left = limit;
    }

    /** Refuses the drawing once the limit is passed. */
    public void spend(double amount) {
        left -= amount;
        if (!(left >= 0)) {
            throw new ValidationException(refusal);
        }
    }

    int left() {
        return (int) left;
    }
}
