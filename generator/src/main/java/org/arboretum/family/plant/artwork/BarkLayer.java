package org.arboretum.family.plant.artwork;

import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.geometry.Box;
import org.arboretum.shape.Curve;
import org.arboretum.shape.Pen;
import org.arboretum.shape.Shape;
import org.arboretum.shape.Stroke;
import org.arboretum.tree.PathHash;

/**
 * One coat of paint on a branch, in short segments that each have their own colour. A plant gets each coat all over
 * before the next, so that its forks show no seam. Under them all is a dark stroke, which shows as the outline.
 */
final class BarkLayer implements Shape {
    /** From the top: the light with the grain of the bark, the body, and the shadow. */
    static final int COATS = 3;

    static final int BODY = 1;

    /** By coat: the least width in pixels that shows it, and its offset to the right and width, as shares of the branch's. */
    private static final double[] FINEST = {4, 0.8, 5};

    private static final double[] OFFSET = {-0.16, -0.08, 0};
    private static final double[] WIDTH = {0.32, 0.68, 0.92};

    private final Stroke dark;
    private final StemColours colours;
    private final int coat;

    BarkLayer(Stroke dark, StemColours colours, int coat) {
        this.dark = dark;
        this.colours = colours;
        this.coat = coat;
    }

    @Override
    public Box looseBounds() {
        return dark.looseBounds();
    }

    @Override
    public double area(LevelOfDetail detail) {
        return dark.area(LevelOfDetail.EXACT) / 6;
    }

    @Override
    public int colour() {
        return colours.of(0);
    }

    @Override
    public void draw(Pen pen) {
        double apparent = pen.detail().apparentSize(dark.startWidth());
        for (int i = 0; coat == 0 && apparent > 7 && i < Math.min(36, apparent); i++) {
            double middle = 0.2 + 0.6 * PathHash.uniform(colours.hash(), 40 + i);
            double across = 0.84 * Math.sqrt(PathHash.uniform(colours.hash(), 140 + i)) - 0.44;
            int colour = Colours.withOpacity(dark.colour(), 0.42);
            strand(pen, middle - 0.2, middle, across, 0, 0.035, colour);
            strand(pen, middle, middle + 0.2, across, 0.035, 0, colour);
        }
        for (int i = 0; apparent > FINEST[coat] && i < colours.segments(); i++) {
            int colour = Colours.mix(
                    colours.of(i),
                    coat == 0 ? PlantColours.IVORY : dark.colour(),
                    coat == 0 ? 0.13 : 0.45 * (coat - BODY));
            double from = (double) i / colours.segments();
            strand(pen, from, from + 1.0 / colours.segments(), OFFSET[coat], WIDTH[coat], WIDTH[coat], colour);
        }
    }

    /** A stretch of the branch, moved to its right and narrowed at each end, all by shares of its width. */
    private void strand(Pen pen, double from, double to, double across, double first, double last, int colour) {
        Curve part = dark.curve().part(from, to);
        double start = dark.startWidth() + (dark.endWidth() - dark.startWidth()) * from;
        double end = dark.startWidth() + (dark.endWidth() - dark.startWidth()) * to;
        double early = across * start / speed(part, 0);
        double late = across * end / speed(part, 1);
        double x0 = early * part.dy(0);
        double y0 = -early * part.dx(0);
        double x1 = late * part.dy(1);
        double y1 = -late * part.dx(1);
        Curve moved = new Curve(
                part.x0() + x0,
                part.y0() + y0,
                part.x1() + x0,
                part.y1() + y0,
                part.x2() + x1,
                part.y2() + y1,
                part.x3() + x1,
                part.y3() + y1);
        new Stroke(moved, first * start, last * end, colour).draw(pen);
    }

    /** Never 0, so that a branch of no length can be divided by it. */
    private static double speed(Curve curve, double t) {
        return Math.max(Math.sqrt(curve.dx(t) * curve.dx(t) + curve.dy(t) * curve.dy(t)), 1e-100);
    }
}
