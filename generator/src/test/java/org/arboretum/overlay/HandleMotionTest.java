package org.arboretum.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.arboretum.construction.Handle;
import org.arboretum.draw.ExactSink;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.link.Selection;
import org.arboretum.outline.Point;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a handle is comes from the shapes that the tree draws, and never from its construction. */
class HandleMotionTest {
    private static final double TOLERANCE = 0.005;
    private static final String PYTHAGORAS = "branching?e=1&b=4/3&angle=90&depth=1&flip=off";

    private final Random random = new Random(19);

    @ParameterizedTest
    @CsvSource({"smaller", "larger", "corner", "fork"})
    void aHandleReachesWhereverSomeTreeHasIt(String point) {
        for (int round = 0; round < Integer.getInteger("rounds", 60); round++) {
            Tree start = reshaped(tree("branching?depth=1&v=" + between(0.5, 2) + "&seed=" + random.nextInt(99)
                    + "&flip=" + (round % 4 == 0 ? "off" : "random") + "&turns="
                    + (round % 5 == 0 ? "golden" : "triangle") + "&balance=" + (round % 3 == 0 ? between(0, 1) : 0)));
            Tree goal = point.equals("corner") ? reshaped(start).with("e", start.value("e")) : reshaped(start);
            Point target = drawn(goal, point);

            Tree dragged = motion(start, point, "all").draggedTo(target, TOLERANCE);

            assertThat(drawn(dragged, point).distance(target))
                    .as("%s to %s", start, goal)
                    .isLessThan(TOLERANCE);
        }
    }

    @Test
    void theTipOfAVGivesItsAngleAndRatio() {
        Tree start = tree("vee?depth=1&thickness=0.001");
        // A 3-4-5 triangle: the arm is 0.5 long, and leans by atan(4/3) = 53.13°.
        Tree dragged = motion(start, "left", "all").draggedTo(new Point(-0.4, 1.3), 1e-5);

        assertThat(dragged.value("ratio")).isEqualTo("0.5");
        assertThat(number(dragged, "angle")).isCloseTo(106.26, within(0.01));
        Box bounds = motion(start, "right", "all")
                .draggedTo(new Point(0.2, 1.7), 1e-5)
                .grow(Assets.NONE)
                .bounds();
        assertThat(new Point(bounds.x1(), bounds.y1()).distance(new Point(0.2, 1.7)))
                .isLessThan(0.001);
    }

    @Test
    void theLargerTipChangesAllThreeValuesAndKeepsThemShort() {
        Tree start = tree("branching?e=3&b=1.6&angle=67&flip=off&depth=1");
        Tree dragged =
                motion(start, "larger", "all").draggedTo(drawn(start, "larger").plus(new Point(-1, 0.5), 1), TOLERANCE);

        for (String name : List.of("e", "b", "angle")) {
            assertThat(dragged.value(name)).isNotEqualTo(start.value(name)).hasSizeLessThan(7);
        }
    }

