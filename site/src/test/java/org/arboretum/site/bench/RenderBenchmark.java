package org.arboretum.site.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.arboretum.link.Link;
import org.arboretum.raster.Scene;
import org.arboretum.site.io.Workers;
import org.arboretum.site.render.Pictures;
import org.arboretum.site.testing.Packaged;
import org.arboretum.tree.Assets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** From a tree's text to its pixels, warm and on one thread, and then as a whole process beside Context Free. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(2)
public class RenderBenchmark {
    private static final String GOLDEN = "branching?depth=25";

    /** A millionth of the whole view across, each round the end of a random path. The first is solid foliage. */
    private static final String[] VIEWS = {
        "1.1701405,7.0736715,1.1701698,7.0737009",
        "4.7257432,6.1662827,4.7257726,6.1663121",
        "0.5689857,5.7702711,0.5690151,5.7703005",
        "1.8960043,7.4843179,1.8960337,7.4843473",
        "4.8877307,6.2836092,4.8877601,6.2836386",
        "6.8242626,3.2355007,6.8242920,3.2355301",
        "2.2874097,7.8449813,2.2874391,7.8450107",
        "5.7589321,6.7036348,5.7589615,6.7036642"
    };

    @Benchmark
    public Object golden() {
        return draw(GOLDEN, 1024);
    }

    @Benchmark
    public Object deep() {
        return draw("branching?depth=60", 1024);
    }

    @Benchmark
    public Object dense() {
        return draw("branching?e=5&b=1.25&angle=60&v=1.25", 1024);
    }

    /** The slowest of the paper's 16 trees with v = 1.25. */
    @Benchmark
    public Object densest() {
        return draw("branching?e=5&b=1.25&angle=120&v=1.25", 1024);
    }

    @Benchmark
    public Object deepest() {
        return draw("branching?depth=100", 1024);
    }

    @Benchmark
    @OperationsPerInvocation(8)
    public void zoomed(Blackhole pictures) {
        for (String view : VIEWS) {
            pictures.consume(draw("branching?depth=100&view=" + view, 1024));
        }
    }

    @Benchmark
    public Object zoomedIntoFoliage() {
        return draw("branching?depth=100&view=" + VIEWS[0], 1024);
    }

    @Benchmark
    public Object tenTimesThePixels() {
        return draw(GOLDEN, 3238);
    }

    @Benchmark
    public boolean pngOnOneCore() throws IOException {
        return Pictures.writePng(scene(GOLDEN, 3238), 0, 1, OutputStream.nullOutputStream(), () -> {});
    }

    @Benchmark
    public boolean pngOnAllCores() throws IOException {
        return Pictures.writePng(scene(GOLDEN, 3238), 0, Workers.allCores(), OutputStream.nullOutputStream(), () -> {});
    }

    public static void main(String[] arguments) throws RunnerException, IOException, InterruptedException {
        Map<String, Double> warm = warmMilliseconds();
        warm.forEach((name, time) -> Targets.figure(name, time, "ms"));
        double golden = warm.get("golden");
        double peer = Stopwatch.peer();
        Path picture = Files.createTempFile("golden", ".png");
        List<String> launched = List.of(Packaged.LAUNCHER.toString(), "render", GOLDEN, "-o", picture.toString());
        // After a build, the launcher's first run makes its class-data archive.
        double first = Stopwatch.seconds(launched);
        double process = Stopwatch.median(11, launched);
        double jarAlone = Stopwatch.median(11, Packaged.command(List.of(), "render", GOLDEN, "-o", picture));
        double poster = Stopwatch.seconds(
                Packaged.command(List.of("-Xmx512m"), "render", GOLDEN, "--size", "8400x12000", "-o", picture));
        Files.delete(picture);

        Targets.figure("Context Free", peer, "s");
        Targets.figure("render, as a whole process", process, "s");
        Targets.figure("its first run after a build", first, "s");
        Targets.figure("render, from the jar with no launcher", jarAlone, "s");
        Targets.figure("render of 8400x12000 in a 512 MB heap", poster, "s");
        Targets.atLeast("Context Free over the golden tree, warm", peer * 1000 / golden, "x", 1000);
        Targets.atLeast("Context Free over render, as whole processes", peer / process, "x", 25);
        Targets.atMost("Depth 60 over depth 25", warm.get("deep") / golden, "x", 1.5);
        Targets.atMost("A dense crown over the golden tree", warm.get("dense") / golden, "x", 8);
        Targets.atMost("The densest crown over the golden tree", warm.get("densest") / golden, "x", 15);
        Targets.atMost("A millionfold zoom over the whole view", warm.get("zoomed") / warm.get("deepest"), "x", 3);
        Targets.atMost("The slowest of those zooms", warm.get("zoomedIntoFoliage") / warm.get("deepest"), "x", 3);
        Targets.atMost("Ten times the pixels", warm.get("tenTimesThePixels") / golden, "x", 12);
        Targets.figure(
                "A large PNG on one core over " + Workers.allCores(),
                warm.get("pngOnOneCore") / warm.get("pngOnAllCores"),
                "x");
    }

    private static Map<String, Double> warmMilliseconds() throws RunnerException {
        Map<String, Double> times = new LinkedHashMap<>();
        Runner runner = new Runner(new OptionsBuilder()
                .include(RenderBenchmark.class.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build());
        for (RunResult result : runner.run()) {
            times.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        return times;
    }

    private static Object draw(String text, int side) {
        return Pictures.draw(scene(text, side), warning -> {});
    }

    private static Scene scene(String text, int side) {
        Link link = Link.parse(text);
        return Scene.of(link.tree(), link.tree().grow(Assets.NONE), link.view(), side, side);
    }
}
