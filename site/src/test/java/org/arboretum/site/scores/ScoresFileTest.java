package org.arboretum.site.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScoresFileTest {
    private static final String HEADER = "family,e,b,p_tree\n";

    private final Problems problems = new Problems();

    private ScoreSheet sheet(String csv) {
        return ScoreSheet.read(
                new Node.Scalar(new Origin("gallery.yaml", 1), "scores.csv"),
                new ScoreFiles(),
                name -> csv,
                null,
                problems);
    }

    @Test
    void aFileIsReadOnceForAllGalleriesAndTooManyAreRefused() {
        ScoreFiles files = new ScoreFiles(1500);
        List<String> read = new ArrayList<>();
        List<Boolean> given = new ArrayList<>();
        for (String file : List.of("a.csv", "a.csv", "b.csv", "a.csv", "c.csv")) {
            UnaryOperator<String> texts = name -> {
                read.add(name);
                return "family,p_tree\nvee,1\n";
            };
            Node key = new Node.Scalar(new Origin("gallery.yaml", 1), file);
            given.add(ScoreSheet.read(key, files, texts, null, problems) != null);
        }

        assertThat(read).containsExactly("a.csv", "b.csv");
        assertThat(given).containsExactly(true, true, true, true, false);
        assertThat(problems.lines()).singleElement().asString().contains("too large together");
    }

    private static Tree tree(String values) {
        return Link.parse("branching?" + values).tree();
    }

    @Test
    void aScoreBelongsToItsParameterSetInAnySeedAndStyle() {
        ScoreSheet sheet = sheet(HEADER + "branching,2,1.50,0.25\nbranching,3,2,0.75\n");

        assertThat(sheet.of(tree("e=2&b=1.5&seed=9&palette=gold")).value().english())
                .isEqualTo("0.2500");
        assertThat(sheet.of(tree("e=3&b=2")).rank()).isEqualTo(1);
        assertThat(sheet.of(tree("e=2&b=2"))).isNull();
        assertThat(sheet.of(tree("e=2&b=1.5&flip=off"))).isNull();
    }

    @Test
    void severalFamiliesShareAFile() {
        ScoreSheet sheet = sheet("family,e,splits,p_tree\nbranching,2,,0.25\ncantor,,3,0.5\n");

        assertThat(sheet.of(Link.parse("cantor?splits=3").tree()).rank()).isEqualTo(1);
        assertThat(sheet.ranking().lineOf(tree("e=2")).standing().rank()).isEqualTo(2);
    }

    @Test
    void styleCountsWhereTheFileScoresSeveral() {
        ScoreSheet sheet = sheet("family,palette,p_tree\nbranching,classic,0.9\nbranching,ink,0.1\n");

        assertThat(sheet.of(tree("palette=ink")).value().english()).isEqualTo("0.1000");
        assertThat(sheet.of(tree("palette=gold"))).isNull();
    }

    @Test
    void equalScoresShareARankAndASmallOneIsNotShownAsNone() {
        ScoreSheet sheet = sheet(HEADER + "branching,1,1,0.0000123\nbranching,2,1,0.5\nbranching,3,1,0.5\n");

        assertThat(sheet.ranked())
                .extracting(row -> sheet.of(row.tree()).rank())
                .containsExactly(1, 1, 3);
        assertThat(sheet.of(tree("e=1&b=1")).value().english()).isEqualTo("0.000012");
    }

    @Test
    void aFileOfSmallScoresGetsThePlacesToTellThemApart() {
        ScoreSheet sheet = sheet(HEADER + "branching,1,1,0.002668\nbranching,2,1,0.002653\n");

        assertThat(sheet.ranked())
                .extracting(row -> sheet.of(row.tree()).value().english())
                .containsExactly("0.00267", "0.00265");
    }

    @Test
    void theRankingKeepsTheOrderOfTheFilesColumns() {
        ScoreSheet sheet = sheet("family,b,my_note,e,p_tree\nbranching,1,x,1,0.1\nbranching,2,y,3,0.2\n");

        assertThat(sheet.ranking().headings())
                .map(Message::english)
                .containsExactly("Imbalance", "My note", "Elongation");
        assertThat(sheet.ranking().lineOf(tree("e=3&b=2")).cells())
                .extracting(cell -> cell.text().english())
                .containsExactly("2", "y", "3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sep=;\nFamily;E;B;P_Tree\nbranching;2;1,5;0,25\n",
                "My scores\n\nfamily\te\tb\tp_tree\t\nbranching\t2\t1.5\t25%\t\n\t\t\t\n",
                "\"family\", \"e\", \"b\", \"p_tree\"\n\"branching\", \"2\", \"1.5\", \"2.5E-01\"",
                "b,p_tree,tree\n1.5,0.25,branching?e=2&b=7"
            })
    void spreadsheetsFormsAreReadAlike(String csv) {
        assertThat(sheet(csv).of(tree("e=2&b=1.5")).value().english()).isEqualTo("0.2500");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            family,e,score~branching,2,0.5                      | scores.csv: No header names the score
            e,p_tree~2,0.5                                      | Add a column family
            family,p_tree,p_oak~branching,0.5,0.5               | One column must hold the score
            family,p_tree                                       | It has 0 rows
            family,e,e,p_tree~branching,1,2,0.5                 | Two columns are named "e"
            family,p_tree~branching,98                          | scores.csv:2: p_tree must be a number from 0 to 1, not "98"
            family,e,p_tree~~branching,0,0.5                    | scores.csv:3: e must be a number
            family,e,p_tree~branching,,0.5                      | scores.csv:2: e is empty
            family,p_tree~branching,0,5                         | Line 2 has 3 cells
            family,p_tree~branching,"0.5                        | Line 2 has a quotation mark
            family,angel,p_tree~branching,1,0.5~branching,2,0.5 | scores.csv:3: Line 2 has these parameters too. Keep one row for each parameter set. These columns are not parameters: angel.
            """)
    void aMistakeIsNamedWithItsPlace(String csv, String message) {
        assertThat(sheet(csv.replace('~', '\n'))).isNull();
        assertThat(problems.lines()).singleElement().asString().contains(message);
    }

    @Test
    void aPlantsOddsAreNotTakenForAClassesProbability() {
        Tree plant = Link.parse("plant?p1=0.4").tree();

        assertThat(sheet("family,p1,p_tree\nplant,0.4,0.25\n").of(plant).guesses())
                .isEmpty();
        assertThat(sheet("family,tree.p1,p_tree,class1,p1\nplant,0.4,0.25,bush,0.7\n")
                        .of(plant)
                        .score()
                        .likeliest())
                .containsExactly(new Score.Guess("bush", 0.7));
    }

    @Test
    void aFileThatNamesNoFamilyIsAboutTheGallerysTree() {
        Node key = new Node.Scalar(new Origin("gallery.yaml", 1), "scores.csv");
        ScoreSheet sheet =
                ScoreSheet.read(key, new ScoreFiles(), name -> "e,p_tree\n2,0.25\n", tree("depth=7"), problems);

        assertThat(sheet.of(tree("e=2&depth=7")).value().english()).isEqualTo("0.2500");
        assertThat(sheet.of(tree("e=2"))).isNull();
    }

    @Test
    void noParameterTakesTheNameOfAManifestsColumnOrOfAScore() {
        assertThat(Families.ALL.stream()
                        .flatMap(family -> family.parameters().stream())
                        .map(Parameter::name))
                .doesNotContain("file", "tree", "model", "split", "class", "pixels")
                .noneMatch(name -> name.startsWith("p_"));
    }
}
