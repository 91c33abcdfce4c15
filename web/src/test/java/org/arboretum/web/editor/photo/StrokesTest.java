package org.arboretum.web.editor.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.family.photo.cutout.Stroke;
import org.arboretum.outline.Point;
import org.junit.jupiter.api.Test;

class StrokesTest {
    @Test
    void aDrawnLineKeepsItsEndsAndItsCorner() {
        List<Point> line = new ArrayList<>();
        for (int i = 0; i <= 100; i++) {
            line.add(new Point(0.5 + 0.004 * Math.max(0, i - 50), 0.9 - 0.006 * Math.min(i, 50) + (i % 2) * 0.0005));
        }
        assertThat(Stroke.text(List.of(Strokes.through(line, 0.002)))).isEqualTo("0.5,0.9,0.5,0.6,0.7,0.6");
    }

    @Test
    void aStrokeThatTurnsBackEndsWhereItWasLifted() {
        List<Point> line = List.of(new Point(0.1, 0.1), new Point(0.9, 0.1), new Point(0.5, 0.1));
        assertThat(Stroke.text(List.of(Strokes.through(line, 0.002)))).isEqualTo("0.1,0.1,0.9,0.1,0.5,0.1");
    }

    @Test
    void aTremblingTapIsOnePointWithNoDirection() {
        Stroke tap =
                Strokes.through(List.of(new Point(0.3, 0.3), new Point(0.3005, 0.3), new Point(0.3, 0.3005)), 0.002);
        assertThat(tap.points()).isOne();
        assertThat(Strokes.showsDirection(tap)).isFalse();
        assertThat(Strokes.showsDirection(new Stroke(0.3, 0.3, 0.3, 0.25))).isTrue();
    }

    @Test
    void aKeepStrokeCutsAGapInTheDropStrokesThatItCrosses() {
        CutoutHints before = CutoutHints.parse("", "0.2,0.5,0.8,0.5/0.5,0.7/0.1,0.1,0.2,0.2,0.1,0.3", "", "auto");
        List<Stroke> drop =
                Strokes.keeping(before, new Stroke(0.5, 0.9, 0.5, 0.2)).drop();
        assertThat(drop).hasSize(3);
        assertThat(new double[] {
                    drop.get(0).x(0),
                    drop.get(0).x(1),
                    drop.get(1).x(0),
                    drop.get(1).x(1)
                })
                .containsExactly(new double[] {0.2, 0.483, 0.517, 0.8}, within(0.003));
        assertThat(drop.get(2)).isSameAs(before.drop().get(2));
    }

    @Test
    void strokesFitExactlyAsLongAsATreeTakesThem() {
        CutoutHints hints = CutoutHints.NONE;
        while (Strokes.fit(hints)) {
            hints = Strokes.dropping(hints, new Stroke(0.1234, 0.1234));
        }
        // Each takes 13 characters and a slash, of 8000.
        assertThat(hints.drop()).hasSize(572);
    }
}
