package org.arboretum.param;

import org.arboretum.message.Message;

/** What values a parameter takes. Controls, help and the schema are chosen by the kind. */
public sealed interface Kind permits Range, Choice, ColourKind, PaletteKind, TextKind {
    /**
     * The one spelling under which this value is stored and written.
     *
     * @throws org.arboretum.BadInputException naming the parameter, if the text is not allowed
     */
    String canonical(String name, String text);

    /** A canonical value as a visitor reads it. */
    Message display(String value);

    /** What is allowed, as a noun phrase for help and tables. */
    Message allowed();

    /** The values that a menu offers, if choosing among them is the usual way to set it. */
    default Choice menu() {
        return Choice.NONE;
    }
}
