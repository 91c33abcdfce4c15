package org.arboretum.site.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Mends a link that cmd.exe has cut. PowerShell hands {@code "branching?e=5&b=1.5"} to a batch file without its quotes,
 * so cmd.exe ends the command at the {@code &}, and the jar would get another tree.
 */
public final class CutLink {
    /** Where arboretum.cmd puts the whole command line of its cmd.exe. */
    public static final String VARIABLE = "ARBORETUM_CMD_LINE";

    /** Added to the exit status, it tells arboretum.cmd not to run the rest of the link as commands. */
    public static final int MENDED = 100;

    private CutLink() {}

    /** All of the arguments, if those that were given end in the first part of a link. */
    public static Optional<List<String>> mend(List<String> given, @Nullable String commandLine) {
        if (commandLine == null || given.isEmpty()) {
            return Optional.empty();
        }
        // Windows starts a batch file for another program in just this form.
        Matcher started =
                Pattern.compile("(?i) /c \"\"[^\"]*arboretum\\.cmd\" (.*)\"$").matcher(commandLine);
        List<String> whole = started.find() ? words(started.group(1)) : List.of();
        int last = given.size() - 1;
        boolean cut = whole.size() > last
                && whole.subList(0, last).equals(given.subList(0, last))
                && whole.get(last).matches(Pattern.quote(given.get(last)) + "&[^&].*");
        return cut ? Optional.of(whole) : Optional.empty();
    }

    /** By Windows's rules: backslashes are plain, but before a quote each pair is one, and an odd one escapes it. */
    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        int backslashes = 0;
        for (char letter : (line + " ").toCharArray()) {
            if (letter == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append(letter);
                } else {
                    quoted = !quoted;
                }
                begun = true;
            } else if (quoted || (letter != ' ' && letter != '\t')) {
                word.append(letter);
                begun = true;
            } else if (begun) {
                words.add(word.toString());
                word.setLength(0);
                begun = false;
            }
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }
        return quoted ? List.of() : words;
    }
}
