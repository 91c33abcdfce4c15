package org.arboretum.tree;

import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.message.ValidationException;
import org.arboretum.message.ValueMessages;
import org.arboretum.outline.Outline;
import org.arboretum.text.Words;

/** The files that a tree names. The host reads them, since the generator does no I/O. */
public interface Assets {
    /** For one tree that needs no files. It keeps nothing. */
    Assets NONE = new Assets() {};

    /** Where families keep what is slow to make. A host that grows many trees gives the same one every time. */
    default GrowthCache cache() {
        return new GrowthCache();
    }

    /**
     * The named picture, upright.
     *
     * @throws BadInputException if it is missing or cannot be read
     */
    default Bitmap picture(String name) {
        throw new ValidationException(ValueMessages.pictureMissing(Words.quote(name)));
    }

    /**
     * The outline that the named SVG file shows.
     *
     * @throws BadInputException if it is missing or cannot be read
     */
    default Outline outline(String name) {
        throw new ValidationException(ValueMessages.fileMissing(Words.quote(name)));
    }
}
