package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other people's checkers judge the 3D files of Save and of {@code render}. */
class MeshFilesIT {
    private static final String VALIDATE = """
            const [validator, ...files] = process.argv.slice(1);
            for (const file of files) {
              require(validator).validateBytes(new Uint8Array(require('fs').readFileSync(file))).then(report =>
                  console.log(JSON.stringify(report.issues.messages), report.info.totalTriangleCount));
            }""";

    @TempDir
    Path folder;

    @Test
    void saveAndItsCommandGiveFilesThatTheCheckersAccept() throws Exception {
        List<Path> models;
        List<Path> prints;
        String triangles;
        try (Visit visit = new Visit(420, 640)) {
            Widget tree =
                    visit.play("spatial?depth=14&leaf=4&seed=2").press("Save").press("3D model");
            field(tree, "Budget of triangles", "5000");
            assertThat(tree.press("Save GLB").find("dialog [data-wrong]").textContent())
                    .matches("This tree needs more triangles than the budget of 5,000. Depth \\d+ would fit."
                            + " To keep the depth, raise the budget to [\\d,]+\\.");
            field(tree, "Budget of triangles", "200000");
            models = saveBothWays(visit, tree, "Save GLB");
            triangles =
                    tree.find("dialog p[role=status]").textContent().replaceAll(".*in the model is ([\\d,]+),.*", "$1");

            field(tree.press("3D print"), "Height (mm)", "42.5");
            field(tree, "Budget of triangles", "50000");
            prints = saveBothWays(visit, tree, "Save STL");
            assertThat(tree.find("dialog p[role=status]").textContent()).contains("too thin to print");
        }

        String validator = Npm.fetch("gltf-validator", "2.0.0-dev.3.10").toString();
        assertThat(run("node", "-e", VALIDATE, validator, models.get(0), models.get(1))
                        .lines())
                .hasSize(2)
                .containsOnly("[] " + triangles.replace(",", ""));
        for (Path print : prints) {
            assertThat(run("admesh", print).replaceAll("[ :=,]+", " "))
                    .contains(
                            "Min Z 0.000000 Max Z 42.500000",
                            "Total disconnected facets 0 0",
                            "Number of parts 1 ",
                            "Degenerate facets 0",
                            "Edges fixed 0",
                            "Facets removed 0",
                            "Facets added 0",
                            "Facets reversed 0",
                            "Backwards edges 0",
                            "Normals fixed 0");
        }
    }

    @Test
    void renderRefusesWhatHasNoMeshAndNamesTheFlagsThatItIgnores() {
        Path print = folder.resolve("tree.stl");

        assertThat(Cli.run("render", "branching", "-o", print).refusal()).contains("is flat", "spatial");
        assertThat(Cli.run("render", "spatial", "--height", "0", "-o", print).refusal())
                .contains("height", "10", "1000");
        assertThat(Cli.run("render", "spatial", "--height", "1000", "-o", print).refusal())
                .contains("would fit");
        assertThat(print).doesNotExist();
        assertThat(Cli.run("render", "spatial?depth=2", "--height", "50", "--size", "9", "-o", folder.resolve("a.GLB"))
                        .succeeded()
                        .err())
                .contains("--height is ignored", "--size is ignored", "budget of 2,000,000");
    }

    private static void field(Widget tree, String label, String value) {
        tree.find("label:text('" + label + "') input:visible").fill(value);
    }

    /** The file that the button saves, and the one that the dialog's command writes. */
    private List<Path> saveBothWays(Visit visit, Widget tree, String button) throws IOException {
        // Only a worker's report of its progress can give the bar a value again.
        String press = "it => { it.click(); it.closest('dialog').querySelector('progress').removeAttribute('value'); }";
        var download = visit.page.waitForDownload(() -> tree.button(button).evaluate(press));
        assertThat(tree.find("dialog progress").getAttribute("value")).isNotNull();
        Path saved = folder.resolve(download.suggestedFilename());
        download.saveAs(saved);
        Object[] words = tree.copyable("Command")
                .replaceFirst("^arboretum ", "")
                .replace("\"", "")
                .split(" ");
        Path rendered = folder.resolve(words[words.length - 1].toString());
        words[words.length - 1] = rendered.toString();
        Cli.run(words).succeeded();
        assertThat(Files.size(saved)).isCloseTo(Files.size(rendered), withinPercentage(0.1));
        return List.of(saved, rendered);
    }

    private static String run(Object... command) throws InterruptedException, IOException {
        Process process;
        try {
            process = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            return abort(command[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
