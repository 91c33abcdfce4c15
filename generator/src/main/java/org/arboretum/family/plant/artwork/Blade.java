package org.arboretum.family.plant.artwork;

import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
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

    /** A blade that lies in the page, {@code breadth} times as wide as it is long. */
    static Blade flat(LeafMargin margin, Curve rib, double breadth, double fold, PartColours colours) {
        return new Blade(margin, rib, breadth * (rib.y0() - rib.y3()), breadth * (rib.x3() - rib.x0()), fold, colours);
    }

    @Override
    public Box looseBounds() {
        Box box = new Stroke(rib, 0, 0, 0).looseBounds().grownBy(0.2 * rib.chord());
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
            fill(pen, 0, 1, 1, stride, Colours.mix(colour(), colours.glaze(), 0.2));
            return;
        }
        if (apparent > (fold < 1 ? 14 : 24)) {
            veins(pen, size, apparent);
        }
        int glazes = (int) Math.min(14, Math.max(apparent / 14, Math.sqrt(apparent / 5 - 1)));
        for (int i = 1; i <= glazes; i++) {
            double scale = 0.92 * i / (glazes + 0.4);
            int thin = Colours.withOpacity(colours.glaze(), 0.85 / (glazes + 0.8));
            fill(pen, 0, scale, scale * (0.45 + 0.45 * scale), Math.min(2 * stride, HALF / 4), thin);
        }
        if (fold < 1) {
            fill(pen, HALF, 1, 1, stride, Colours.mix(colours.body(), colours.line(), 0.24));
        }
        fill(pen, 0, 1, 1, stride, colours.body());
        outline(
                pen,
                stride,
                Math.max(LINE * size / (1 + apparent / 600), pen.detail().lengthOf(0.22)));
    }

    /** Fills the whole margin from point 0, or one half from {@link #HALF}, scaled from the foot. */
    private void fill(Pen pen, int first, double length, double breadth, int stride, int colour) {
        Contour edge = margin.edge();
        for (int i = first; i < Contour.POINTS; i += stride) {
            corner(pen, length * edge.x(i), breadth * edge.y(i));
        }
        int ribPieces = first == 0 ? 0 : pen.detail().segments(0.2 * rib.chord());
        for (int i = ribPieces; i > 0; i--) {
            corner(pen, edge.x(0) * i / ribPieces, 0);
        }
        pen.fill(colour);
    }

    /** The margin again, pushed outwards by the line's width. It lies behind the wash. */
    private void outline(Pen pen, int stride, double width) {
        Contour edge = margin.edge();
        double outwards = (rib.x3() - rib.x0()) * acrossY > (rib.y3() - rib.y0()) * acrossX ? -width : width;
        double lastX = x(edge.x(-stride), edge.y(-stride));
        double lastY = y(edge.x(-stride), edge.y(-stride));
        double hereX = x(edge.x(0), edge.y(0));
        double hereY = y(edge.x(0), edge.y(0));
        for (int i = stride; i <= Contour.POINTS; i += stride) {
            double nextX = x(edge.x(i), edge.y(i));
            double nextY = y(edge.x(i), edge.y(i));
            double dx = nextX - lastX;
            double dy = nextY - lastY;
            double push = outwards / Math.max(Math.sqrt(dx * dx + dy * dy), 1e-12);
            pen.corner(hereX + push * dy, hereY - push * dx);
            lastX = hereX;
            lastY = hereY;
            hereX = nextX;
            hereY = nextY;
        }
        pen.fill(colours.line());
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

    private void corner(Pen pen, double u, double v) {
        pen.corner(x(u, v), y(u, v));
    }

    private double x(double u, double v) {
        return rib.x(u) + acrossX * (v < 0 ? v * fold : v);
    }

    private double y(double u, double v) {
        return rib.y(u) + acrossY * (v < 0 ? v * fold : v);
    }
}
