package org.arboretum.site.pages;

import static org.arboretum.site.testing.Workspace.SAPLINGS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arboretum.link.Families;
import org.arboretum.site.output.Artifact;
import org.arboretum.site.testing.Workspace;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A site with every kind of page, in a made-up language. Its author writes Greek, so any Latin word is ours. */
class SiteLanguageTest {
    private static final String PHOTO = "photos/κλαδί.png";
    private static final String HEX_COLOUR = "\\b[0-9a-f]{6}\\b";
    private static final Pattern MARKED = Pattern.compile("⟦[^⟦⟧]*⟧");
    private static final Pattern WORD_OR_DECIMAL = Pattern.compile("[A-Za-z]{2,}|\\d\\.\\d");
    private static final List<String> READ_ATTRIBUTES =
            List.of("alt", "title", "placeholder", "aria-label", "data-heading", "data-all", "data-words");

    /** Code, names of products, and symbols. */
    private static final String NEVER_TRANSLATED = "code, [translate=no], mi";

    private static Workspace work;
    private static PlannedSite site;

    @BeforeAll
    static void plan(@TempDir Path directory) throws IOException {
        StringBuilder scores = new StringBuilder("family,depth,e,angle,flip,p_δρυς,sd,n,class1,p1\n");
        for (String values : List.of("1,60,off", "1.5,60,off", "1,80,off", "1.5,80,off", "1,60,random")) {
            scores.append("branching,2,").append(values).append(",0.25,0.01,3,πεύκο,0.5\n");
        }
        String eachFamily = Families.ALL.stream()
                .map(family -> "{family: " + family.name() + "}")
                .collect(Collectors.joining(", "));
        work = Workspace.in(directory)
                .write("site.yaml", "url: https://example.org/\nlanguage: " + MadeUpLanguage.TAG)
                .write(PHOTO, Files.readAllBytes(Path.of("src/test/frozen/content/photos/fork.png")))
                .write("scores.csv", scores.toString())
                .write("curves.csv", "family,angle,flip,p_δρυς\nbranching,50,off,0.1\nbranching,70,random,0.2\n")
                .write("α.yaml", SAPLINGS + """
                        group: Ομάδα
                        text: '> [!ANSWER] Δύο.'
                        scores: scores.csv
                        sections:
                          - {title: Πλέγμα, tree: {angle: 60}, rows: {e: [1, 1.5, 2]}, columns: {flip: [off, random]}}
                          - {columns: {palette: [ink, {value: gold, note: Χρυσός}]}, controls: [b]}
                          - {title: Καμπύλες, scores: {file: curves.csv, show: [charts]}}
                          - scores: {file: scores.csv, where: {angle: 60}, compare: scores.csv, show: [comparison]}
                        """)
                .write("β.yaml", "group: Άλλη\nsections: [{trees: [" + eachFamily + "]}]");
        site = PlannedSite.of(work, MadeUpLanguage.with(Map.of()));
    }

    @Test
    void everyWordAndNumberOfEveryKindOfPageComesFromTheCatalogue() {
        assertThat(site.paths())
                .contains(
                        "index.html",
                        "trees.html",
                        "play.html",
                        "embed.html",
                        "teachers.html",
                        "measure.html",
                        "galleries/photos/index.html")
                .anyMatch(path -> path.contains("/grids/"));
        Set<String> unmarked = new TreeSet<>();
        for (String path : site.paths()) {
            Document page = site.page(path);
            page.select(NEVER_TRANSLATED).remove();
            // The example table is a file for the reader of tables, which takes either decimal mark.
            page.select("#example-numbers")
                    .forEach(table -> table.text(table.text().replaceAll("NA|\\d", "")));
            for (String text : textsOf(page)) {
                WORD_OR_DECIMAL
                        .matcher(withoutMarked(text.replace(PHOTO, "").replaceAll(HEX_COLOUR, "")))
                        .results()
                        .map(MatchResult::group)
                        .forEach(word -> unmarked.add(word + " in " + path));
            }
        }
        assertThat(unmarked).isEmpty();
    }

    @Test
    void aChoiceIsShownByItsLabelAndFilteredByItsSpelling() throws IOException {
        PlannedSite relabelled =
                PlannedSite.of(work, MadeUpLanguage.with(Map.of("common.palette.option[gold]", "zlatá")));

        assertThat(relabelled
                        .page("trees.html")
                        .select("[data-family=branching] option[value=gold]")
                        .text())
                .isEqualTo("zlatá");
        List<Document> pages = relabelled.paths().stream()
                .filter(path -> path.contains("/branching-"))
                .map(relabelled::page)
                .toList();
        assertThat(pages)
                .flatMap(page -> page.select(".settings a[href$=palette=gold]").eachText())
                .containsExactly("zlatá");
        assertThat(pages)
                .flatMap(page -> page.select(".specimen .lede").eachText())
                .contains("⟦⟦⟦Palette⟧ = zlatá⟧ · Χρυσός⟧");
    }

    @Test
    void rewordingOneMessageOutdatesEveryPage(@TempDir Path directory) throws IOException {
        Workspace own =
                Workspace.in(directory).write("α.yaml", SAPLINGS + "language: es-MX\nsections: [{trees: [{}]}]");
        List<String> before = cacheKeys(PlannedSite.of(own.write("languages/es.properties", "site.skip = Saltar")));

        assertThat(cacheKeys(PlannedSite.of(own))).isEqualTo(before);
        assertThat(cacheKeys(PlannedSite.of(own.write("languages/es.properties", "site.skip = Ir"))))
                .doesNotContainAnyElementsOf(before);
    }

    @Test
    void aScriptCarriesItsMessagesWithTheirLanguage() throws IOException {
        String pattern = "{shown} z {total, plural, one {# strom} few {# stromy} other {# stromů}}";

        assertThat(PlannedSite.of(work, MadeUpLanguage.with(Map.of("site.filter.some", pattern)))
                        .text("assets/filter.js"))
                .contains("[\"cs\",", "[\"" + pattern + "\",\"cs\"]");
    }

    private static List<String> cacheKeys(PlannedSite planned) {
        return planned.plan().pages().stream().map(Artifact::cacheKey).toList();
    }

    private static List<String> textsOf(Document page) {
        List<String> texts = new ArrayList<>();
        texts.add(page.nodeStream(TextNode.class).map(TextNode::text).collect(Collectors.joining(" ")));
        texts.addAll(page.select("meta[name=description], meta[property~=title|description|name]")
                .eachAttr("content"));
        for (Element element : page.getAllElements()) {
            READ_ATTRIBUTES.forEach(name -> texts.add(element.attr(name)));
        }
        return texts;
    }

    private static String withoutMarked(String text) {
        String less = MARKED.matcher(text).replaceAll(" ");
        return less.equals(text) ? text : withoutMarked(less);
    }
}
