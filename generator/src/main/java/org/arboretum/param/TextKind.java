package org.arboretum.param;

import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.message.ValueMessages;
import org.arboretum.text.Words;

/**
 * Text that the family reads for itself, such as a list of joints or the name of a file.
 *
 * @param builtIns values that the family knows by name, which a control can offer
 * @param fileUse what the value stands for when it names a file
 */
public record TextKind(Message allowed, int longest, Choice builtIns, FileUse fileUse) implements Kind {
    /** How a family reads the file that a value names. */
    public enum FileUse {
        /** The value never names a file. */
        NONE,
        /** Any value but a built-in one names a picture. */
        PICTURE,
        /** A value that ends in .svg names an SVG file. */
        SVG
    }

    @Override
    public String canonical(String name, String text) {
        if (text.length() > longest) {
            throw new ValidationException(ValueMessages.tooLong(name, text.length(), longest));
        }
        String value = text.trim();
        return namesFile(value) ? value.replace('\\', '/') : value;
    }

    @Override
    public Message display(String value) {
        if (fileUse == FileUse.NONE && value.equals(Range.AUTO)) {
            return ValueMessages.auto();
        }
        return builtIns.options().contains(value) ? builtIns.display(value) : Message.verbatim(value);
    }

    public boolean namesFile(String value) {
        return switch (fileUse) {
            case NONE -> false;
            case PICTURE -> !value.isEmpty() && !builtIns.options().contains(value);
            case SVG -> Words.lower(value).endsWith(".svg");
        };
    }
}
