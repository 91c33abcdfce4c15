package org.arboretum.site.classifier;

import static org.assertj.core.api.Assertions.assertThat;

import ai.onnxruntime.OrtEnvironment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Packaged;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, which must find ONNX Runtime for itself. */
class OnnxRuntimeIT {
    @TempDir
    Path folder;

    private Path runtime;

    @BeforeEach
    void aCopyOfTheJarAndSomethingToScore() throws Exception {
        runtime = Path.of(OrtEnvironment.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Files.copy(Packaged.JAR, folder.resolve("arboretum.jar"));
        TinyModel.usual(folder.resolve("tiny.onnx"));
        Files.writeString(folder.resolve("labels.txt"), "rose\ntree\nsky\n");
        Files.writeString(folder.resolve("one.yaml"), "sections: [{tree: {family: branching, depth: 3}}]");
    }

    private ProcessBuilder command(Object... more) {
        List<String> command =
                Packaged.command(List.of(), "score", "one.yaml", "--model", "tiny.onnx", "--labels", "labels.txt");
        command.set(command.indexOf(Packaged.JAR.toString()), "arboretum.jar");
        Stream.of(more).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // As in a user's shell. OnnxSession refuses to load the runtime until the product has set it again.
        builder.environment().remove("ORT_DISABLE_TELEMETRY");
        return builder;
    }

    private Cli score(Object... more) throws Exception {
        Process process = command(more).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), out, err);
    }

    @Test
    void theJarHoldsNoneOfIt() throws IOException {
        try (ZipFile jar = new ZipFile(Packaged.JAR.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName)).noneMatch(name -> name.startsWith("ai/onnxruntime"));
        }
    }

    @Test
    void withoutItScoreSaysHowToGetTheVersionThatWeTestWith() throws Exception {
        String version = runtime.getParent().getFileName().toString();

        assertThat(score().refusal())
                .contains("mvn dependency:copy -Dartifact=com.microsoft.onnxruntime:onnxruntime:" + version + " ");
        assertThat(score("--runtime", "arboretum.jar").refusal()).contains("is not ONNX Runtime");
    }

    @Test
    void itIsFoundBesideTheJar() throws Exception {
        Files.copy(runtime, folder.resolve(runtime.getFileName()));

        assertThat(score("--logits").succeeded().out()).startsWith("p_tree,").contains(",tree,", "depth=3");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A process there can only be killed")
    void aRunThatIsStoppedWritesWhatItHasBeforeItEnds() throws Exception {
        Path progress = folder.resolve("scores.csv.progress");
        Process process = command("--logits", "--runtime", runtime, "--seeds", 100_000, "-o", "scores.csv")
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        while (process.isAlive() && progress.toFile().length() < 50_000) {
            Thread.sleep(20);
        }
        process.destroy();

        assertThat(process.waitFor()).isNotZero();
        assertThat(folder.resolve("errors.txt")).content().contains("of 100000 pictures were scored");
        assertThat(folder.resolve("scores.partial.csv"))
                .content()
                .startsWith("p_tree,")
                .contains("depth=3");
        assertThat(folder.resolve("scores.csv")).doesNotExist();
    }

    @Test
    void itCanBeNamedAndARefusalKeepsItsStatus() throws Exception {
        assertThat(score("--runtime", runtime).refusal()).contains("add --logits");
    }
}
