package org.arboretum.site.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arboretum.message.Message;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.testing.Workspace;

/**
 * A small site with every kind of page, in a language that its teacher's file makes up: English, with each word made
 * longer by letters that mark it. Its author writes Greek, so a word of plain Latin letters has escaped the catalogue.
 */
final class MadeUpSite {
    /** The tag only lends its numbers, which have a decimal comma and no point. */
    static final String TAG = "fi";

    /** A second teacher's file has a few labels in Hebrew, and one gallery speaks it. */
    static final String RIGHT_TO_LEFT = "he";

    private static final Pattern WORD = Pattern.compile("[A-Za-z]{2,}");
    private static final int LONGEST_SHORT_LABEL = 8;

    private static final String LESSON = """
            title: Μάθημα
            group: Μαθήματα
            summary: Μάντεψε και δοκίμασε.
            tree: {family: branching, depth: 2}
            text: '> [!ANSWER] Δύο.'
            sections:
              - title: Κλαδιά
                tree: {e: 2}
                controls: [b, handles, figures]
                measures: [widths, areas]
                unit: 5cm
                questions:
                  - {predict: Τι θα γίνει;, choices: [Λίγα, Πολλά], right: Πολλά}
                  - {predict: Πόσα;, number: 7}
                  - {ask: Ίσα παιδιά., goal: {b: 1}, within: 0.01, hint: Σύρε., explain: Ναι.}
                  - {ask: Πόσο;, number: 2.5, within: 0.1, unit: μ, explain: Μισό.}
                  - {ask: Ποιο;, choices: [Ένα, Δύο], right: Ένα}
                explain: Γι' αυτό.
              - {title: Μετά, tree: {e: 3}, questions: [{predict: Και τώρα;, blind: true, choices: [Ναι, Όχι], right: Ναι}]}
            guide: {aims: Στόχοι., timing: Μία ώρα., mistakes: Λάθη., notes: Σημειώσεις.}
            """;

    private static final String SCORED = """
            title: Βαθμοί
            group: Μελέτες
            tree: {family: branching, depth: 2}
            scores: scores.csv
            sections:
              - {title: Πλέγμα, tree: {angle: 60}, rows: {e: [1, 1.5]}, columns: {flip: ["off", random]}}
              - {title: Καμπύλες, scores: {file: curves.csv, show: [charts]}}
              - scores: {file: scores.csv, where: {angle: 60}, compare: scores.csv, show: [comparison]}
            """;

    private static final String FAMILIES = """
            title: Οικογένειες
            group: Είδη
            sections:
              - size: small
                trees:
                  - {family: branching, depth: 2}
                  - {family: spatial, depth: 2}
                  - {family: cantor, splits: 2}
                  - {family: plant}
                  - {family: garden, plants: 1}
                  - {family: window, depth: 2}
                  - {family: vee, depth: 2}
            """;

    private static final String HEBREW_GALLERY = """
            title: עצים
            language: he
            group: Είδη
            tree: {family: branching, depth: 2}
            sections: [{rows: {b: [1, 2]}, columns: {e: [1, 2]}}]
            """;

    private static final String HEBREW = """
            common.list.and = {first} וגם {last}
            branching.figure.centreOfMass = מרכז המסה
            """;

    private MadeUpSite() {}

    /** Gives the built site's folder. */
    static Path build(Path directory) throws IOException {
        StringBuilder scores = new StringBuilder("family,depth,e,angle,flip,p_δρυς,sd,n,class1,p1\n");
        String[] rows = {"1,60,off", "1.5,60,off", "1,80,off", "1.5,80,off", "1,60,random"};
        for (int i = 0; i < rows.length; i++) {
            scores.append("branching,2,%s,0.%d5,0.01,3,πεύκο,0.5\n".formatted(rows[i], i));
        }
        Workspace work = Workspace.in(directory)
                .write("site.yaml", "title: Δέντρα\nurl: https://example.org/\nlanguage: " + TAG)
                .write("languages/" + TAG + ".properties", languageFile())
                .write("languages/" + RIGHT_TO_LEFT + ".properties", HEBREW)
                .write("photos/κλαδί.png", Files.readAllBytes(Path.of("src/test/frozen/content/photos/fork.png")))
                .write("scores.csv", scores.toString())
                .write("curves.csv", "family,angle,flip,p_δρυς\nbranching,50,off,0.1\nbranching,70,random,0.2\n")
                .write("lesson.yaml", LESSON)
                .write("scored.yaml", SCORED)
                .write("families.yaml", FAMILIES)
                .write("hebrew.yaml", HEBREW_GALLERY);
        work.build().succeeded();
        return work.site();
    }

    /** How the language says a label that has no blanks. */
    static String say(Message label) {
        return translate(label.english());
    }

    private static String languageFile() {
        return MessageCatalogue.patterns().entrySet().stream()
                .map(entry ->
                        entry.getKey() + " = " + translate(entry.getValue()).replace("\n", "\\n"))
                .collect(Collectors.joining("\n"));
    }

    /** Words grow by 40%, and by 70% in a short label. Braces hold a blank and a plural form's words by turns. */
    private static String translate(String pattern) {
        int percent = pattern.length() <= LONGEST_SHORT_LABEL ? 70 : 40;
        return WORD.matcher(pattern.replaceAll("(\\d)\\.(\\d)", "$1,$2")).replaceAll(word -> {
            long braces = pattern.chars()
                    .limit(word.start())
                    .filter(letter -> letter == '{' || letter == '}')
                    .count();
            return braces % 2 == 0 ? lengthen(word, percent) : word.group();
        });
    }

    private static String lengthen(MatchResult word, int percent) {
        int more = (word.group().length() * percent + 50) / 100;
        return word.group() + "éñ".repeat(more).substring(0, more);
    }
}
