package org.arboretum.family.branching.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Random;
import org.arboretum.colour.Colours;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Tree;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/**
 * The walk, made to colour everything by its depth, against a {@link DepthBuffer}. The trees and views are random, and the
 * walk was not tuned on them. -DspatialTrees=N tries more, and -DspatialDepth=N deeper ones.
 */
class OcclusionTest {
    private static final int COUNT = Integer.getInteger("spatialTrees", 6);
    private static final int DEEPEST = Integer.getInteger("spatialDepth", 13);
    private static final int SIDE = 320;
    private static final int BLOCK = 4;

    /** A block is wrong if its mean depth is out by this share of the depth of all that shows. */
    private static final double WRONG = 0.06;

    /** Each is a share: of the reference's ink, of a block, and of the blocks that are mostly covered. */
    private record Comparison(double ink, double coverageError, double wrongDepths) {}

    @Test
    void theNearestLimbOrLeafShowsEverywhere() {
        Random random = new Random(Long.getLong("spatialSeed", 31));
        SoftAssertions all = new SoftAssertions();
        DoubleSummaryStatistics inks = new DoubleSummaryStatistics();
        DoubleSummaryStatistics coverages = new DoubleSummaryStatistics();
        DoubleSummaryStatistics depths = new DoubleSummaryStatistics();
        for (int i = 0; i < COUNT; i++) {
            Tree tree = randomTree(random, i % 3 == 2 ? "leaves" : "bare");
            double zoom = i % 2 == 0 ? 1 : 2 + 3 * random.nextDouble();
            Comparison comparison = compare(tree, zoom);
            String name = tree + " zoomed " + zoom;
            all.assertThat(comparison.ink).as("ink of " + name).isBetween(0.95, 1.05);
            all.assertThat(comparison.coverageError).as("coverage of " + name).isLessThan(0.05);
            all.assertThat(comparison.wrongDepths).as("depths of " + name).isLessThan(0.01);
            inks.accept(comparison.ink);
            coverages.accept(comparison.coverageError);
            depths.accept(comparison.wrongDepths);
        }
        System.out.printf(
                "%d trees in space: ink %.3f to %.3f; at worst %.1f%% error in coverage and %.2f%% of blocks at a wrong depth%n",
                COUNT, inks.getMin(), inks.getMax(), 100 * coverages.getMax(), 100 * depths.getMax());
        all.assertAll();
    }

    /** In the random trees few boughs overlap, so a walk that sorted subtrees by their middles would pass them. */
    @Test
    void boughsThatGrowThroughEachOtherKeepTheirOrder() {
        Tree thicket = Link.parse("spatial?e=4&b=1&angle=60&v=1.9&depth=7&pitch=70&foliage=bare")
                .tree();

        assertThat(compare(thicket, 1).wrongDepths).isLessThan(0.002);
    }

    /** Wide forks and a v above 1 make subtrees grow through each other. */
    private static Tree randomTree(Random random, String foliage) {
        return Link.parse(String.format(
                        Locale.ROOT,
                        "spatial?e=%.2f&b=%.2f&angle=%d&v=%.2f&depth=%d&twist=%d&balance=%d&seed=%d&flip=%s&yaw=%d&pitch=%d"
                                + "&leaf=%.1f&foliage=%s",
                        Math.exp(2.3 * random.nextDouble()),
                        1 + 1.2 * random.nextDouble(),
                        40 + random.nextInt(90),
                        0.95 + 0.3 * random.nextDouble(),
                        DEEPEST - random.nextInt(4),
                        random.nextInt(360) - 180,
                        random.nextInt(2),
                        random.nextInt(1000),
                        random.nextBoolean() ? "off" : "random",
                        random.nextInt(360) - 180,
                        random.nextInt(150) - 60,
                        1 + 2 * random.nextDouble(),
                        foliage))
                .tree();
    }

    private static Comparison compare(Tree tree, double zoom) {
        Crown crown = Crown.of(tree, new GrowthCache());
        Similarity3 camera = Camera.of(tree.number(SpatialFamily.YAW), tree.number(SpatialFamily.PITCH));
        Box bounds = new BoundsSearch(crown.skeleton, crown.subtrees).find(camera);
        double trim = (1 / zoom - 1) / 2 * Math.min(bounds.width(), bounds.height());
        Viewport viewport = Viewport.showing(bounds.grownBy(trim), SIDE, SIDE);
        double[] reference = new DepthBuffer(tree, crown, viewport).nearest;
        DoubleSummaryStatistics range =
                Arrays.stream(reference).filter(Double::isFinite).summaryStatistics();
        Shader shader = new DepthShader(crown, camera, range);
        BaseColours pigments = new BaseColours(tree);
        int[] pixels = Drawing.of(new Scene(
                        target -> new SpatialWalk(crown, pigments, shader, camera, target), viewport, Colours.NONE))
                .pixels();

        Blocks expected = new Blocks(SIDE * DepthBuffer.SAMPLES);
        for (int i = 0; i < reference.length; i++) {
            if (Double.isFinite(reference[i])) {
                expected.add(i, 1, share(reference[i], range));
            }
        }
        Blocks drawn = new Blocks(SIDE);
        for (int i = 0; i < pixels.length; i++) {
            drawn.add(i, Colours.alpha(pixels[i]) / 255.0, Colours.red(pixels[i]) / 255.0);
        }
        // A leaf is drawn whole at the depth of its middle.
        return drawn.against(expected, Math.max(WRONG, share(range.getMin() + crown.canopy.leafLength / 2, range)));
    }

    private static double share(double z, DoubleSummaryStatistics range) {
        return (z - range.getMin()) / (range.getMax() - range.getMin());
    }

    /** How much of each block of pixels is covered, and the sum of the depths there. */
    private static final class Blocks {
        private static final int ACROSS = SIDE / BLOCK;

        private final double[] cover = new double[ACROSS * ACROSS];
        private final double[] depth = new double[ACROSS * ACROSS];
        private final int side;

        Blocks(int side) {
            this.side = side;
        }

        void add(int point, double opacity, double share) {
            int step = side / ACROSS;
            int block = point / side / step * ACROSS + point % side / step;
            cover[block] += opacity / (step * step);
            depth[block] += share * opacity / (step * step);
        }

        Comparison against(Blocks expected, double tolerance) {
            DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
            DoubleSummaryStatistics wrong = new DoubleSummaryStatistics();
            for (int i = 0; i < cover.length; i++) {
                if (cover[i] + expected.cover[i] > 0) {
                    errors.accept(Math.abs(cover[i] - expected.cover[i]));
                }
                if (Math.min(cover[i], expected.cover[i]) > 0.5) {
                    wrong.accept(
                            Math.abs(depth[i] / cover[i] - expected.depth[i] / expected.cover[i]) > tolerance ? 1 : 0);
                }
            }
            double ink =
                    Arrays.stream(cover).sum() / Arrays.stream(expected.cover).sum();
            return new Comparison(ink, errors.getAverage(), wrong.getAverage());
        }
    }

    /** Black for the farthest and white for the nearest. */
    private static final class DepthShader extends Shader {
        private final DoubleSummaryStatistics range;
        private int grey;

        DepthShader(Crown crown, Similarity3 camera, DoubleSummaryStatistics range) {
            super(crown.lighting().daylight(), camera);
            this.range = range;
        }

        @Override
        double clearance() {
            return 0;
        }

        @Override
        void moveTo(double x, double y, double z) {
            double level = 255 * share(z, range);
            grey = Colours.rgb(level, level, level);
        }

        @Override
        int lit(int colour, double sunshine, double sky) {
            return grey;
        }
    }
}
