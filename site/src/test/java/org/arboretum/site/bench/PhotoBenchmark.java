package org.arboretum.site.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.testing.CachingAssets;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;

/** How the time to grow and draw a three-joint photo tree at 2048² follows its generations, on one thread. */
public final class PhotoBenchmark {
    private static final int[] GENERATIONS = {8, 15, 30, 60, 120};
    private static final int ROUNDS = 6;

    private PhotoBenchmark() {}

    public static void main(String[] arguments) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        Assets assets = new CachingAssets();
        double[] best = new double[GENERATIONS.length];
        Arrays.fill(best, Double.MAX_VALUE);
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < GENERATIONS.length; i++) {
                Tree tree = Link.parse("photo?image=twigs&generations=" + GENERATIONS[i])
                        .tree();
                long start = threads.getCurrentThreadCpuTime();
                Drawing.of(Scene.of(tree, tree.grow(assets), null, 2048, 2048));
                best[i] = Math.min(best[i], (threads.getCurrentThreadCpuTime() - start) / 1e6);
            }
        }
        Targets.figure("8 generations, best of " + ROUNDS + " in thread CPU time", best[0], "ms");
        Targets.atMost("15 generations over 8", best[1] / best[0], "x", 3);
        for (int i = 2; i < GENERATIONS.length; i++) {
            Targets.atMost(GENERATIONS[i] + " generations over 8", best[i] / best[0], "x", GENERATIONS[i] / 8.0);
        }
    }
}
