package org.arboretum.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SketchTest {
    private static final Sketch SQUARE =
            Sketch.of(Outline.read("0,0,2,0,2,2,0,2").polygon());
    private static final Sketch ARCH =
            Sketch.of(Outline.read("M-8 0H8V-12A8 8 0 0 0-8-12Z").polygon());

    @Test
    void aPolygonsCornersMoveOneByOne() {
        assertThat(Sketch.text(SQUARE.moved(0, new Point(-1, 0.5)).corners())).isEqualTo("-1,0.5,2,0,2,2,0,2");
        assertThat(Sketch.text(SQUARE.moved(3, new Point(0, 1)).corners())).isEqualTo("0,0,2,0,2,2,0,3");
    }

    @Test
    void aCornerIsAddedInTheMiddleOfAnEdgeAndRemovedAgain() {
        Sketch split = SQUARE.split(3);
        assertThat(split.handle(4)).isEqualTo(new Point(0, 1));
        assertThat(split.without(4)).isEqualTo(SQUARE);
        assertThat(Sketch.text(SQUARE.without(1).corners())).isEqualTo("2,2,0,2,0,0");
    }

    @Test
    void aCurveHasFewHandlesAndStaysSmoothWhenOneIsDragged() {
        assertThat(ARCH.corners()).hasSizeGreaterThan(40);
        assertThat(ARCH.handles()).hasSizeBetween(5, 10);
        int top = IntStream.range(0, ARCH.handles().size())
                .filter(i -> ARCH.handle(i).y() > 1.9)
                .findFirst()
                .orElseThrow();
        Sketch raised = ARCH.moved(top, new Point(0, 0.1));
        for (int i = 0; i < ARCH.handles().size(); i++) {
            assertThat(raised.handle(i).distance(ARCH.handle(i))).isCloseTo(i == top ? 0.1 : 0, within(1e-12));
        }
        Polygon curve = new Polygon(raised.corners());
        for (int i = 3; i < curve.size(); i++) {
            Point arrival = curve.corner(i - 1).heading(curve.corner(i));
            assertThat(arrival.distance(curve.corner(i).heading(curve.corner(i + 1))))
                    .isLessThan(0.2);
        }
    }

    @Test
    void splittingKeepsTheShapeAndRemovingKeepsTheOtherHandles() {
        int count = ARCH.handles().size();
        for (int i = 0; i < count; i++) {
            assertThat(ARCH.split(i).handle(i + 1)).isEqualTo(ARCH.middle(i));
            assertThat(new Polygon(ARCH.split(i).corners()).area())
                    .isCloseTo(new Polygon(ARCH.corners()).area(), within(1e-12));
            for (int kept = 0; kept < count - 1; kept++) {
                assertThat(ARCH.without(i).handle(kept)).isEqualTo(ARCH.handle((i + 1 + kept) % count));
            }
        }
    }

    @Test
    void aFreehandLoopMayOvershootItsStartButNotCrossInTheMiddle() {
        List<Point> loop = IntStream.rangeClosed(0, 115)
                .mapToObj(i -> new Point(1.03 - 0.0005 * i, 0).turned(i * Math.PI / 50))
                .toList();
        assertThat(Sketch.closed(loop, 0.002).polygon().area()).isCloseTo(Math.PI, within(0.05));
        List<Point> eight = IntStream.range(0, 100)
                .mapToObj(i -> new Point(Math.cos(i * Math.PI / 50), Math.sin(i * Math.PI / 25)))
                .toList();
        assertThatThrownBy(() -> Sketch.closed(eight, 0.002)).hasMessageContaining("crosses");
        assertThatThrownBy(() -> Sketch.closed(List.of(new Point(1, 1)), 0.002)).hasMessageContaining("empty");
    }

    @Test
    void amongManyCornersOnlyThoseSharperThanThirtyDegreesAllGetHandles() {
        assertThat(handlesOfZigzag(25)).isLessThan(10);
        assertThat(handlesOfZigzag(35)).isGreaterThan(60);
    }

    /** Its 60 edges all run between level and diagonal, so that only sharpness can give their corners handles. */
    private static int handlesOfZigzag(double turnInDegrees) {
        List<Point> corners = new ArrayList<>(List.of(new Point(0, 0)));
        for (int i = 0; i < 60; i++) {
            double heading = Math.toRadians(22.5 + (i % 2 - 0.5) * turnInDegrees);
            corners.add(corners.get(i).plus(new Point(Math.cos(heading), Math.sin(heading)), 1));
        }
        corners.add(new Point(0, 40));
        return Sketch.of(new Polygon(corners)).handles().size();
    }
}
