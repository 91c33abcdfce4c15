package org.arboretum.family.cantor;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Palette;
import org.arboretum.diagram.Diagram;
import org.arboretum.draw.BoundsSink;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Walk;
import org.arboretum.figures.LeonardoRule;
import org.arboretum.figures.TipDimension;
import org.arboretum.geometry.Box;
import org.arboretum.message.CantorMessages;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Count;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tips;
import org.arboretum.tree.Tree;

/** One tree of forks. It holds a spine for each number of splits, and a few facts for each size of branch. */
final class CantorModel implements Model {
    private static final int VIEW_PASSES = 4;
    private static final int BOUNDS_PASSES = 14;

    private final Tree tree;
    private final Proportions proportions;
    private final Branch trunk;
    private final Shading shading;

    CantorModel(Tree tree) {
        this.tree = tree;
        proportions = Solver.solve(tree);
        trunk = Branch.trunk(proportions, tree.whole(CantorFamily.SPLITS), tree.is(CantorFamily.CURLY, "on"));
        Palette palette = Palette.of(tree.value(CantorFamily.PALETTE));
        shading = new Shading(proportions.gradient(), palette, tree.is(CantorFamily.FORKS, "outlined"));
    }

    @Override
    public Walk walk(RenderTarget target) {
        return new CantorWalk(trunk, shading, target);
    }

    @Override
    public Box bounds() {
        return boundsAfter(BOUNDS_PASSES);
    }

    @Override
    public Box view() {
        return Model.withMargin(boundsAfter(VIEW_PASSES));
    }

    @Override
    public List<Figure> figures() {
        Fork central = Fork.along(proportions, 1)[1];
        double apex = Math.atan2(central.sin(), central.cos())
                + Math.atan2(central.a() * central.sin(), central.m() - central.a() * central.cos());
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.number("c", CantorFamily.C.label(), proportions.c()),
                Figure.number("p", CantorFamily.P.label(), proportions.p()),
                Figure.number("gradient", CantorFamily.GRADIENT.label(), proportions.gradient()),
                trunk.forks < 1e15
                        ? Figure.count(
                                "triangles", CantorMessages.figureTriangles(), new Count(Decimals.format(trunk.forks)))
                        : Figure.number("triangles", CantorMessages.figureTriangles(), trunk.forks),
                Figure.measure("angle", CantorMessages.figureAngle(), apex * 180 / Math.PI, CommonMessages::degrees)));
        figures.addAll(TipDimension.figures(proportions.p(), TipDimension.Room.PLANE));
        figures.add(LeonardoRule.ofExponent(proportions.p()));
        figures.add(new Figure(
                "centroid",
                CantorMessages.figureCentroid(),
                CommonMessages.point(Decimals.roundToPlaces(trunk.mass.x, 3), Decimals.roundToPlaces(trunk.mass.y, 3)),
                "[" + Decimals.format(trunk.mass.x) + ", " + Decimals.format(trunk.mass.y) + "]"));
        return figures;
    }

    @Override
    public Tips tips() {
        // The shortest sections are k^splits long, in a tree about two units across.
        return new CantorTips(trunk, Math.pow(proportions.halfScale(), trunk.spine.levels));
    }

    @Override
    public Message description() {
        double gradient = proportions.gradient();
        String build = gradient == 0 ? "thin" : gradient < 0.2 ? "slender" : gradient < 0.6 ? "sturdy" : "massive";
        if (trunk.forks == 0) {
            return CantorMessages.describeSpike(build);
        }
        String twigs = proportions.p() < 1.35 ? "sparse" : proportions.p() < 1.8 ? "airy" : "dense";
        double lean = trunk.mass.x / trunk.boundingDisc.radius;
        String limbs = tree.is(CantorFamily.CURLY, "on") ? "curling" : gradient < 0.6 ? "winding" : "straight";
        String weight = Math.abs(lean) < 0.002 ? "balanced" : lean < 0 ? "left" : "right";
        return Message.sentences(
                CantorMessages.describeBuild(build),
                CantorMessages.describeLimbs(limbs),
                CantorMessages.describeTwigs(twigs),
                CantorMessages.describeWeight(weight));
    }

    @Override
    public double chosen(Parameter parameter) {
        return proportions.valueOf(parameter);
    }

    @Override
    public double[] diameters() {
        return BaseWidths.of(trunk, proportions);
    }

    @Override
    public List<double[]> forks() {
        return BaseWidths.forksOfTrunk(proportions, trunk.spine.levels);
    }

    @Override
    public double exponent() {
        return proportions.p();
    }

    @Override
    public List<Diagram> diagrams() {
        return List.of(SectionDiagram.of(proportions), PlaneChart.of(tree, proportions));
    }

    @Override
    public List<Animation> animations() {
        int splits = trunk.spine.levels;
        // A balanced tree has no frames at even splits.
        return tree.is(CantorFamily.LOCK, "balanced")
                ? List.of()
                : List.of(new Animation(
                        "growth", CommonMessages.growth(), CantorFamily.SPLITS, 0, splits, 0.7 * (splits + 1), false));
    }

    /**
     * The bounds, too small by at most 4^−passes of the tree's size on each side. Each pass has a finer tolerance, and
     * turns away the branches that cannot reach past the box so far, so only the outermost twigs are ever opened.
     */
    private Box boundsAfter(int passes) {
        BoundsSink extent = new BoundsSink();
        extent.include(0, 0);
        double tolerance = trunk.boundingDisc.radius / 2;
        for (int pass = 1; pass < passes; pass++, tolerance /= 4) {
            extent.measure(this, tolerance);
        }
        return extent.measure(this, tolerance);
    }
}
