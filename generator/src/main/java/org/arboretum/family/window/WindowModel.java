package org.arboretum.family.window;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.diagram.Diagram;
import org.arboretum.figures.LeonardoRule;
import org.arboretum.geometry.Box;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.message.WindowMessages;
import org.arboretum.outline.Point;
import org.arboretum.param.Parameter;
import org.arboretum.shape.LazyShapes;
import org.arboretum.shape.ShapeList;
import org.arboretum.shape.ShapeModel;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Count;
import org.arboretum.tree.Figure;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;

/** One window with its tree. */
final class WindowModel implements ShapeModel {
    private final Tree tree;
    private final Window window;
    private final Skeleton skeleton;
    private final GrowthCache cache;
    private final LazyShapes shapes = new LazyShapes(this::paint);

    WindowModel(Tree tree, Window window, GrowthCache cache) {
        this.tree = tree;
        this.window = window;
        this.cache = cache;
        skeleton = new Skeleton(tree, window, cache);
    }

    @Override
    public ShapeList shapes() {
        return shapes.get();
    }

    /** A screen's mouldings enclose all the rest, so its view does not wait for the carving. */
    @Override
    public Box view() {
        return Model.withMargin(WindowFamily.isScreen(tree) ? Mouldings.looseBounds(skeleton) : shapes().looseBounds());
    }

    private ShapeList paint() {
        return new ShapeList(
                WindowFamily.isScreen(tree)
                        ? ScreenStyle.shapes(
                                tree, skeleton, Carving.of(skeleton, tree.number(WindowFamily.LEAF), cache))
                        : PlainStyle.shapes(tree, skeleton));
    }

    @Override
    public List<Figure> figures() {
        Branch trunk = skeleton.branches.get(0);
        return List.of(
                Figure.count("branches", WindowMessages.figureBranches(), Count.of(skeleton.branches.size())),
                Figure.count("tips", WindowMessages.figureTips(), Count.of(tipCount())),
                Figure.number("windowArea", WindowMessages.figureWindowArea(), skeleton.window.area()),
                place("stem", WindowMessages.figureStem(), trunk.start()),
                place("firstFork", WindowMessages.figureFirstFork(), trunk.end()),
                Figure.number("trunkDiameter", WindowMessages.figureTrunkDiameter(), skeleton.diameter(trunk)),
                LeonardoRule.ofExponent(skeleton.exponent));
    }

    @Override
    public Message description() {
        Message kind = WindowFamily.isScreen(tree)
                ? WindowMessages.describeScreen()
                : tree.is(WindowFamily.STYLE, "leafy") ? WindowMessages.describeLeafy() : WindowMessages.describeBare();
        return Message.sentences(
                kind,
                WindowMessages.describeOutline(WindowFamily.shapeName(tree)),
                WindowMessages.describeTips(tipCount(), Decimals.roundToDigits(skeleton.exponent, 3)));
    }

    @Override
    public double chosen(Parameter parameter) {
        return parameter.equals(WindowFamily.AREA)
                ? skeleton.areaBound
                : parameter.equals(WindowFamily.DEPTH) ? skeleton.depth() : Double.NaN;
    }

    @Override
    public double[] diameters() {
        double[] diameters = new double[skeleton.branches.size()];
        for (int i = 0; i < diameters.length; i++) {
            diameters[i] = skeleton.diameter(skeleton.branches.get(i));
        }
        return diameters;
    }

    @Override
    public List<double[]> forks() {
        List<double[]> forks = new ArrayList<>();
        for (Branch branch : skeleton.branches) {
            if (branch.forks() && forks.size() < MOST_FORKS) {
                forks.add(new double[] {
                    skeleton.diameter(branch), skeleton.diameter(branch.left()), skeleton.diameter(branch.right())
                });
            }
        }
        return forks;
    }

    @Override
    public double exponent() {
        return skeleton.exponent;
    }

    @Override
    public List<Diagram> diagrams() {
        return List.of(FirstForkDiagram.diagram(skeleton));
    }

    @Override
    public List<Animation> animations() {
        int deepest = skeleton.depth();
        double seconds = Math.min(12, 0.7 * (deepest + 1));
        return List.of(
                new Animation("growth", CommonMessages.growth(), WindowFamily.DEPTH, 0, deepest, seconds, false));
    }

    @Override
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        if (!window.outline().warning().isEmpty()) {
            warnings.add(window.outline().warning());
        }
        if (tree.number(WindowFamily.AREA) < skeleton.areaBound) {
            warnings.add(WindowMessages.areaBoundStops(Skeleton.LEAST_SCREEN_AREA));
        }
        return warnings;
    }

    /** Rounding leaves a point of an axis a hair off it, which should read as 0. */
    private Figure place(String key, Message label, Point point) {
        double hair = 1e-6 * skeleton.size;
        return Figure.numbers(
                key, label, Math.abs(point.x()) < hair ? 0 : point.x(), Math.abs(point.y()) < hair ? 0 : point.y());
    }

    private int tipCount() {
        return (skeleton.branches.size() + 1) / 2;
    }
}
