package org.arboretum.family.plant.artwork;

import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.draw.Pixels;
import org.arboretum.geometry.Box;
import org.arboretum.shape.Contour;
import org.arboretum.shape.Curve;
import org.arboretum.shape.Pen;
import org.arboretum.shape.Shape;
import org.arboretum.shape.Stroke;

/**
 * A leaf or a petal, as a colourist finishes an engraving: an outline, a wash, a darker half, glazes and veins.
 * Small ones leave out what would not show. The margin's point (u, v) lies at rib(u) + v · (acrossX, acrossY).
 *
 * @param fold narrows the half where v is negative, as if it were turned away; 1 is flat
 */
record Blade(LeafMargin margin, Curve rib, double acrossX, double acrossY, double fold, PartColours colours)
        implements Shape {
    private static final int HALF = Contour.POINTS / 2;
    /** The outline's width, as a share of the blade's size. */
    private static final double LINE = 0.011;
    /** The outline, the veins and the glazes stay within this share of its size from the box of its margin. */
    private static final double OVERHANG = 0.04;

    /** A blade that lies in the page, {@code breadth} times as wide as it is long. */
    static Blade flat(LeafMargin margin, Curve rib, double breadth, double fold, PartColours colours) {
        return new Blade(margin, rib, breadth * (rib.y0() - rib.y3()), breadth * (rib.x3() - rib.x0()), fold, colours);
    }

    @Override
    public Box looseBounds() {
        Box box = rib.looseBounds(0.2 * rib.chord());
        double wide = 0.75 * Math.abs(acrossX);
        double high = 0.75 * Math.abs(acrossY);
        return new Box(box.x0() - wide, box.y0() - high, box.x1() + wide, box.y1() + high);
    }

    @Override
    public double area(LevelOfDetail detail) {
        return margin.edge().area() * Math.abs((rib.x3() - rib.x0()) * acrossY - (rib.y3() - rib.y0()) * acrossX);
    }

    @Override
    public int colour() {
        return Colours.mix(colours.body(), colours.line(), fold < 1 ? 0.16 : 0.06);
    }

    @Override
    public void draw(Pen pen) {
        double size = Math.max(rib.chord(), Math.sqrt(acrossX * acrossX + acrossY * acrossY));
        double apparent = pen.detail().apparentSize(size);
        int stride = margin.edge().stride(pen.detail().inPixels(size));
        if (apparent < 6) {
            int colour = Colours.mix(colour(), colours.glaze(), 0.2);
            if (pen.detail().sketches(size)) {
                sketch(pen, colour);
            } else {
                wash(pen, 1, 1, stride, colour);
            }
            return;
        }
        double[] rim = pen.scratch(2 * Contour.POINTS / stride);
        int corners = trace(rim, margin.corners().at(stride), 1, 1);
        if (!shows(pen, rim, corners, OVERHANG * size + pen.detail().lengthOf(0.5))) {
            return;
        }
        if (apparent > (fold < 1 ? 14 : 24)) {
            veins(pen, size, apparent);
        }
        int glazes = (int) Math.min(14, Math.max(apparent / 14, Math.sqrt(apparent / 5 - 1)));
        int thin = Colours.withOpacity(colours.glaze(), 0.85 / (glazes + 0.8));
        for (int i = 1; i <= glazes; i++) {
            double scale = 0.92 * i / (glazes + 0.4);
            wash(pen, scale, scale * (0.45 + 0.45 * scale), Math.min(2 * stride, HALF / 4), thin);
        }
        if (fold < 1) {
            darkerHalf(pen, rim, corners, stride);
        }
        pen.polygon(rim, corners, colours.body());
        outline(
                pen,
                rim,
                stride,
                Math.max(LINE * size / (1 + apparent / 600), pen.detail().lengthOf(0.22)));
    }

    /** A bar of the blade's area, along the middle of its rib. */
    private void sketch(Pen pen, int colour) {
        double length = 0.8 * rib.chord();
        if (length > 0) {
            pen.bar(
                    rib.x(0.12),
                    rib.y(0.12),
                    rib.x(0.92),
                    rib.y(0.92),
                    area(pen.detail()) * (1 + fold) / 2 / length,
                    colour);
        }
    }

    private void wash(Pen pen, double length, double breadth, int stride, int colour) {
        double[] points = pen.room(Contour.POINTS / stride);
        pen.polygon(points, trace(points, margin.corners().at(stride), length, breadth), colour);
    }

    /** Writes where these points of the margin lie, scaled from the foot, and counts them. */
    private int trace(double[] points, int[] wanted, double length, double breadth) {
        // The rib as a polynomial, which takes half the arithmetic.
        double x0 = rib.x0();
        double x1 = 3 * (rib.x1() - x0);
        double x2 = 3 * (rib.x2() - rib.x1()) - x1;
        double x3 = rib.x3() - x0 - x1 - x2;
        double y0 = rib.y0();
        double y1 = 3 * (rib.y1() - y0);
        double y2 = 3 * (rib.y2() - rib.y1()) - y1;
        double y3 = rib.y3() - y0 - y1 - y2;
        Contour edge = margin.edge();
        for (int i = 0; i < wanted.length; i++) {
            double u = length * edge.x(wanted[i]);
            double v = folded(breadth * edge.y(wanted[i]));
            points[2 * i] = x0 + u * (x1 + u * (x2 + u * x3)) + acrossX * v;
            points[2 * i + 1] = y0 + u * (y1 + u * (y2 + u * y3)) + acrossY * v;
        }
        return wanted.length;
    }

    private static boolean shows(Pen pen, double[] rim, int corners, double overhang) {
        double left = rim[0];
        double right = left;
        double bottom = rim[1];
        double top = bottom;
        for (int i = 2; i < 2 * corners; i += 2) {
            left = Pixels.lesser(rim[i], left);
            right = Pixels.greater(rim[i], right);
            bottom = Pixels.lesser(rim[i + 1], bottom);
            top = Pixels.greater(rim[i + 1], top);
        }
        return pen.visibility().shows(left - overhang, bottom - overhang, right + overhang, top + overhang);
    }

    /** From the foot along one side to the tip, and back down the rib. */
    private void darkerHalf(Pen pen, double[] rim, int corners, int stride) {
        int[] points = margin.corners().at(stride);
        for (int i = 0; i < corners; i++) {
            if (points[i] >= HALF) {
                pen.corner(rim[2 * i], rim[2 * i + 1]);
            }
        }
        int ribPieces = pen.detail().segments(0.2 * rib.chord());
        for (int i = ribPieces; i > 0; i--) {
            double u = margin.edge().x(0) * i / ribPieces;
            pen.corner(rib.x(u), rib.y(u));
        }
        pen.fill(Colours.mix(colours.body(), colours.line(), 0.24));
    }

    /** The margin again, pushed outwards by the line's width. It lies behind the wash. */
    private void outline(Pen pen, double[] rim, int stride, double width) {
        double outwards = (rib.x3() - rib.x0()) * acrossY > (rib.y3() - rib.y0()) * acrossX ? -width : width;
        int[] wanted = margin.corners().withNeighbours(stride);
        if (wanted.length > margin.corners().at(stride).length) {
            trace(rim, wanted, 1, 1);
        }
        double[] points = pen.room(wanted.length);
        int end = 2 * wanted.length;
        for (int before = end - 2, at = 0; at < end; before = at, at += 2) {
            int after = at + 2 == end ? 0 : at + 2;
            double dx = rim[after] - rim[before];
            double dy = rim[after + 1] - rim[before + 1];
            double push = outwards / Pixels.greater(Math.sqrt(dx * dx + dy * dy), 1e-12);
            points[at] = rim[at] + push * dy;
            points[at + 1] = rim[at + 1] - push * dx;
        }
        pen.polygon(points, wanted.length, colours.line());
    }

    private void veins(Pen pen, double size, double apparent) {
        Contour edge = margin.edge();
        boolean fanned = margin.fanned();
        double width = LINE * size / (1 + apparent / 600);
        int colour = Colours.withOpacity(colours.line(), Math.min(fold < 1 ? 0.5 : 0.3, apparent / 110));
        new Stroke(rib.part(0, 0.92 * edge.x(0)), fold < 1 ? 2.2 * width : width, 0, colour).draw(pen);
        for (int vein = 1; apparent > 36 && vein < margin.veins(); vein++) {
            int point = HALF + HALF * vein / margin.veins();
            double u = edge.x(point);
            double v = 0.88 * edge.y(point);
            double foot = fanned ? 0 : Math.max(0, u - 0.45 * v - 0.05);
            double end = fanned ? 0.88 * u : u;
            double via = foot + (fanned ? 0.55 : 0.35) * (end - foot);
            for (int side = -1; side <= 1; side += 2) {
                double out = side * v * (fanned ? 0.4 : 0.6);
                Curve line =
                        Curve.bow(x(foot, 0), y(foot, 0), x(via, out), y(via, out), x(end, side * v), y(end, side * v));
                new Stroke(line, width, 0, colour).draw(pen);
            }
        }
    }

    private double x(double u, double v) {
        return rib.x(u) + acrossX * folded(v);
    }

    private double y(double u, double v) {
        return rib.y(u) + acrossY * folded(v);
    }

    private double folded(double v) {
        return v < 0 ? v * fold : v;
    }
}
