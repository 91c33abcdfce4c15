package org.arboretum.site.pages;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.site.content.Content;
import org.arboretum.site.formula.Formula;
import org.arboretum.site.formula.FormulaStyleSheet;
import org.arboretum.site.formula.KatexFiles;
import org.arboretum.site.formula.Typesetter;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Installation;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.markdown.WrittenFormula;
import org.arboretum.site.output.Artifact;

/**
 * A style sheet for the formulas of each content file, and the fonts beside them. Pages get their links once they are
 * filled in, so that every theme shows formulas, and a page without one loads nothing for them.
 */
final class FormulaSheets {

    private static final Pattern NEED =
            Pattern.compile("(<span class=\"formula\") " + Prose.SHEET_ATTRIBUTE + "=\"(\\w+)\"");

    /** A template may leave out its head, and a link works in the body too. */
    private static final Pattern PLACE = Pattern.compile("(?i)</head>|<body|<span class=\"formula\"");

    private final Map<String, Artifact> sheets = new TreeMap<>();

    FormulaSheets(Content content) {
        content.formulas().forEach((file, written) -> {
            List<Formula> formulas =
                    written.stream().map(WrittenFormula::formula).distinct().toList();
            List<String> inputs = new ArrayList<>(List.of(Installation.VERSION, KatexFiles.VERSION));
            formulas.forEach(formula -> inputs.add(formula.display() + formula.tex()));
            String name = Prose.sheetOf(file);
            sheets.put(
                    name, new Artifact(KatexFiles.SITE_FOLDER + name + ".css", Digest.of(inputs), () -> css(formulas)));
        });
    }

    List<Artifact> files() {
        if (sheets.isEmpty()) {
            return List.of();
        }
        Stream<Artifact> companions = KatexFiles.companions().entrySet().stream()
                .map(file -> Artifact.of(KatexFiles.SITE_FOLDER + file.getKey(), file.getValue()));
        return Stream.concat(companions, sheets.values().stream()).toList();
    }

    /** Gives a finished page a link to each sheet that its formulas need. */
    String link(String html, String root) {
        Set<String> needed = new TreeSet<>();
        String page = NEED.matcher(html).replaceAll(formula -> {
            needed.add(formula.group(2));
            return "$1";
        });
        Matcher place = PLACE.matcher(page);
        if (needed.isEmpty() || !place.find()) {
            return page;
        }
        String links = needed.stream()
                .flatMap(name -> Stream.ofNullable(sheets.get(name)))
                .map(sheet -> "<link rel=\"stylesheet\" href=\"" + root + sheet.address() + "\">\n  ")
                .collect(Collectors.joining());
        return page.substring(0, place.start()) + links + page.substring(place.start());
    }

    private static byte[] css(List<Formula> formulas) {
        FormulaStyleSheet sheet = new FormulaStyleSheet();
        formulas.forEach(formula -> sheet.add(Typesetter.SHARED.typeset(formula)));
        return sheet.css().getBytes(StandardCharsets.UTF_8);
    }
}
