package org.arboretum.family.window;

import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.colour.Palette;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.shape.Shape;
import org.arboretum.tree.Tree;

/** Straight branches of even width inside a thin outline: bare, in leaf, or over the pieces that they fill. */
final class PlainStyle {
    private PlainStyle() {}

    static List<Shape> shapes(Tree tree, Skeleton skeleton) {
        Palette palette = Palette.of(tree.value(WindowFamily.PALETTE));
        boolean leafy = tree.is(WindowFamily.STYLE, "leafy");
        boolean pieces = tree.is(WindowFamily.STYLE, "pieces");
        Polygon window = skeleton.window;
        Layer layer = new Layer(window);
        for (int i = 0; i < window.size(); i++) {
            layer.rule(window.corner(i), window.corner(i + 1), 0.007 * skeleton.size, palette.at(0.1));
        }
        for (Branch branch : skeleton.branches) {
            double width = skeleton.diameter(branch);
            int colour = palette.at((leafy ? 0.45 : palette.twigShare()) * skeleton.height(branch));
            layer.branch(Layer.line(branch.start(), branch.end()), width, width, colour);
        }
        if (pieces) {
            addChords(layer, skeleton, palette);
        }
        for (int i = 0; i < skeleton.branches.size(); i++) {
            Branch branch = skeleton.branches.get(i);
            // Steps of the golden ratio keep neighbours' tints apart.
            double tint = i * 0.618 % 1;
            int colour = palette.at(1 - 0.43 * tint);
            if (leafy && !branch.forks()) {
                addLeaf(layer, skeleton, branch, colour);
            } else if (pieces && !branch.forks()) {
                layer.shapes.add(new FilledPolygon(branch.piece(), Colours.withOpacity(colour, 0.2 + 0.3 * tint)));
            }
        }
        return layer.shapes;
    }

    /** A leaf on a tip, as large as the tip's piece, or smaller where that would cross the outline. */
    private static void addLeaf(Layer layer, Skeleton skeleton, Branch tip, int colour) {
        Point heading = tip.start().heading(tip.end());
        double length = 1.75 * skeleton.size * Math.sqrt(tip.share());
        for (int tries = 0; tries < 6; tries++, length *= 0.75) {
            Point shoulder = tip.end().plus(heading, (1 - 2 * CarvedLeaf.INSET) * length);
            if (skeleton.window.clears(tip.end(), shoulder, CarvedLeaf.GIRTH * length)) {
                Point stalk = tip.end().plus(heading, -CarvedLeaf.INSET * length);
                layer.shapes.add(CarvedLeaf.WHOLE.at(
                        stalk.x(), stalk.y(), length * heading.x(), length * heading.y(), 1, colour));
                return;
            }
        }
    }

    /** Each chord runs on past its fork as a fine line. */
    private static void addChords(Layer layer, Skeleton skeleton, Palette palette) {
        for (Branch branch : skeleton.branches) {
            double width = (branch.forks() ? 0.006 : 0.002) * skeleton.size * Math.pow(branch.share(), 0.25);
            layer.rule(branch.end(), branch.chordEnd(), width, Colours.withOpacity(palette.at(0.3), 0.6));
        }
    }
}
