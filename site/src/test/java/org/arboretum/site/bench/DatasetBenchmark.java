package org.arboretum.site.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arboretum.site.testing.Packaged;

/** The paper's study beside Context Free, and the memory of a long run beside a short one's. Needs Linux's /proc. */
public final class DatasetBenchmark {
    private static final Path STUDY = Path.of("..", "examples", "realism-study.yaml");
    private static final Pattern PEAK_RESIDENT = Pattern.compile("VmHWM:\\s*(\\d+) kB");

    private static final String HEAP = "-Xmx32m";

    private DatasetBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("dataset");
        try {
            compareTime(folder);
            compareMemory(folder);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void compareTime(Path folder) throws IOException, InterruptedException {
        double[] seconds = new double[3];
        for (int run = 0; run < seconds.length; run++) {
            // A new folder each time, since a second run into one folder would draw nothing.
            seconds[run] = Stopwatch.seconds(
                    Packaged.command(List.of(), "dataset", STUDY, "-o", folder.resolve("study" + run)));
        }
        Arrays.sort(seconds);
        double peer = 2 * Stopwatch.peer();
        Targets.figure("The 625 trees of the study, as a whole process", seconds[1], "s");
        Targets.figure("Two trees in Context Free", peer, "s");
        Targets.atMost("The study over two trees in Context Free", seconds[1] / peer, "x", 1);
    }

    /** The heap is capped, since a JVM that is left alone grows it for as long as garbage comes fast. */
    private static void compareMemory(Path folder) throws IOException, InterruptedException {
        Targets.figure(
                "Peak resident memory for 1,000 pictures of 64x64, with " + HEAP, peakMegabytes(folder, 1_000), "MB");
        Targets.figure("Peak resident memory for 100,000, with " + HEAP, peakMegabytes(folder, 100_000), "MB");
    }

    private static double peakMegabytes(Path folder, int pictures) throws IOException, InterruptedException {
        List<String> command = Packaged.command(
                List.of(HEAP),
                "dataset",
                "branching",
                "depth=6",
                "--vary",
                "angle=50,60,70,80,90",
                "--seeds",
                pictures / 5,
                "--size",
                64,
                "-o",
                folder.resolve("set" + pictures));
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        double resident = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            resident = Math.max(resident, residentSoFar(process));
        }
        if (process.exitValue() != 0) {
            throw new IOException(command + " failed");
        }
        return resident;
    }

    private static double residentSoFar(Process process) {
        try {
            return largest(PEAK_RESIDENT, Files.readString(Path.of("/proc", process.pid() + "", "status"))) / 1024;
        } catch (IOException ended) {
            return 0;
        }
    }

    private static double largest(Pattern number, String text) {
        return number.matcher(text)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .max()
                .orElse(0);
    }
}
