package org.arboretum.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.arboretum.draw.Bitmap;
import org.arboretum.message.ValidationException;
import org.arboretum.outline.Point;
import org.arboretum.twin.Gauge.Source;
import org.arboretum.twin.KnownTree.Limb;
import org.arboretum.twin.Marks.Step;
import org.junit.jupiter.api.Test;

class MarkerTest {
    private static final KnownTree TREE = new KnownTree(5, 1.3, 60, 1, 3);
    private static final Bitmap PHOTO = TREE.draw("depth=3&forks=filled");
    private static final Marker MARKER = new Marker(PHOTO, 1);
    private static final Limb LEFT = TREE.children(TREE.trunk()).get(0);
    private static final Limb RIGHT = TREE.children(TREE.trunk()).get(1);
    private static final Point FORK = TREE.along(TREE.trunk(), 1);
    private static final Point FOOT = TREE.along(TREE.trunk(), 0);
    private static final Marks ONE_FORK = tap(Marks.EMPTY, FORK, FOOT, TREE.along(LEFT, 0.6), TREE.along(RIGHT, 0.6));

    @Test
    void aForkFartherUpAMarkedLimbTakesThreeTapsAndCanBeTakenAway() {
        Marks begun = tap(ONE_FORK, TREE.along(LEFT, 1));
        assertThat(begun.step()).isEqualTo(Step.FIRST_LIMB);
        Marks two = tapLimbsOf(LEFT, begun);
        assertThat(Twin.of(two).seed().linked()).isEqualTo(2);

        assertThat(two.withoutFork(two.forks().get(1)).all()).hasSize(4);
        Marks upper = two.withoutFork(two.forks().get(0));
        assertThat(upper.all()).hasSize(4);
        assertThat(upper.gauge(upper.forks().get(0)))
                .isEqualTo(two.gauge(two.forks().get(1)));
    }

    @Test
    void anUpperForkThatIsMarkedFirstIsLinkedOnceItsStartIsMarkedAsAFork() {
        Marks upper = tapLimbsOf(LEFT, tap(Marks.EMPTY, TREE.along(LEFT, 1), FORK));
        assertThat(Twin.of(upper).assumption().english()).contains("below fork 1 is taken to be the trunk");
        Marks begun = tap(upper, FORK, FOOT);
        assertThat(begun.step()).isEqualTo(Step.SECOND_LIMB);
        assertThat(begun.withoutUnfinished()).isEqualTo(upper);
        Twin linked = Twin.of(tap(begun, TREE.along(RIGHT, 1)));
        assertThat(linked.seed().linked()).isEqualTo(2);
        assertThat(linked.assumption().english()).contains("below fork 2");
    }

    @Test
    void aLimbThatStartsAtAMarkedForkReplacesTheOpenOne() {
        Point offTheLine = TREE.along(LEFT, 1).plus(new Point(-1, 0), 35);
        Marks begun = tap(ONE_FORK, offTheLine);
        assertThat(begun.step()).isEqualTo(Step.LIMB_START);
        Marks joined = tap(begun, FORK);
        assertThat(joined.all()).hasSize(4);
        assertThat(joined.from(joined.current())).isEqualTo(0);
    }

    @Test
    void aMovedMarkStaysPutAndASetWidthOutlastsIt() {
        Gauge set = new Gauge(ONE_FORK.gauge(0).first(), ONE_FORK.gauge(0).centre(), Source.MANUAL);
        Point aside = ONE_FORK.place(0).plus(new Point(1, 0), 5);
        Marks moved = MARKER.move(ONE_FORK.withGauge(0, set), 0, aside);
        assertThat(moved.gauge(0)).isEqualTo(set);
        assertThat(tapLimbsOf(LEFT, tap(moved, TREE.along(LEFT, 1))).place(0)).isEqualTo(aside);

        Gauge slid = MARKER.slide(moved, 0, TREE.along(TREE.trunk(), 0.3)).gauge(0);
        assertThat(slid.width()).isCloseTo(TREE.scale(), within(0.3));
        assertThat(MARKER.slide(moved, 0, new Point(60, 700)).gauge(0).measures())
                .isFalse();
    }

    @Test
    void aTapThatCanMeanNothingIsRefused() {
        assertThatThrownBy(() -> tap(ONE_FORK, FORK)).hasMessageContaining("marked already");
        assertThatThrownBy(() -> tap(Marks.EMPTY, FORK, FORK)).hasMessageContaining("too near");
        assertThatThrownBy(() -> tap(Marks.EMPTY, new Point(-50, 9))).hasMessageContaining("outside the photo");
        assertThatThrownBy(() -> tap(Marks.EMPTY, FORK, FOOT, TREE.along(LEFT, 1), TREE.along(LEFT, 0.8)))
                .hasMessageContaining("other limb");
        // A fourth tap, out of habit, at a fork that takes three.
        assertThatThrownBy(() -> tap(ONE_FORK, TREE.along(LEFT, 1), FORK)).hasMessageContaining("limb below");
        assertThatThrownBy(() -> MARKER.move(ONE_FORK, 1, ONE_FORK.place(0))).hasMessageContaining("too near");
    }

    @Test
    void anySeriesOfEditsCanBeSavedAndGivesAFiniteTwin() {
        Random random = new Random(3);
        Marker marker = new Marker(PHOTO, 4);
        Marks marks = Marks.EMPTY;
        int twins = 0;
        for (int step = 0; step < Integer.getInteger("edits", 150); step++) {
            int any = random.nextInt(Math.max(1, marks.all().size()));
            Point place = marks.all().isEmpty() || random.nextInt(3) > 0
                    ? new Point(random.nextDouble(200, 600), random.nextDouble(300, 790))
                    : marks.place(any);
            boolean idle = marks.step() == Step.NEXT_FORK;
            try {
                marks = switch (random.nextInt(10)) {
                    case 0 -> marks.current() == Marks.NONE ? marks : marks.withoutUnfinished();
                    case 1, 2 -> idle && marks.isFork(any) ? marks.withoutFork(any) : marks;
                    case 3 -> idle ? marker.move(marks, any, place) : marks;
                    default -> marker.tap(marks, place);
                };
            } catch (ValidationException refused) {
                continue;
            }
            String head = TwinFile.head(800, 800, 0, marks);
            assertThat(TwinFile.head(
                            800,
                            800,
                            0,
                            TwinFile.read(head + TwinFile.tail("AAAA")).marks()))
                    .isEqualTo(head);
            Twin twin = Twin.of(marks);
            if (twin != null) {
                twins++;
                assertThat(twin.placement().scale()).isFinite().isPositive();
                assertThat(twin.tree(twin.bareLevels()).text()).startsWith("branching?e=");
            }
        }
        assertThat(twins).isPositive();
    }

    private static Marks tapLimbsOf(Limb parent, Marks marks) {
        List<Limb> two = TREE.children(parent);
        return tap(marks, TREE.along(two.get(0), 1), TREE.along(two.get(1), 1));
    }

    private static Marks tap(Marks before, Point... taps) {
        Marks marks = before;
        for (Point tap : taps) {
            marks = MARKER.tap(marks, tap);
        }
        return marks;
    }
}
