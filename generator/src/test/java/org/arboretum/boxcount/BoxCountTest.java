package org.arboretum.boxcount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.draw.Drawable;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.ShapeSink;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.message.Language;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoxCountTest {
    private static final Box VIEW = new Box(-0.1, -0.1, 1.1, 1.1);
    private static final String VEE = "vee?shortest=0.00001&";

    @Test
    void classicSetsHaveTheirKnownDimensions() {
        double third = 1.0 / 3;
        double peak = Math.sqrt(3) / 6;
        assertSlope(Math.log(2) / Math.log(3), 12, Affine.scaling(0, 0, third), Affine.scaling(2 * third, 0, third));
        assertSlope(1, 14, Affine.scaling(0, 0, 0.5), Affine.scaling(0.5, 0.2, 0.5));
        assertSlope(
                Math.log(4) / Math.log(3),
                9,
                Affine.scaling(0, 0, third),
                Affine.turning(third, 0, third, 60, false),
                Affine.turning(0.5, peak, third, -60, false),
                Affine.scaling(2 * third, 0, third));
        assertSlope(
                Math.log(3) / Math.log(2),
                12,
                Affine.scaling(0, 0, 0.5),
                Affine.scaling(0.5, 0, 0.5),
                Affine.scaling(0.25, 1.5 * peak, 0.5));
    }

    @Test
    void aDrawnLineHasOneAndAFilledTriangleTwo() {
        assertThat(BoxSlope.of(finish(BoxCounter.ofDrawing(polygon(0, 0, 1, 0.37), VIEW)), 0)
                        .slope())
                .isCloseTo(1, within(0.02));
        assertThat(BoxSlope.of(finish(BoxCounter.ofDrawing(polygon(0, 0, 1, 0.2, 0.4, 1), VIEW)), 0)
                        .slope())
                .isCloseTo(2, within(0.07));
    }

    @Test
    void tipsThatLieApartGiveTheirSimilarityDimension() {
        Random random = new Random(7);
        int close = 0;
        for (int i = 0; i < 60; i++) {
            double ratio = 0.3 + 0.26 * random.nextDouble();
            Model model = model(VEE + "ratio=" + ratio + "&angle=" + (70 + random.nextInt(100)));
            BoxSlope fit = BoxSlope.of(tipsOf(model), model.tips().ungrownShare());
            close += Math.abs(fit.slope() - Math.log(2) / Math.log(1 / ratio)) <= 0.1 ? 1 : 0;
        }
        assertThat(close).isGreaterThanOrEqualTo(57);
    }

    /** The reference takes the middle of the top of every last branch that the picture draws. */
    @Test
    void theTipsBoxesAreThoseOfAPlainCount() {
        Model model = model("branching?b=1.4&angle=75&v=0.8&depth=9&seed=5&forks=open");
        List<double[]> bars = polygonsOf(model);
        List<double[]> tips = new ArrayList<>();
        for (double[] bar : bars) {
            boolean forks = bars.stream().anyMatch(child -> Math.hypot(child[0] - bar[6], child[1] - bar[7]) < 1e-9);
            if (!forks) {
                tips.add(new double[] {(bar[4] + bar[6]) / 2, (bar[5] + bar[7]) / 2});
            }
        }
        assertThat(tips).hasSize(512);
        for (BoxGrid grid : tipsOf(model).grids()) {
            Set<List<Integer>> plain = new HashSet<>();
            for (double[] tip : tips) {
                // The outermost tips lie on the square's very edge.
                plain.add(List.of((int) ((tip[0] - grid.square().x0()) / grid.side()), (int)
                        ((tip[1] - grid.square().y0()) / grid.side())));
            }
            assertThat(marked(grid)).isEqualTo(plain);
        }
    }

    @Test
    void theDrawingsBoxesAreThoseOfAPlainCount() {
        Model model = model("branching?e=4&b=1.4&angle=75&depth=5&forks=open");
        List<double[]> bars = polygonsOf(model);
        BoxGrid grid = finish(BoxCounter.ofDrawing(model, model.view())).grids().get(5);
        Set<List<Integer>> plain = new HashSet<>();
        for (int at = 0; at < 64 * 64; at++) {
            double x = grid.square().x0() + at % 64 * grid.side();
            double y = grid.square().y0() + at / 64 * grid.side();
            double side = grid.side();
            double[] box = {x, y, x + side, y, x + side, y + side, x, y + side};
            if (bars.stream().anyMatch(bar -> !separates(box, bar) && !separates(bar, box))) {
                plain.add(List.of(at % 64, at / 64));
            }
        }
        assertThat(marked(grid)).hasSizeGreaterThan(300).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vee?shortest=0.00001&upright=on&ratio=0.7      | about 1. The similarity dimension of the tips is 1.94
            vee?shortest=0.00001&upright=on&ratio=0.7      | lower because copies overlap
            vee?shortest=0.00001&angle=0                   | about 0.
            vee?shortest=0.00001&angle=180&ratio=0.707&depth=15 | about 1.98
            vee?shortest=0.00001&ratio=0.8&depth=4         | No flat picture has a dimension above 2
            vee?shortest=0.00001&ratio=0.6&depth=7         | too few levels
            branching?depth=0                              | too few levels
            vee?ratio=1&depth=8                            | do not shrink
            """)
    void theVerdictWarnsWhereASlopeWouldMislead(String tree, String words) {
        Model model = model(tree);
        assertThat(new BoxReading(tipsOf(model), model, model.tips()).verdict().english())
                .contains(words);
    }

    @Test
    void aThinDrawingWhoseTwigsEndBends() {
        Model model = model("cantor?lock=thin&c=1/3");
        BoxReading reading = new BoxReading(finish(BoxCounter.ofDrawing(model, model.view())), model, null);
        assertThat(reading.verdict().english()).contains("no single slope");
        assertThat(reading.notes().english()).contains("also the trunk and branches");
    }

    @Test
    void aCountThatRunsOutOfWorkGivesNoSlope() {
        BoxCount count = finish(BoxCounter.ofDrawing(target -> steps -> false, VIEW));
        assertThat(new BoxReading(count, model("vee"), null).verdict().english())
                .contains("too dense")
                .doesNotContain("slope");
    }

    /** Every tip lies in the drawing, so this also shows that a family's tips are where its picture is. */
    @Test
    void everyFamilyCanBeCountedAndItsTipsLieOnItsDrawing() {
        for (Family family : Families.ALL) {
            Model model = model(family.name());
            BoxGrid drawn = new BoxGrid(squareAround(model.view()), 32);
            ShapeMarker.walk(model, drawn).finish();
            assertThat(drawn.count()).as(family.name()).isGreaterThan(32);
            Tips tips = model.tips();
            if (tips != null) {
                List<Boolean> onDrawing = new ArrayList<>();
                tips.walk((x, y, radius) -> radius > drawn.side() / 4
                                || !onDrawing.add(drawn.isMarked(drawn.column(x), drawn.row(y))))
                        .finish();
                assertThat(Collections.frequency(onDrawing, true))
                        .as(family.name())
                        .isGreaterThan((int) (0.98 * onDrawing.size()));
            }
        }
    }

    @Test
    void theChartHasADotForEachSize() {
        Model model = model(VEE + "ratio=0.55&angle=120");
        String svg = new BoxReading(tipsOf(model), model, model.tips()).chart(Language.ENGLISH);
        // Three more are the key's.
        assertThat(svg.split("<circle", -1).length - 1).isEqualTo(9 + 3);
        assertThat(svg).doesNotContain("NaN");
    }

    private static void assertSlope(double dimension, int depth, Affine... copies) {
        List<SelfSimilarTips.Level> levels = Collections.nCopies(depth, new SelfSimilarTips.Level(List.of(copies)));
        Tips tips = new SelfSimilarTips(Affine.IDENTITY, 0, levels, dimension);
        BoxSlope fit = BoxSlope.of(finish(BoxCounter.ofTips(tips, VIEW)), tips.ungrownShare());
        assertThat(fit.slope()).isCloseTo(dimension, within(0.05));
        assertThat(fit.bends()).isFalse();
    }

    /** Whether one of the first polygon's edges has all of the second outside it. Both run anticlockwise. */
    private static boolean separates(double[] one, double[] other) {
        return IntStream.of(0, 2, 4, 6)
                .anyMatch(i -> IntStream.of(0, 2, 4, 6)
                        .allMatch(j -> (one[(i + 2) % 8] - one[i]) * (other[j + 1] - one[i + 1])
                                < (one[(i + 3) % 8] - one[i + 1]) * (other[j] - one[i])));
    }

    private static Set<List<Integer>> marked(BoxGrid grid) {
        Set<List<Integer>> marked = new HashSet<>();
        for (int at = 0; at < grid.across() * grid.across(); at++) {
            if (grid.isMarked(at % grid.across(), at / grid.across())) {
                marked.add(List.of(at % grid.across(), at / grid.across()));
            }
        }
        return marked;
    }

    private static List<double[]> polygonsOf(Model model) {
        List<double[]> polygons = new ArrayList<>();
        ShapeSink sink = new ShapeSink() {
            @Override
            public void polygon(double[] points, int corners, int colour) {
                polygons.add(points.clone());
            }

            @Override
            public void ink(double x, double y, double radius, double area, int colour) {
                throw new AssertionError("An exact walk has no ink.");
            }
        };
        model.walk(new RenderTarget(sink, (texture, placement) -> {}, (x0, y0, x1, y1) -> true, LevelOfDetail.EXACT))
                .finish();
        return polygons;
    }

    private static Drawable polygon(double... points) {
        return target -> steps -> {
            target.shapes().polygon(points, points.length / 2, 0xFF000000);
            return true;
        };
    }

    private static Box squareAround(Box view) {
        return new Box(view.x0(), view.y0(), view.x0() + view.longerSide(), view.y0() + view.longerSide());
    }

    private static Model model(String tree) {
        return Link.parse(tree).tree().grow(Assets.NONE);
    }

    private static BoxCount tipsOf(Model model) {
        return finish(BoxCounter.ofTips(model.tips(), model.view()));
    }

    private static BoxCount finish(BoxCounter counter) {
        BoxCount count = null;
        while (count == null) {
            count = counter.advance();
        }
        return count;
    }
}
