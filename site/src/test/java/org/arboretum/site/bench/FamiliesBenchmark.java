package org.arboretum.site.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.arboretum.text.Decimals;

/**
 * Every family beside release 10058ec, on one warm thread: a new tree from its text to its pixels, and one frame of a
 * slider's drag. ARBORETUM_RELEASE names a built checkout of the release. Arguments name the families to measure.
 */
public final class FamiliesBenchmark {
    private static final int FULL_SIDE = 1024;
    private static final int DRAFT_SIDE = 256;
    private static final int FULL_PICTURES = 3;
    private static final int DRAG_FRAMES = 8;
    /** The first passes also warm the compiler. */
    private static final int PASSES = 6;

    private static final double NO_TARGET = Double.POSITIVE_INFINITY;

    /** A tree whose text ends in the name of a parameter, which starts at a value and moves in steps. */
    private record Series(String tree, double start, double step, double target) {
        String text(int index) {
            return tree + "=" + Decimals.format(Decimals.roundToDigits(start + step * index, 6));
        }
    }

    /** Each step changes the seed or the shape, so that no picture can use what an earlier one grew. */
    private static final List<Series> NEW_TREES = List.of(
            new Series("branching?depth=25&angle", 66.98, 0.01, NO_TARGET),
            new Series("cantor?c", 0.6, 0.02, NO_TARGET),
            new Series("photo?tint=55832f&curl", -2, 1, 0.5),
            new Series("photo?image=aspen&background=black&curl", -2, 1, 0.5),
            new Series("vee?depth", 9, 1, NO_TARGET),
            new Series("plant?seed", 0, 1, NO_TARGET),
            new Series("window?outline=lunette&style=carved&thickness", 0.065, 0.005, NO_TARGET),
            new Series("garden?seed", 0, 1, 0.5),
            new Series("garden?planting=wood&season=0.73&seed", 0, 1, 0.5));

    private static final List<Series> DRAGS = List.of(
            new Series("branching?depth=25&angle", 55, 1, NO_TARGET),
            new Series("cantor?c", 0.55, 0.01, NO_TARGET),
            new Series("photo?tint=55832f&curl", -4, 1, NO_TARGET),
            new Series("vee?depth", 4, 1, NO_TARGET),
            new Series("plant?angle", 30, 1, NO_TARGET),
            new Series("plant?gust", 0.2, 0.02, NO_TARGET),
            new Series("window?outline=lunette&style=carved&thickness", 0.06, 0.002, NO_TARGET),
            new Series("garden?plants", 52, 1, NO_TARGET),
            new Series("garden?season", 0.3, 0.02, NO_TARGET));

    private FamiliesBenchmark() {}

    public static void main(String[] families) throws IOException, ReflectiveOperationException {
        String checkout = System.getenv("ARBORETUM_RELEASE");
        if (checkout == null) {
            throw new IOException("Set ARBORETUM_RELEASE to a built checkout of release 10058ec.");
        }
        List<LoadedBuild> builds = List.of(LoadedBuild.current(), LoadedBuild.release(Path.of(checkout)));
        System.out.println("A new tree at 1024 pixels, over the release's time");
        for (Series series : chosen(NEW_TREES, families)) {
            compare(builds, series, FULL_PICTURES, "FULL", FULL_SIDE);
        }
        System.out.println("A frame of a drag at 256 pixels, over the release's time");
        for (Series series : chosen(DRAGS, families)) {
            compare(builds, series, DRAG_FRAMES, "DRAFT", DRAFT_SIDE);
        }
    }

    private static List<Series> chosen(List<Series> all, String[] families) {
        return all.stream()
                .filter(series ->
                        families.length == 0 || Arrays.stream(families).anyMatch(series.tree::startsWith))
                .toList();
    }

    /** Each picture counts with its best time. A pass starts with only what the series' untimed first tree left. */
    private static void compare(List<LoadedBuild> builds, Series series, int pictures, String quality, int side)
            throws ReflectiveOperationException {
        double[][] best = new double[builds.size()][pictures];
        for (double[] times : best) {
            Arrays.fill(times, Double.POSITIVE_INFINITY);
        }
        for (int pass = 0; pass < PASSES; pass++) {
            for (LoadedBuild build : builds) {
                build.emptyGrowthCache();
                build.draw(series.text(0), "DRAFT", DRAFT_SIDE);
            }
            for (int picture = 0; picture < pictures; picture++) {
                for (int build = 0; build < builds.size(); build++) {
                    double start = threadMilliseconds();
                    builds.get(build).draw(series.text(picture + 1), quality, side);
                    best[build][picture] = Math.min(best[build][picture], threadMilliseconds() - start);
                }
            }
        }
        double current = Arrays.stream(best[0]).sum() / pictures;
        double release = Arrays.stream(best[1]).sum() / pictures;
        String what = String.format("  %s: %.1f ms, from %.1f", series.tree, current, release);
        if (series.target == NO_TARGET) {
            Targets.figure(what, current / release, "x");
        } else {
            Targets.atMost(what, current / release, "x", series.target);
        }
    }

    private static double threadMilliseconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
    }
}
