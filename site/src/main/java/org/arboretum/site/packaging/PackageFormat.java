package org.arboretum.site.packaging;

import java.nio.file.Path;
import org.arboretum.BadInputException;
import org.arboretum.text.Words;

/** The kinds of file that a gallery can travel in. */
public enum PackageFormat {
    SCORM,
    SINGLE_PAGE;

    /** The one that a file's name asks for. */
    public static PackageFormat of(Path file) {
        String name = Words.lower(file.toString());
        if (name.endsWith(".zip")) {
            return SCORM;
        }
        if (name.endsWith(".html") || name.endsWith(".htm")) {
            return SINGLE_PAGE;
        }
        throw new BadInputException(
                "The name " + file + " must end in .zip for a SCORM package, or in .html for a single page.");
    }
}
