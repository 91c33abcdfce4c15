package org.arboretum.site.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.site.image.BranchPhoto;
import org.arboretum.site.image.MadePictures;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Packaged;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;

/**
 * The playground beside that of the first release, whose built checkout ARBORETUM_RELEASE names. Arguments choose
 * families and parts; with none of either kind, all of that kind run.
 */
public final class BrowserBenchmark {
    private static final List<String> PARTS = List.of("load", "sharp", "drag", "slow", "golden", "cutout", "stroke");
    private static final String GOLDEN = "branching?depth=25";
    private static final int RUNS = 3;
    private static final int DRAG_MILLISECONDS = 2000;

    /** Chromium reports no shorter task, so 0 stands for all that are within the target. */
    private static final int LONGEST_TASK = 50;

    private final Path release;
    private final List<String> parts;

    private BrowserBenchmark(Path release, List<String> parts) {
        this.release = release;
        this.parts = parts;
    }

    public static void main(String[] arguments) throws IOException {
        List<String> parts = Stream.of(arguments).filter(PARTS::contains).toList();
        List<Family> families = Stream.of(arguments)
                .filter(word -> !PARTS.contains(word))
                .map(Families::named)
                .toList();
        Path release = Path.of(
                Objects.requireNonNull(
                        System.getenv("ARBORETUM_RELEASE"), "Set ARBORETUM_RELEASE, or run scripts/bench."),
                "site",
                "target",
                "gallery");
        BrowserBenchmark benchmark = new BrowserBenchmark(release.toAbsolutePath(), parts.isEmpty() ? PARTS : parts);
        try {
            // The browser's own first start belongs to neither build.
            new Playground(Packaged.GALLERY, GOLDEN, true).warmedUp().close();
            for (Family family : families.isEmpty() ? Families.ALL : families) {
                benchmark.measure(family);
            }
            benchmark.golden();
            benchmark.cutOut();
            benchmark.stroke();
        } finally {
            Chromium.quit();
        }
    }

    /** What one build did with one tree. A part that was not run is NaN or null. */
    private static final class Figures {
        double firstPicture = Double.NaN;
        double newTree = Double.NaN;
        double loadingTask;
        double draggingTask;
        double animatingTask;
        Playground.Drag drag;
        double slowRate;
    }

    private void measure(Family family) {
        // The release has no trees in space, so those have a benchmark of their own.
        if (family.turning() != null
                || Stream.of("load", "sharp", "drag", "slow").noneMatch(parts::contains)) {
            return;
        }
        String tree = family.name() + "?" + family.presets().get(0).values();
        Figures then = figures(release, tree);
        Figures now = figures(Packaged.GALLERY, tree);
        System.out.println(family.name() + ", first preset");
        if (parts.contains("load")) {
            sooner("first sharp picture", then.firstPicture, now.firstPicture);
            longestTask("loading", then.loadingTask, now.loadingTask);
        }
        if (parts.contains("sharp")) {
            sooner("new tree sharp", then.newTree, now.newTree);
        }
        if (parts.contains("drag")) {
            Targets.atLeast(
                    "  pictures a second in a drag, %.0f px wide (release %.0f, %.0f px)"
                            .formatted(now.drag.width(), then.drag.picturesPerSecond(), then.drag.width()),
                    now.drag.picturesPerSecond(),
                    "",
                    30);
            longestTask("dragging", then.draggingTask, now.draggingTask);
            longestTask("animating", then.animatingTask, now.animatingTask);
        }
        if (parts.contains("slow")) {
            double before = then.slowRate;
            double after = now.slowRate;
            Targets.atLeast(
                    "  slowed drag with no worker, %.1f a second (release %.1f)".formatted(after, before),
                    after / Math.max(before, 0.1),
                    "x",
                    2);
        }
    }

