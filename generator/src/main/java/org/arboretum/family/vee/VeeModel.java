package org.arboretum.family.vee;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.arboretum.boxcount.SelfSimilarTips;
import org.arboretum.colour.Palette;
import org.arboretum.figures.LeonardoRule;
import org.arboretum.figures.TipDimension;
import org.arboretum.geometry.Affine;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.message.VeeMessages;
import org.arboretum.outline.Point;
import org.arboretum.shape.Curve;
import org.arboretum.shape.Shape;
import org.arboretum.shape.ShapeList;
import org.arboretum.shape.ShapeModel;
import org.arboretum.shape.Stroke;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Count;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Tips;
import org.arboretum.tree.Tree;

/** One V tree. Its trunk runs from the origin to (0, 1). */
final class VeeModel implements ShapeModel {
    private final double angle;
    private final double ratio;
    private final double trunk;
    /** A child's diameter over its parent's: two equal children make parent^x = 2 child^x. */
    private final double thinning;

    private final boolean upright;
    private final Palette palette;
    private final int depth;
    private final Figure leonardo;
    private final ShapeList shapes;

    VeeModel(Tree tree) {
        angle = tree.number(VeeFamily.ANGLE);
        ratio = tree.number(VeeFamily.RATIO);
        trunk = tree.number(VeeFamily.THICKNESS);
        thinning = thinning(tree);
        leonardo = LeonardoRule.ofExponent(tree.number(VeeFamily.EXPONENT));
        upright = tree.is(VeeFamily.UPRIGHT, "on");
        palette = Palette.of(tree.value(VeeFamily.PALETTE));
        // A length that equals the bound still forks, whichever way it was rounded.
        double shortest = tree.number(VeeFamily.SHORTEST) * (1 - 1e-9);
        int forks = 0;
        for (double length = 1; length >= shortest && forks < tree.whole(VeeFamily.DEPTH); length *= ratio) {
            forks++;
        }
        depth = forks;
        Shape[] strokes = new Shape[(2 << depth) - 1];
        grow(strokes, 0, new Point(0, 0), 0, 1, trunk);
        shapes = new ShapeList(List.of(strokes));
    }

    static double thinning(Tree tree) {
        return Math.pow(2, -1 / tree.number(VeeFamily.EXPONENT));
    }

    @Override
    public ShapeList shapes() {
        return shapes;
    }

    @Override
    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.count("branches", VeeMessages.figureBranches(), Count.geometricSum(2, depth + 1)),
                Figure.count("depth", VeeMessages.figureDepth(), Count.of(depth)),
                Figure.number("diameterRatio", VeeMessages.figureDiameterRatio(), thinning)));
        TipDimension.Room spread = upright ? TipDimension.Room.LINE : TipDimension.Room.PLANE;
        figures.addAll(TipDimension.figures(dimension(), angle == 0 ? TipDimension.Room.POINT : spread));
        figures.add(leonardo);
        return figures;
    }

    @Override
    public Tips tips() {
        List<Affine> children = new ArrayList<>();
        for (int side = 1; side >= -1; side -= 2) {
            Point end = new Point(0, ratio).turned(side * angle * Math.PI / 360);
            children.add(Affine.turning(end.x(), end.y(), ratio, upright ? 0 : side * angle / 2, false));
        }
        List<SelfSimilarTips.Level> levels = Collections.nCopies(depth, new SelfSimilarTips.Level(children));
        return new SelfSimilarTips(Affine.scaling(0, 1, 1), 0, levels, dimension());
    }

    private double dimension() {
        return Math.log(0.5) / Math.log(ratio);
    }

    @Override
    public Message description() {
        return VeeMessages.description(depth, Decimals.roundToDigits(angle, 3), Decimals.roundToDigits(ratio, 3));
    }

    @Override
    public double[] diameters() {
        double[] diameters = new double[(2 << depth) - 1];
        for (int i = 0; i < diameters.length; i++) {
            diameters[i] = i == 0 ? trunk : diameters[(i - 1) / 2] * thinning;
        }
        return diameters;
    }

    @Override
    public List<double[]> forks() {
        double[] diameters = diameters();
        List<double[]> forks = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_FORKS, diameters.length / 2); i++) {
            forks.add(new double[] {diameters[i], diameters[2 * i + 1], diameters[2 * i + 2]});
        }
        return forks;
    }

    @Override
    public double exponent() {
        return Math.log(0.5) / Math.log(thinning);
    }

    @Override
    public List<Animation> animations() {
        return List.of(
                new Animation("growth", CommonMessages.growth(), VeeFamily.DEPTH, 0, depth, 0.5 * (depth + 1), false));
    }

    /**
     * Branches are numbered level by level, so that where the two sides overlap neither lies on top. The heading is
     * in radians, anticlockwise from straight up.
     */
    private void grow(Shape[] strokes, int index, Point start, double heading, double length, double width) {
        int level = 31 - Integer.numberOfLeadingZeros(index + 1);
        Point end = start.plus(new Point(0, 1).turned(heading), length);
        int colour = palette.at(palette.twigShare() * level / Math.max(1, depth));
        strokes[index] = new Stroke(Curve.line(start.x(), start.y(), end.x(), end.y()), width, width, colour);
        for (int side = 1; side >= -1 && level < depth; side -= 2) {
            double turned = (upright ? 0 : heading) + side * angle * Math.PI / 360;
            grow(strokes, 2 * index + (side > 0 ? 1 : 2), end, turned, length * ratio, width * thinning);
        }
    }
}
