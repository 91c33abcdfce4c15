package org.arboretum.site.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Quality;
import org.arboretum.raster.Scene;
import org.arboretum.raster.TilePainter;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;

/** Compares one frame of a slider's drag on Cantor trees with one on the default branching tree. */
public final class CantorBenchmark {
    private static final int SIDE = 512;
    private static final int FRAMES = 60;
    private static final int WARMING_ROUNDS = 2;

    private record Drag(String tree, String parameter, double from, double to, boolean targeted) {}

    private static final List<Drag> DRAGS = List.of(
            new Drag("branching", "angle", 55, 80, false),
            new Drag("cantor", "c", 0.52, 0.75, true),
            new Drag("cantor", "p", 1.4, 2.3, true),
            new Drag("cantor?splits=12", "c", 0.52, 0.75, false),
            new Drag("cantor?lock=balanced", "gradient", 0, 0.6, false));

    private CantorBenchmark() {}

    public static void main(String[] arguments) {
        for (int round = 0; round < WARMING_ROUNDS; round++) {
            DRAGS.forEach(CantorBenchmark::medianFrame);
        }
        double[] times =
                DRAGS.stream().mapToDouble(CantorBenchmark::medianFrame).toArray();
        Targets.figure("A frame of branching's angle slider", times[0], "ms");
        for (int i = 1; i < times.length; i++) {
            Drag drag = DRAGS.get(i);
            String what = "A frame of " + drag.tree + "'s " + drag.parameter + " slider, over that";
            if (drag.targeted) {
                Targets.atMost(what, times[i] / times[0], "x", 1);
            } else {
                Targets.figure(what, times[i] / times[0], "x");
            }
        }
    }

    /** In milliseconds of this thread: the move, the growth, the view and a draft. */
    private static double medianFrame(Drag drag) {
        Tree tree = Link.parse(drag.tree).tree();
        TilePainter painter = new TilePainter();
        double[] times = new double[FRAMES];
        for (int frame = 0; frame < FRAMES; frame++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            String value = Decimals.fixed(drag.from + (drag.to - drag.from) * frame / FRAMES, 3);
            tree = tree.family().adjust(tree, Tree.parameter(tree.family(), drag.parameter), value);
            new Drawing(Scene.of(tree, tree.grow(Assets.NONE), null, SIDE, SIDE), Quality.DRAFT, painter).finish();
            times[frame] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[FRAMES / 2];
    }
}