    private Figures figures(Path site, String tree) {
        Figures figures = new Figures();
        double[] loads = new double[parts.contains("load") ? RUNS : 1];
        for (int run = 1; run < loads.length; run++) {
            try (Playground playground = new Playground(site, tree, true)) {
                loads[run] = playground.ask("firstPicture");
            }
        }
        try (Playground playground = new Playground(site, tree, true)) {
            loads[0] = playground.ask("firstPicture");
            figures.firstPicture = median(loads);
            figures.loadingTask = playground.warmedUp().ask("longestTask");
            if (parts.contains("sharp")) {
                figures.newTree = playground.ask("newTree", RUNS);
            }
            if (parts.contains("drag")) {
                playground.ask("longestTask");
                figures.drag = playground.drag(DRAG_MILLISECONDS);
                playground.ask("idle");
                figures.draggingTask = playground.ask("longestTask");
                playground.ask("animate", DRAG_MILLISECONDS / 2);
                figures.animatingTask = playground.ask("longestTask");
            }
        }
        if (parts.contains("slow")) {
            // One run can differ from the next by half.
            double[] rates = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                try (Playground playground = new Playground(site, tree, false)) {
                    playground.ask("idle");
                    playground.slowDown(4);
                    rates[run] = playground.drag(DRAG_MILLISECONDS * 3 / 2).picturesPerSecond();
                }
            }
            figures.slowRate = median(rates);
        }
        return figures;
    }

    private void golden() {
        if (!parts.contains("golden")) {
            return;
        }
        double browser;
        int width;
        int height;
        try (Playground playground = new Playground(Packaged.GALLERY, GOLDEN, true).warmedUp()) {
            browser = playground.ask("newTree", 7);
            width = playground.side(0);
            height = playground.side(1);
        }
        double jvm = jvmMilliseconds(Link.parse(GOLDEN).tree(), width, height);
        Targets.atMost(
                "golden tree, %.0f ms, over one thread of the JVM, %.0f ms".formatted(browser, jvm),
                browser / jvm,
                "x",
                1.5);
    }

    private void cutOut() throws IOException {
        if (!parts.contains("cutout")) {
            return;
        }
        String photo = Base64.getEncoder().encodeToString(MadePictures.encode(BranchPhoto.of(4000, 3000), "jpeg"));
        double[] times = new double[2];
        double[] tasks = new double[2];
        for (int build = 0; build < 2; build++) {
            try (Playground playground = new Playground(build == 0 ? release : Packaged.GALLERY, "photo", true)) {
                times[build] = playground.warmedUp().ask("cutOut", photo);
                tasks[build] = playground.ask("longestTask");
            }
        }
        Targets.figure(
                "a photo of 12 megapixels, to its sharp tree (release %.0f)".formatted(times[0]), times[1], "ms");
        longestTask("cutting it out", tasks[0], tasks[1]);
    }

    private void stroke() throws IOException {
        if (!parts.contains("stroke")) {
            return;
        }
        double golden;
        try (Playground playground = new Playground(Packaged.GALLERY, GOLDEN, true).warmedUp()) {
            golden = playground.ask("newTree", 7);
        }
        String photo = Base64.getEncoder().encodeToString(MadePictures.encode(BranchPhoto.onCloth(4000, 3000), "jpeg"));
        try (Playground playground = new Playground(Packaged.GALLERY, "photo", true).warmedUp()) {
            playground.ask("cutOut", photo);
            playground.ask("longestTask");
            double first = playground.ask("stroke", BranchPhoto.STROKE);
            Targets.atMost(
                    "a stroke on 12 megapixels to its first tree, %.0f ms, over the golden tree, %.0f ms"
                            .formatted(first, golden),
                    first / golden,
                    "x",
                    30);
            Targets.figure("  to its sharp tree", playground.ask("sinceStroke"), "ms");
            Targets.atMost("  longest task over 50 ms", playground.ask("longestTask"), "ms", LONGEST_TASK);
        }
    }

    private static void sooner(String what, double before, double after) {
        Targets.atLeast(
                "  %s, %.0f ms (release %.0f): sooner by".formatted(what, after, before), before / after, "x", 2);
    }

    private static void longestTask(String during, double before, double after) {
        Targets.atMost(
                "  longest task over 50 ms, %s (release %.0f)".formatted(during, before), after, "ms", LONGEST_TASK);
    }

    /** The median of the last runs, when the compiler has warmed up. */
    private static double jvmMilliseconds(Tree tree, int width, int height) {
        double[] times = new double[7];
        long warm = System.nanoTime() + 3_000_000_000L;
        for (int run = 0; run < times.length || System.nanoTime() < warm; run++) {
            long start = System.nanoTime();
            Drawing.of(Scene.of(tree, tree.grow(Assets.NONE), null, width, height));
            times[run % times.length] = (System.nanoTime() - start) / 1e6;
        }
        return median(times);
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
