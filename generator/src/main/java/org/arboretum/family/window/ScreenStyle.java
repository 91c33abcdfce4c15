package org.arboretum.family.window;

import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.colour.Palette;
import org.arboretum.geometry.Box;
import org.arboretum.outline.Point;
import org.arboretum.shape.Contour;
import org.arboretum.shape.Curve;
import org.arboretum.shape.Shape;
import org.arboretum.tree.Tree;

/** A {@link Carving} in its frame: pale stone against the dark, or dark stone against the light. */
final class ScreenStyle {
    private static final Contour PETAL = new Contour(s -> 1 - s * s, s -> Math.sin(Math.PI * s) / 2);
    /** Towards the light, which falls from above and a little from the left. */
    private static final Point LIGHT = new Point(-0.5, 0.866);

    /** A stem is rounded by this many tones. */
    private static final int BANDS = 6;
    /** A stem wider than this share of the window's size takes every tone and casts a shadow; others take half. */
    private static final double STOUT = 0.0105;

    private static final int GLOW_STEPS = 48;

    private final Skeleton skeleton;
    private final Layer layer;
    private final int shadow;
    private final int stone;
    private final int highlight;

    private ScreenStyle(Skeleton skeleton, Palette palette, boolean backlit) {
        this.skeleton = skeleton;
        layer = new Layer(skeleton.window);
        int base = palette.at(0.7);
        shadow = Colours.mix(base, 0x0c0606, backlit ? 0.96 : 0.72);
        stone = backlit ? Colours.mix(base, 0x140c0c, 0.91) : Colours.mix(base, 0xc9b294, 0.45);
        highlight = backlit ? Colours.mix(base, 0x2a1c18, 0.72) : Colours.mix(palette.at(1), 0xfff6e4, 0.6);
    }

    static List<Shape> shapes(Tree tree, Skeleton skeleton, Carving.Parts carving) {
        Palette palette = Palette.of(tree.value(WindowFamily.PALETTE));
        boolean backlit = tree.is(WindowFamily.STYLE, "backlit");
        ScreenStyle style = new ScreenStyle(skeleton, palette, backlit);
        for (Carving.Flower flower : carving.flowers()) {
            style.flower(flower);
        }
        // Each tone of every stem lies over the next tone of all, so that they join as one piece of stone.
        for (int band = 1; band <= BANDS; band++) {
            double width = (double) band / BANDS;
            style.stems(carving, width, 0.2 * (1 - width * width), 0.95 - 1.5 * width * width, band % 2 * STOUT);
        }
        if (!backlit) {
            style.stems(carving, 1.3, -0.2, -1.3, STOUT);
        }
        for (Carving.Leaf leaf : carving.leaves()) {
            style.leaf(leaf);
        }
        if (backlit) {
            style.glow(palette);
        }
        int pane = backlit ? palette.at(0.7) : Colours.mix(palette.at(0.2), 0x070506, 0.88);
        style.layer.shapes.add(new FilledPolygon(skeleton.window, pane));
        Mouldings.add(style.layer, skeleton, style::tone);
        return style.layer.shapes;
    }

    /** The stone's colour, from −1 in shadow to 1 in full light. */
    private int tone(double light) {
        return Colours.mix(stone, light < 0 ? shadow : highlight, Math.abs(light));
    }

    /** A band along every stem. Its width and its shift towards the light are shares of the stem's width. */
    private void stems(Carving.Parts carving, double width, double shift, double light, double thinnest) {
        for (Carving.Stem stem : carving.stems()) {
            if (stem.startWidth() < thinnest * skeleton.size) {
                continue;
            }
            Curve c = stem.curve();
            double x0 = LIGHT.x() * shift * stem.startWidth();
            double y0 = LIGHT.y() * shift * stem.startWidth();
            double x1 = LIGHT.x() * shift * stem.endWidth();
            double y1 = LIGHT.y() * shift * stem.endWidth();
            Curve shifted = new Curve(
                    c.x0() + x0,
                    c.y0() + y0,
                    c.x1() + x0,
                    c.y1() + y0,
                    c.x2() + x1,
                    c.y2() + y1,
                    c.x3() + x1,
                    c.y3() + y1);
            layer.branch(shifted, width * stem.startWidth(), width * stem.endWidth(), tone(light));
        }
    }

    /** A leaf is folded along its rib, so one half catches the light that the other loses. */
    private void leaf(Carving.Leaf leaf) {
        Point step = leaf.tip().minus(leaf.stalk());
        double light = 0.3 * leaf.side() * lit(leaf.stalk().heading(leaf.tip()).left());
        light += Math.signum(light) * 0.12;
        place(CarvedLeaf.HALF, leaf.stalk(), step, leaf.side(), light - 0.03);
        place(CarvedLeaf.WHOLE, leaf.stalk(), step, leaf.side(), -light - 0.03);
    }

    private void flower(Carving.Flower flower) {
        Point centre = flower.centre();
        double radius = flower.radius();
        place(Contour.DISC, centre.plus(LIGHT, 0.03 * radius), new Point(0.15 * radius, 0), 1, 0.9);
        place(Contour.DISC, centre, new Point(0.24 * radius, 0), 1, -0.7);
        int petals = radius > 0.034 * skeleton.size ? 10 : 6;
        for (int i = 0; i < petals; i++) {
            Point out = flower.heading().turned(2 * Math.PI * i / petals);
            Point step = new Point(out.x() * radius, out.y() * radius);
            place(PETAL, centre, new Point(0.7 * step.x(), 0.7 * step.y()), 2.0 / petals, 0.1 - 0.3 * lit(out));
            place(PETAL, centre, step, 4.1 / petals, 0.65 + 0.3 * lit(out));
        }
        place(Contour.DISC, centre, new Point(0.7 * radius, 0), 1, -0.6);
    }

    /** Discs of light, one inside the other, as of a low sun behind the tree. */
    private void glow(Palette palette) {
        Box box = skeleton.window.box();
        Point sun = skeleton.window.centroid();
        for (int i = 1; i <= GLOW_STEPS; i++) {
            double out = (double) i / GLOW_STEPS;
            int colour = Colours.mix(palette.at(1.3 - 0.6 * out), 0xfffbea, Math.max(0, 1 - 1.3 * out));
            layer.trimmed(sun, sun, 1.4 * out * box.longerSide(), 1.4 * out * box.longerSide(), colour, 16);
        }
    }

    private void place(Contour outline, Point at, Point step, double breadth, double light) {
        layer.shapes.add(outline.at(at.x(), at.y(), step.x(), step.y(), breadth, tone(light)));
    }

    private static double lit(Point facing) {
        return facing.x() * LIGHT.x() + facing.y() * LIGHT.y();
    }
}
