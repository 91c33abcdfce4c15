package org.arboretum.shape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.draw.Drawable;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.junit.jupiter.api.Test;

class ShapeListTest {
    private static final int BLACK = Colours.OPAQUE;
    private static final Box VIEW = new Box(-2, -2, 2, 2);
    private static final int SIDE = 400;

    @Test
    void aStrokeCoversItsTrapezoidAndTwoHalfDiscs() {
        double expected = 2 * 0.3 + Math.PI * (0.2 * 0.2 + 0.1 * 0.1) / 2;
        assertEquals(expected, covered(new Stroke(Curve.line(-1, 0, 1, 0), 0.4, 0.2, BLACK)), 0.003);
    }

    @Test
    void aStrokeWithNoWidthIsAHairline() {
        assertEquals(2 * 0.004, covered(new Stroke(Curve.line(-0.6, -0.8, 0.6, 0.8), 0, 0, BLACK)), 0.0005);
    }

    @Test
    void theLeafHasTheAreaOfItsIntegral() {
        // The integral of sin πs · 2s ds from 0 to 1 is 2/π.
        assertEquals(2 / Math.PI, covered(Contour.LEAF.at(0, 0, 0.6, 0.8, 1, BLACK)), 0.004);
    }

    @Test
    void boundsFollowTheCurveAndNotItsControlPoints() {
        Box box = new ShapeList(List.of(new Stroke(Curve.bow(-1, 0, 0, 2, 1, 0), 0.2, 0.2, BLACK))).bounds();
        assertArrayEquals(
                new double[] {-1.1, -0.1, 1.1, 1.1}, new double[] {box.x0(), box.y0(), box.x1(), box.y1()}, 1e-4);
    }

    @Test
    void skippingRunsChangesNoPixel() {
        List<Shape> shapes = new ArrayList<>();
        for (int i = 0; i < 700; i++) {
            double turn = i * 0.03;
            double radius = i * 0.004;
            shapes.add(Contour.LEAF.at(
                    radius * Math.cos(turn), radius * Math.sin(turn), 0.2, 0.1, 0.5, BLACK | (i * 9973)));
        }
        Drawable plain = target -> steps -> {
            shapes.forEach(shape -> shape.draw(new Pen(target.shapes(), (x0, y0, x1, y1) -> true, target.detail())));
            return true;
        };
        assertArrayEquals(draw(plain).pixels(), draw(new ShapeList(shapes)).pixels());
    }

    @Test
    void specksKeepTheirAreaAsInk() {
        Shape[] specks = new Shape[1000];
        for (int i = 0; i < specks.length; i++) {
            specks[i] = Contour.DISC.at(-1.5 + i * 0.003, 0, 0.001, 0, 1, BLACK);
        }
        double expected = 1000 * Math.PI * 1e-6;
        assertEquals(expected, covered(specks), 0.1 * expected);
    }

    @Test
    void anEmptyListDrawsNothing() {
        assertEquals(0, covered());
        assertTrue(new ShapeList(List.of()).bounds().longerSide() == 0);
    }

    private static Bitmap draw(Drawable drawable) {
        return Drawing.of(new Scene(drawable, Viewport.showing(VIEW, SIDE, SIDE), Colours.NONE));
    }

    private static double covered(Shape... shapes) {
        double pixels = 0;
        for (int pixel : draw(new ShapeList(List.of(shapes))).pixels()) {
            pixels += Colours.alpha(pixel) / 255.0;
        }
        return pixels * VIEW.width() * VIEW.height() / (SIDE * SIDE);
    }
}
