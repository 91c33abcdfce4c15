package org.arboretum.site.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class FitCommandTest {
    /** From 1 up with λ = 2, the bins are 0, 0, 0, 0, 1, 2. */
    private static final String SHEET =
            "Chêne du parc;;\r\nNr;Größe;Länge\r\n1;0,9;3\r\n2;1;3\r\n3;1,2;3\r\n4;1,5;3\r\n"
                    + "5;;3\r\n6;NA;3\r\n7;1,99;3\r\n8;2;3\r\n9;7,9;3\r\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
    void aSpreadsheetsFileIsReadAndItsGapsAreReported(String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("oak.csv"), SHEET, Charset.forName(encoding));
        Cli run = Cli.run("fit", file, "--column", "größe", "--lambda", 2, "--min", 1);
        JsonNode fit = assertFit(run, 6, 1.5850, 0.6801);
        assertThat(List.of("belowMinimum", "blank", "missing"))
                .allMatch(key -> fit.get(key).asInt() == 1);
        assertThat(fit.get("column").asString()).isEqualTo("Größe");
        assertThat(run.err()).contains("1 blank cell", "1 NA cell", "fewer than 30");
    }

    @Test
    void thePlotIsWrittenOnlyWithAFit() throws IOException {
        Path file = Files.writeString(folder.resolve("oak.csv"), SHEET);
        Path plot = folder.resolve("plot.svg");
        assertThat(Cli.run("fit", file, "--column", 2, "--min", 50, "--plot", plot)
                        .refusal())
                .contains("No diameter reaches the minimum of 50", "1 NA cell");
        assertThat(plot).doesNotExist();
        Cli.run("fit", file, "--column", 2, "--lambda", 2, "--min", 1, "--plot", plot)
                .succeeded();
        assertThat(plot).content().startsWith("<svg").contains("Measured", "Binned", "1.58 ± 0.68");
    }

    @Test
    void theReportedSettingsRepeatTheFit() {
        String tree = "vee?exponent=3&shortest=0.0001";
        Cli first = Cli.run("fit", "--tree", tree).succeeded();
        JsonNode fit = first.json();
        assertThat(fit.get("exponent").asDouble()).isCloseTo(3, within(0.01));
        assertThat(Cli.run("fit", "--tree", tree, "--lambda", fit.get("lambda"), "--min", fit.get("minimum")))
                .isEqualTo(first);
    }

    @Test
    void adviceNamesTheFlagsAndLeavesTheUsersWordsAlone() throws IOException {
        Path twins = Files.writeString(folder.resolve("twins.csv"), "id,size,size\n1,2,3\n2,4,5\n");
        Path commas = Files.writeString(folder.resolve("commas.csv"), "1,5\n2,5\n4,5\n9,5\n");
        Path prompt = Files.writeString(folder.resolve("prompt.csv"), "size\n1\n2\nChoose a column\n4\n8\n");
        assertThat(Cli.run("fit", twins, "--column", "size").refusal())
                .contains("Choose a --column by its number, such as 2.");
        assertThat(Cli.run("fit", commas, "--lambda", 2, "--min", 1).succeeded().err())
                .contains("set --decimal to point.");
        assertThat(Cli.run("fit", prompt).refusal()).contains("\"Choose a column\" is not a number");
    }

    @Test
    void aDamagedFirstRowIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("oak.csv"), "branch,diameter\ntrunk,~45\nb,4\nc,2\nd,1\n");
        assertThat(Cli.run("fit", file, "--lambda", 2, "--min", 1).refusal())
                .contains("Line 2: \"~45\" is not a number");
    }

    @Test
    void aTreeShowsItsTrueExponentBesideEitherEstimate() {
        Cli shallow = Cli.run("fit", "--tree", "branching?depth=4");
        assertThat(shallow.json().get("exponent").asDouble()).isCloseTo(2, within(0.005));
        assertThat(shallow.json().get("trueExponent").asDouble()).isEqualTo(2);
        assertThat(shallow.err())
                .contains("grown further", "one standard error")
                .doesNotContain("warning");

        Cli forks = Cli.run("fit", "--tree", "branching?b=4&depth=4", "--forks", "--lambda", 2);
        assertFit(forks, 15, 2, 0);
        assertThat(forks.err()).contains("--lambda is ignored");
    }

    @Test
    void aClassesForksGiveEachVAndAnInterval() throws IOException {
        Path file = Files.writeString(
                folder.resolve("class.csv"),
                "parent,left,right\n31,24,21\n24,19,14\n21,15,15\n20,,12\nright;left;parent\n10;16;19\n30;40;50\n");
        Path plot = folder.resolve("v.svg");
        Cli run = Cli.run("fit", file, "--forks", "--plot", plot);
        JsonNode fit = assertFit(run, 5, 2.0181, 0.0477);
        assertThat(fit.get("v").get(0).asDouble()).isCloseTo(1017.0 / 961, within(1e-12));
        assertThat(fit.get("lines")).hasToString("[2,3,4,7,8]");
        assertThat(fit.get("medianV").asDouble()).isEqualTo(1);
        assertThat(fit.get("leftOut").asInt()).isOne();
        assertThat(fit.get("interval").get(0).asDouble()).isCloseTo(1.89, within(0.01));
        assertThat(fit.get("warnings").get(0).asString()).contains("fewer than 7 forks");
        assertThat(run.err()).contains("Left out 1 fork", "See line 5.", "warning: With fewer than 7");
        assertThat(plot).content().startsWith("<svg").contains("v of each fork");
    }

    @Test
    void tooLittleToFitByForksIsExplained() throws IOException {
        Path file = folder.resolve("few.csv");
        JsonNode one =
                Cli.run("fit", Files.writeString(file, "50 40 30"), "--forks").json();
        assertThat(one.get("standardError").isNull()).isTrue();
        assertThat(Cli.run("fit", file, "--forks", "--group", "tree=oak").refusal())
                .contains("No fork is in the --group");
        assertThat(Cli.run("fit", Files.writeString(file, "10 10 5\n8 9 3"), "--forks")
                        .refusal())
                .contains("No exponent fits", "median v is 1.33", "See lines 1 and 2.");
        assertThat(Cli.run("fit", Files.writeString(file, "parent,left,right\n9,7,"), "--forks")
                        .refusal())
                .contains("there are none", "See line 2.");
    }

    @Test
    void anOrchardAndAScannedTreeAreReadAsTheirAuthorsWroteThem() {
        Cli apples = Cli.run("fit", Samples.at("trees/orchard.csv"), "--forks", "--group", "species=Apple");
        assertThat(assertFit(apples, 114, 1.7694, 0.0535).get("medianV").asDouble())
                .isCloseTo(0.9397, within(5e-5));
        assertThat(apples.err()).contains("diameter_mm", "of other groups", "lies below 2");
        assertThat(Cli.run("fit", Samples.at("trees/lidar-cylinders.csv"), "--forks")
                        .err())
                .contains("“ID”", "“parentID”", "“radius”", "belong to no fork");
    }

    @Test
    void eachMistakeIsNamedWithItsOption() throws IOException {
        Path file = Files.writeString(folder.resolve("oak.csv"), SHEET);
        Path thousands = Files.writeString(folder.resolve("elm.csv"), "1,250\n980\n");
        assertThat(Cli.run("fit", file).refusal()).contains("oak.csv", "--column: Nr, Größe or Länge");
        assertThat(Cli.run("fit", thousands).refusal()).contains("Line 1", "--decimal to point or comma");
        assertThat(Cli.run("fit", file, "--column", 2, "--lambda", 1).refusal()).contains("--lambda must be");
        assertThat(Cli.run("fit", file, "--column", 2, "--min", 0).refusal()).contains("--min must be");
        assertThat(Cli.run("fit", file, "--plot", "plot.png").refusal()).contains(".svg");
        assertThat(Cli.run("fit", folder.resolve("oak.xlsx")).refusal()).contains("Save its sheet as CSV");
        assertThat(Cli.run("fit").refusal()).contains("a file of diameters or --tree");
    }

    @Test
    void realAirwaysAndVesselsHaveTheirKnownExponents() throws IOException {
        Path bronchi = Samples.at("diameters/bronchi.tsv");
        assertFit(Cli.run("fit", bronchi, "--lambda", 2, "--min", 16), 441, 1.9027, 0.0973);
        Path vessels = Samples.at("diameters/mouse-vessels.tsv");
        assertFit(Cli.run("fit", vessels, "--column", "rad", "--lambda", 2, "--min", 0.7), 958, 2.3389, 0.0841);

        // The airways under 20 are a sample of one in ten.
        List<String> rows = Files.readAllLines(bronchi).stream()
                .map(line -> line + "\t" + (line.matches("1?\\d") ? 10 : 1))
                .toList();
        Path weighted = Files.write(folder.resolve("weighted.tsv"), rows);
        assertFit(Cli.run("fit", weighted, "--weights", 2, "--lambda", 2, "--min", 16), 1053, 2.9146, 0.1059);
    }

    private static JsonNode assertFit(Cli run, int n, double exponent, double error) {
        JsonNode fit = run.json();
        assertThat(fit.get("n").asInt()).isEqualTo(n);
        assertThat(fit.get("exponent").asDouble()).isCloseTo(exponent, within(5e-5));
        assertThat(fit.get("standardError").asDouble()).isCloseTo(error, within(5e-5));
        return fit;
    }
}
