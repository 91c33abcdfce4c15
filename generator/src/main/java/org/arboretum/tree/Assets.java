package org.arboretum.tree;

import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.message.ValidationException;
import org.arboretum.message.ValueMessages;
import org.arboretum.text.Words;

/** The files that a tree names. The host reads them, since the generator does no I/O. */
public interface Assets {
    /** For a host that has no files to give. */
    Assets NONE = new Assets() {};

    /**
     * The named picture, upright.
     *
     * @throws BadInputException if it is missing or cannot be read
     */
    default Bitmap picture(String name) {
        throw new ValidationException(ValueMessages.pictureMissing(Words.quote(name)));
    }

    /**
     * The named file's text.
     *
     * @throws BadInputException if it is missing or cannot be read
     */
    default String text(String name) {
        throw new ValidationException(ValueMessages.fileMissing(Words.quote(name)));
    }
}
