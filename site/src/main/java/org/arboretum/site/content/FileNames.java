package org.arboretum.site.content;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.arboretum.BadInputException;
import org.arboretum.text.Words;

/** The names by which content speaks of its files. */
public final class FileNames {
    private FileNames() {}

    public static boolean isYaml(String file) {
        return Words.lower(file).endsWith(".yaml") || Words.lower(file).endsWith(".yml");
    }

    /** As Notepad names a file, unless it is told otherwise. */
    static boolean isYamlSavedAsText(String file) {
        return Words.lower(file).matches("[^/]*\\.ya?ml\\.txt");
    }

    public static String stem(String file) {
        return file.substring(0, file.lastIndexOf('.'));
    }

    /** The name of the gallery that a YAML file holds, or "site" for the site's own in any letter case. */
    static String galleryName(String file) {
        return stem(file).equalsIgnoreCase("site") ? "site" : stem(file);
    }

    /** The one spelling of a name: with forward slashes, composed accents, and no "." or "..". */
    static String tidy(String name) {
        String slashed = Normalizer.normalize(name.strip().replace('\\', '/'), Normalizer.Form.NFC);
        if (slashed.matches("(?s)(/|[A-Za-z]:/|[A-Za-z]+://).*")) {
            throw outside(name);
        }
        Deque<String> parts = new ArrayDeque<>();
        for (String part : Words.split(slashed, '/')) {
            if (part.equals("..")) {
                if (parts.pollLast() == null) {
                    throw outside(name);
                }
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    static BadInputException outside(String name) {
        return new BadInputException(Words.quote(name)
                + " is outside the content folder. Copy the file in, and name it from there, as in photos/oak.png.");
    }
}
