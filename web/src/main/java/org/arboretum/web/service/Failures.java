package org.arboretum.web.service;

import org.arboretum.BadInputException;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;

/** Explains to a visitor why a tree was not drawn. */
public final class Failures {
    private Failures() {}

    public static Message reasonOf(RuntimeException failure) {
        if (failure instanceof BadInputException refusal) {
            return ValidationException.reasonOf(refusal);
        }
        String cause = failure.getMessage();
        return cause == null ? ElementMessages.errorDrawingUnexplained() : ElementMessages.errorDrawing(cause);
    }
}
