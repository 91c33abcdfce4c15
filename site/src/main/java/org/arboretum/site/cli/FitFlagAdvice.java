package org.arboretum.site.cli;

import org.arboretum.fit.table.TableAdvice;
import org.arboretum.message.Message;

/** Advice on a table that names the flags of {@code fit}. */
final class FitFlagAdvice implements TableAdvice {
    @Override
    public Message chooseColumn(Message names) {
        return Message.verbatim("Choose a --column: " + names.english() + ".");
    }

    @Override
    public Message chooseColumnByNumber(int example) {
        return Message.verbatim("Choose a --column by its number, such as " + example + ".");
    }

    @Override
    public Message setDecimalMark() {
        return Message.verbatim("Set --decimal to point or comma.");
    }

    @Override
    public Message setPointIfCommasSeparate() {
        return Message.verbatim("If they separate columns, set --decimal to point.");
    }
}
