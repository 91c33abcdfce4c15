package org.arboretum.site.content;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.BadInputException;
import org.arboretum.site.language.LanguageFile;
import org.arboretum.site.language.LanguageTags;
import org.arboretum.site.language.Languages;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;

/** Finds and reads the author's language files. Whatever else lies in their folder is content like any other. */
public final class LanguageFolder {
    private static final int MOST_FILES = 200;

    /** Notepad adds .txt to a name, unless it is told otherwise. */
    private static final Pattern NAME = Pattern.compile("(?is)[^/]*/(.*?)(\\.properties)+(\\.txt)?");

    /** The languages in which Notepad's "ANSI" means Windows-1252. */
    private static final Pattern WINDOWS_1252 =
            Pattern.compile("(af|ca|da|de|en|es|eu|fi|fo|fr|ga|gl|id|is|it|lb|ms|nb|nl|nn|no|pt|sv|sw)(-.*)?");

    private LanguageFolder() {}

    /** A message that is broken is left out, so the site can be built whatever the problems are. */
    public static Languages read(ContentFolder folder, Problems problems) {
        Map<String, Map<String, String>> patterns = new HashMap<>();
        files(folder, problems).forEach((tag, file) -> {
            String text = problems.attempt(new Origin(file, 0), () -> textOf(folder, file, tag, problems));
            if (text != null) {
                patterns.put(tag, LanguageFile.read(file, tag, text, problems));
            }
        });
        return new Languages(patterns);
    }

    /** A guess at the encoding would turn every letter of Polish, Russian or Greek into another. */
    private static String textOf(ContentFolder folder, String file, String tag, Problems problems) {
        if (WINDOWS_1252.matcher(tag).matches()) {
            return folder.text(file, LanguageFile.MOST_BYTES, problems);
        }
        Problems guess = new Problems();
        String text = folder.text(file, LanguageFile.MOST_BYTES, guess);
        if (!guess.lines().isEmpty()) {
            throw new BadInputException("This file is not Unicode, so its letters cannot be read. Save it as UTF-8.");
        }
        return text;
    }

    /** The name of each file, under its language's tag. */
    public static SortedMap<String, String> files(ContentFolder folder, Problems problems) {
        SortedMap<String, String> files = new TreeMap<>();
        for (String file :
                folder.canList(LanguageFile.FOLDER) ? folder.filesIn(LanguageFile.FOLDER) : List.<String>of()) {
            Matcher name = NAME.matcher(file);
            if (name.matches() && LanguageTags.isTag(name.group(1))) {
                String tag = LanguageTags.canonical(name.group(1));
                if (files.size() == MOST_FILES) {
                    problems.error(
                            new Origin(file, 0),
                            "A site may have " + MOST_FILES + " language files, so this one is not read. Remove some.");
                    break;
                }
                String twin = files.putIfAbsent(tag, file);
                if (twin != null) {
                    problems.error(
                            new Origin(file, 0),
                            "This file is not read, since " + twin + " has the same language. Make one of the two.");
                }
            }
        }
        return files;
    }

    /** Where a file belongs that looks like a language's but was not read, or "" if it looks like none. */
    static String adviceFor(String file) {
        String own = file.substring(file.lastIndexOf('/') + 1);
        boolean inFolder = file.equalsIgnoreCase(LanguageFile.FOLDER + "/" + own);
        String stem = own.replaceFirst("(?is)^messages[-_]|[. (].*", "").replaceFirst("(?s)[. (].*", "");
        if (!own.matches("(?is).*\\.propert.*") && !(inFolder && LanguageTags.isTag(stem))) {
            return "";
        }
        String tag = LanguageTags.isTag(stem)
                ? LanguageTags.canonical(stem)
                : LanguageTags.named(stem).orElse("pt-BR");
        return "A language's file is named for its tag, as in " + LanguageFile.nameOf(tag) + ".";
    }
}
