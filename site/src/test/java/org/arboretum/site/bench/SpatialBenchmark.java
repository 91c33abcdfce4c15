package org.arboretum.site.bench;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Packaged;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;

/** Trees in space against the flat golden tree on one warm thread, and then turned by a drag in the playground. */
public final class SpatialBenchmark {
    private static final int SIDE = 1024;
    private static final int WARMING_PASSES = 4;
    private static final int PASSES = 5;
    private static final int TURN_MILLISECONDS = 3000;

    private static final List<String> GOLDEN_TREES =
            List.of("spatial", "spatial?twist=137.5&balance=1", "spatial?twist=0&pitch=0", "spatial?foliage=twigs");

    private SpatialBenchmark() {}

    /** The argument "draw" or "turn" runs that part alone. */
    public static void main(String[] parts) {
        List<Preset> presets = Families.named("spatial").presets();
        List<String> ends = List.of(
                "spatial?" + presets.get(0).values(),
                "spatial?" + presets.get(presets.size() - 1).values());
        if (!List.of(parts).contains("turn")) {
            draw(ends);
        }
        if (!List.of(parts).contains("draw")) {
            try {
                turn(GOLDEN_TREES.get(0));
                ends.forEach(SpatialBenchmark::turn);
            } finally {
                Chromium.quit();
            }
        }
    }

    /** The trees take turns, so that all meet the same state of the machine. */
    private static void draw(List<String> presets) {
        List<String> trees = new ArrayList<>(List.of("branching?depth=25"));
        trees.addAll(GOLDEN_TREES);
        trees.addAll(presets);
        double[][] times = new double[trees.size()][PASSES];
        for (int pass = -WARMING_PASSES; pass < PASSES; pass++) {
            for (int i = 0; i < trees.size(); i++) {
                times[i][Math.max(0, pass)] = milliseconds(trees.get(i));
            }
        }
        Stream.of(times).forEach(Arrays::sort);
        double flat = times[0][PASSES / 2];
        Targets.figure("the flat golden tree", flat, "ms");
        for (int i = 1; i < trees.size(); i++) {
            double time = times[i][PASSES / 2];
            String name = "%s, %.0f ms, over the flat tree".formatted(trees.get(i), time);
            if (i <= GOLDEN_TREES.size()) {
                Targets.atMost(name, time / flat, "x", 8);
            } else {
                Targets.figure(name, time / flat, "x");
            }
        }
    }

    /** From its text to its pixels, with its light worked out anew. */
    private static double milliseconds(String text) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Tree tree = Link.parse(text).tree();
        Drawing.of(Scene.of(tree, tree.grow(Assets.NONE), null, SIDE, SIDE));
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
    }

    private static void turn(String tree) {
        try (Playground playground = new Playground(Packaged.GALLERY, tree, true).warmedUp()) {
            Playground.Drag drag = playground.turn(TURN_MILLISECONDS);
            Targets.atLeast(
                    "pictures a second, %.0f px wide, turning %s".formatted(drag.width(), tree),
                    drag.picturesPerSecond(),
                    "",
                    30);
        }
    }
}
