package org.arboretum.site.content;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arboretum.site.image.PictureFile;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;

/** Names whatever in the content folder has no part in the site, so that nothing is left out in silence. */
final class UnusedFiles {
    private static final int DEEPEST = 12;
    private static final int MOST_NAMED = 20;
    private static final int MOST_SAMPLES = 3;

    /** What belongs to the folder and not to the site, and what its author has set aside with an underscore. */
    private static final Pattern SET_ASIDE = Pattern.compile(
            "(?is)schema|arboretum[^/]*\\.jar|(.*/)?(_[^/]*|(README|LICEN[CS]E|COPYING)(\\.(md|txt))?)");

    /** The theme reads these folders' own files, and has its own warnings about them. */
    private static final Pattern THEME = Pattern.compile("(?i)theme(/pages|/assets)?");

    private static final String TO_SILENCE = " To keep it without this warning, start its name with _.";

    private final ContentFolder folder;
    private final Problems problems;

    private UnusedFiles(ContentFolder folder, Problems problems) {
        this.folder = folder;
        this.problems = problems;
    }

    /** Call it once all of the content has been read. */
    static void report(ContentFolder folder, Problems problems) {
        new UnusedFiles(folder, problems).visit("");
    }

    private void visit(String place) {
        List<String> unused = THEME.matcher(place).matches()
                ? List.of()
                : meant(folder.filesIn(place)).stream()
                        .filter(file -> !folder.wasUsed(file) && !FileNames.isYamlSavedAsText(file))
                        .toList();
        unused.stream()
                .limit(MOST_NAMED)
                .forEach(file -> problems.warn(
                        new Origin(file, 0),
                        "This file is not used, and is not published. " + advice(file) + TO_SILENCE));
        if (unused.size() > MOST_NAMED) {
            problems.warn(
                    new Origin(place + "/", 0), unused.size() - MOST_NAMED + " more files here are not used either.");
        }
        for (String inner : meant(folder.foldersIn(place))) {
            if (!folder.canList(inner)) {
                if (!folder.wasUsed(inner)) {
                    problems.warn(
                            new Origin(inner + "/", 0),
                            "This folder is not read, since it is a symbolic link or is closed to this user.");
                }
            } else if (THEME.matcher(inner).matches() || inner.equalsIgnoreCase("photos") || folder.wasUsed(inner)) {
                visit(inner);
            } else {
                reportWhole(inner);
            }
        }
    }

    private void reportWhole(String place) {
        List<String> samples = samples(place, 0);
        if (!samples.isEmpty()) {
            problems.warn(
                    new Origin(place + "/", 0),
                    "This folder is not read, so nothing in it is published, such as "
                            + samples.stream().map(Words::json).collect(Collectors.joining(", ")) + ". "
                            + advice(samples.get(0)) + TO_SILENCE);
        }
    }

    private List<String> samples(String place, int depth) {
        List<String> files = meant(folder.filesIn(place));
        if (!files.isEmpty() || depth == DEEPEST) {
            return files.stream()
                    .sorted((a, b) -> Boolean.compare(FileNames.isYaml(b), FileNames.isYaml(a)))
                    .limit(MOST_SAMPLES)
                    .toList();
        }
        return meant(folder.foldersIn(place)).stream()
                .filter(folder::canList)
                .map(inner -> samples(inner, depth + 1))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<String> meant(List<String> names) {
        return names.stream().filter(name -> !SET_ASIDE.matcher(name).matches()).toList();
    }

    private static String advice(String file) {
        if (Words.lower(file).startsWith("theme/")) {
            return "The theme's files lie directly in theme, theme/pages and theme/assets: move it there.";
        }
        String asLanguage = LanguageFolder.adviceFor(file);
        if (!asLanguage.isEmpty()) {
            return asLanguage;
        }
        if (FileNames.isYaml(file)) {
            return "Move a gallery to the top of the content folder; group: gathers galleries under a heading.";
        }
        return PictureFile.isPictureName(file)
                ? "Move a picture directly into photos, or name it in a gallery, as in image: " + file + "."
                : "To publish a file, link to it, as in [Worksheet](" + file.replace(" ", "%20") + ").";
    }
}
