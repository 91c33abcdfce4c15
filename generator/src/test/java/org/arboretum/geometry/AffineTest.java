package org.arboretum.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Java2D is the reference. */
class AffineTest {
    private final Random random = new Random(7);

    @Test
    void compositionInversesAndBoundsAgreeWithJava2D() throws NoninvertibleTransformException {
        for (int round = 0; round < 100; round++) {
            Affine outer = any();
            Affine inner = any();
            AffineTransform both = reference(outer);
            both.concatenate(reference(inner));
            Rectangle2D bounds = both.createTransformedShape(new Rectangle2D.Double(1, 2, 3, 5))
                    .getBounds2D();

            assertSame(outer.after(inner), both);
            assertSame(outer.inverse(), reference(outer).createInverse());
            Box box = outer.after(inner).boundsOf(new Box(1, 2, 4, 7));
            assertThat(new double[] {box.x0(), box.y0(), box.x1(), box.y1()})
                    .containsExactly(
                            new double[] {bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY()},
                            within(1e-9));
        }
    }

    @Test
    void turningMirrorsFirstAndMovesLast() {
        AffineTransform expected = AffineTransform.getTranslateInstance(3, 4);
        expected.rotate(Math.toRadians(25));
        expected.scale(-2, 2);
        Affine turned = Affine.turning(3, 4, 2, 25, true);

        assertSame(turned, expected);
        assertThat(turned.mirrors()).isTrue();
        assertThat(turned.scale()).isCloseTo(2, within(1e-12));
    }

    private Affine any() {
        double[] v = random.doubles(6, -3, 3).toArray();
        return new Affine(v[0], v[1], v[2], v[3], v[4], v[5]);
    }

    private static AffineTransform reference(Affine map) {
        return new AffineTransform(map.ux(), map.uy(), map.vx(), map.vy(), map.x(), map.y());
    }

    private static void assertSame(Affine map, AffineTransform expected) {
        double[] points = {0, 0, 1, 0, 0, 1};
        double[] mapped = {map.xOf(0, 0), map.yOf(0, 0), map.xOf(1, 0), map.yOf(1, 0), map.xOf(0, 1), map.yOf(0, 1)};
        expected.transform(points, 0, points, 0, 3);
        assertThat(mapped).containsExactly(points, within(1e-7));
    }
}
