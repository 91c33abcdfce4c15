package org.arboretum.fit.table;

import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;

/** The sentences that tell a user which setting to change. A page has menus for them, and a command has flags. */
public interface TableAdvice {
    /** For a page, in whose language a comma may mark the decimals. */
    record Menus(boolean expectsDecimalCommas) implements TableAdvice {
        @Override
        public Message chooseColumn(Message names) {
            return FitMessages.adviceChooseColumn(names);
        }

        @Override
        public Message chooseColumnByNumber(int example) {
            return FitMessages.adviceChooseColumnByNumber(example);
        }

        @Override
        public Message setDecimalMark() {
            return FitMessages.adviceSetDecimalMark();
        }

        @Override
        public Message setPointIfCommasSeparate() {
            return FitMessages.adviceSetPointIfCommasSeparate();
        }
    }

    /** If so, "1.250" may well mean thousands, and is not read without a sign from the table. */
    default boolean expectsDecimalCommas() {
        return false;
    }

    Message chooseColumn(Message names);

    Message chooseColumnByNumber(int example);

    Message setDecimalMark();

    Message setPointIfCommasSeparate();
}