    @Test
    void withOnlyTheImbalanceTheCornerSlidesAlongThalesCircle() {
        // Seen from the circle's centre (0.5, 1), the target lies at 45°, so the legs are as 1 + √2 to 1.
        Tree dragged = motion(tree(PYTHAGORAS), "corner", "b").draggedTo(new Point(1.5, 2), 1e-4);

        assertThat(number(dragged, "b")).isCloseTo(1 + Math.sqrt(2), within(0.003));
        assertThat(dragged.with("b", "4/3")).isEqualTo(tree(PYTHAGORAS));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"b:1..3,angle:30..90:5", "e:1..4:0.5,b:1..2:0.25,angle:40..100:20", "e,angle:50..70", "b", "v,e"})
    void noDragOrKeyLeavesTheTeachersControls(String controls) {
        Tree start = tree("branching?e=2&b=1.5&angle=60&depth=1&seed=3");
        Selection selection = Selection.parse(controls, start.family());
        List<Tree> results = new ArrayList<>();
        for (Handle handle : start.family().construction(start).handles()) {
            HandleMotion motion = new HandleMotion(handle, start, selection);
            for (int round = 0; round < 10 && !motion.freedoms().isEmpty(); round++) {
                int sign = round % 2 == 0 ? 1 : -1;
                results.add(motion.draggedTo(new Point(between(-4, 5), between(-1, 8)), TOLERANCE));
                results.add(motion.nudged(round < 5 ? sign : 0, round < 5 ? 0 : sign, 1 + 5 * round));
            }
        }

        assertThat(results).anyMatch(tree -> !tree.equals(start)).allSatisfy(tree -> {
            assertThat(selection.confine(tree, start)).isEqualTo(tree);
            for (Parameter parameter : start.family().parameters()) {
                assertThat(selection.has(parameter.name()) || tree.is(parameter, start.value(parameter)))
                        .isTrue();
            }
        });
    }

    @Test
    void withStepsAHandleTakesTheNearestOfThem() {
        Tree start = tree(PYTHAGORAS);
        for (int round = 0; round < 20; round++) {
            Point target = new Point(between(1.1, 1.9), between(1.3, 1.9));
            double best = Double.POSITIVE_INFINITY;
            for (int angle = 30; angle <= 150; angle += 15) {
                best = Math.min(
                        best, drawn(start.with("angle", "" + angle), "smaller").distance(target));
            }
            Tree dragged = motion(start, "smaller", "angle:30..150:15").draggedTo(target, 1e-4);

            assertThat(drawn(dragged, "smaller").distance(target)).isCloseTo(best, within(1e-4));
        }
    }

    @Test
    void anArrowMovesAHandleItsOwnWayToARoundValueOnEitherSideOfTheFork() {
        for (int seed = 1; seed <= 4; seed++) {
            Tree start = tree("branching?e=3&b=1.618&angle=66.6&depth=1&seed=" + seed);
            for (String point : List.of("smaller", "larger", "corner")) {
                HandleMotion motion = motion(start, point, "all");
                assertThat(drawn(motion.nudged(1, 0, 1), point).x())
                        .isGreaterThan(drawn(start, point).x());
                assertThat(drawn(motion.nudged(0, 1, 1), point).y())
                        .isGreaterThan(drawn(start, point).y());
            }
            assertThat(motion(start, "corner", "all").nudged(0, 1, 1).value("angle"))
                    .isEqualTo("67");
        }
        assertThat(motion(tree(PYTHAGORAS), "corner", "b,angle").values().english())
                .isEqualTo("Angle 90°, Imbalance 1.333");
    }

    private static HandleMotion motion(Tree tree, String point, String controls) {
        Handle handle = tree.family().construction(tree).handles().stream()
                .filter(one -> one.name().equals(point))
                .findFirst()
                .orElseThrow();
        return new HandleMotion(handle, tree, Selection.parse(controls, tree.family()));
    }

    private Tree reshaped(Tree tree) {
        return tree.with(Map.of("e", "" + between(0.6, 7), "b", "" + between(1.01, 4), "angle", "" + between(5, 175)));
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private static Tree tree(String text) {
        return Link.parse(text).tree();
    }

    private static double number(Tree tree, String name) {
        return Double.parseDouble(tree.value(name));
    }

    private static Point drawn(Tree tree, String point) {
        // Equal children cannot be told apart, but they keep the sides that unequal ones have.
        List<Point[]> unequal = bars(tree.with("b", "2"));
        boolean largerOnLeft =
                unequal.get(1)[0].distance(unequal.get(1)[1]) > unequal.get(0)[0].distance(unequal.get(0)[1]);
        List<Point[]> bars = bars(tree);
        return switch (point) {
            case "fork" -> bars.get(2)[2];
            case "corner" -> largerOnLeft ? bars.get(1)[1] : bars.get(0)[0];
            default -> bars.get(point.equals("larger") == largerOnLeft ? 1 : 0)[2];
        };
    }

    /** The base's ends and the tip of the right child, the left child and the trunk, as a tree of depth 1 draws them. */
    private static List<Point[]> bars(Tree tree) {
        List<Point[]> bars = new ArrayList<>();
        new ExactSink() {
            {
                record(tree.grow(Assets.NONE));
            }

            @Override
            public void bar(double x, double y, double dx, double dy, double elongation, int colour) {
                Point top = new Point(x + dx / 2 - elongation * dy, y + dy / 2 + elongation * dx);
                bars.add(new Point[] {new Point(x, y), new Point(x + dx, y + dy), top});
            }
        };
        return bars;
    }
}
