package org.arboretum.site.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.content.ContentFolder;
import org.arboretum.site.content.LanguageFolder;
import org.arboretum.site.language.LanguageFile;
import org.arboretum.site.language.Languages;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;

/** Reads the author's language files, and keeps their problems apart: none of them stops a build. */
final class LanguageCheck {
    private static final int LINE_WIDTH = 100;

    final Problems problems = new Problems();
    final Languages languages;

    private final Map<String, List<String>> missingByFile = new TreeMap<>();

    LanguageCheck(ContentFolder folder) {
        languages = LanguageFolder.read(folder, problems);
        LanguageFolder.files(folder, new Problems()).forEach((tag, file) -> {
            List<String> missing = languages.keysLeftToAuthor(tag);
            if (!missing.isEmpty()) {
                missingByFile.put(file, missing);
                problems.warn(
                        new Origin(file, 0),
                        missing.size() + " of " + MessageCatalogue.patterns().size()
                                + " messages are missing, and are shown in English. arboretum check lists their keys.");
            }
        });
    }

    /** Every missing key, with a new line for each subject. */
    List<String> missingKeys() {
        List<String> lines = new ArrayList<>();
        missingByFile.forEach((file, keys) -> {
            lines.add("Keys that are missing from " + file + ":");
            String subject = "";
            for (String key : keys) {
                int last = lines.size() - 1;
                if (LanguageFile.subjectOf(key).equals(subject)
                        && lines.get(last).length() + key.length() < LINE_WIDTH) {
                    lines.set(last, lines.get(last) + " " + key);
                } else {
                    lines.add("  " + key);
                }
                subject = LanguageFile.subjectOf(key);
            }
            lines.add("");
        });
        return lines;
    }
}
