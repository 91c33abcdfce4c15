package org.arboretum.family.branching.spatial;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.diagram.Diagram;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Walk;
import org.arboretum.family.branching.Rule;
import org.arboretum.family.branching.Widths;
import org.arboretum.figures.LeonardoRule;
import org.arboretum.figures.TipDimension;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Similarity3;
import org.arboretum.mesh.MeshJob;
import org.arboretum.mesh.MeshOptions;
import org.arboretum.message.BranchingMessages;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.message.SpatialMessages;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Colouring;
import org.arboretum.tree.Count;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;

/** One tree in space, seen from one side. */
final class SpatialModel implements Model {
    private static final double TURNTABLE_SECONDS = 12;

    private final Tree tree;
    private final Crown crown;
    private final Rule rule;
    private final Pigments pigments;
    private final Similarity3 camera;

    SpatialModel(Tree tree, Assets assets) {
        this.tree = tree;
        crown = Crown.of(tree, assets.cache());
        rule = crown.skeleton.rule;
        pigments = new Pigments(tree);
        camera = Camera.of(tree.number(SpatialFamily.YAW), tree.number(SpatialFamily.PITCH));
    }

    @Override
    public Walk walk(RenderTarget target) {
        Walk wood = new SpatialWalk(crown, pigments, new Shader(crown.lighting().daylight(), camera), camera, target);
        if (tree.is(SpatialFamily.SHADOW, "off") || target.detail().isMeasurement()) {
            return wood;
        }
        return new Walk() {
            private boolean ended;

            @Override
            public boolean advance(int steps) {
                if (!ended && wood.advance(steps)) {
                    crown.lighting().shadow().draw(camera, target.textures());
                    ended = true;
                }
                return ended;
            }
        };
    }

    /** That of the limbs as plain cylinders, without the leaves and the shadow. */
    @Override
    public Box bounds() {
        return new BoundsSearch(crown.skeleton, crown.subtrees).find(camera);
    }

    @Override
    public Box view() {
        return crown.envelope().view(tree.number(SpatialFamily.PITCH));
    }

    @Override
    public Colouring colouring() {
        return Colouring.CONTINUOUS;
    }

    @Override
    public double[] diameters() {
        return new Widths(rule).thickest();
    }

    @Override
    public Message diametersNote() {
        return new Widths(rule).note();
    }

    @Override
    public List<double[]> forks() {
        return new Widths(rule).forks();
    }

    @Override
    public double exponent() {
        return rule.dimension();
    }

    @Override
    public List<Figure> figures() {
        return figuresWith(crown.statics.figures());
    }

    @Override
    public List<Figure> preciseFigures() {
        return figuresWith(crown.statics.preciseFigures());
    }

    @Override
    public Message description() {
        return Message.sentences(
                SpatialMessages.describeTree(tree.value(SpatialFamily.FOLIAGE), rule.depth),
                SpatialMessages.describeForks(brief(tree.value("angle")), brief(tree.value(SpatialFamily.TWIST))));
    }

    @Override
    public MeshJob mesh(MeshOptions options) {
        return MeshPlan.startOrRefuse(tree, crown, options);
    }

    @Override
    public List<Diagram> diagrams() {
        return List.of(crown.statics.plumbLine());
    }

    @Override
    public List<Animation> animations() {
        // The turntable starts from the side that is shown, and stays within the range of the yaw.
        double yaw = tree.number(SpatialFamily.YAW);
        double from = yaw > 360 ? yaw - 360 : yaw;
        return List.of(
                new Animation(
                        "turntable",
                        SpatialMessages.turntable(),
                        SpatialFamily.YAW,
                        from,
                        from + 360,
                        TURNTABLE_SECONDS,
                        true),
                new Animation(
                        "growth",
                        CommonMessages.growth(),
                        Tree.parameter(tree.family(), "depth"),
                        0,
                        rule.depth,
                        Math.min(12, 0.35 * (rule.depth + 1)),
                        false));
    }

    @Override
    public List<Message> warnings() {
        return rule.warnings();
    }

    private List<Figure> figuresWith(List<Figure> statics) {
        List<Figure> figures = new ArrayList<>();
        figures.add(
                Figure.count("branches", BranchingMessages.figureBranches(), Count.geometricSum(2, rule.depth + 1)));
        figures.add(Figure.numbers("scales", BranchingMessages.figureScales(), rule.large, rule.small));
        figures.add(Figure.measures(
                "turns",
                BranchingMessages.figureTurns(),
                CommonMessages::degrees,
                rule.largeTurn * 180 / Math.PI,
                rule.smallTurn * 180 / Math.PI));
        boolean flat = tree.number(SpatialFamily.TWIST) % 180 == 0;
        figures.addAll(
                TipDimension.figures(rule.dimension(), flat ? TipDimension.Room.PLANE : TipDimension.Room.SPACE));
        figures.add(LeonardoRule.ofFactor(Decimals.parse(tree.value("v"))));
        figures.addAll(statics);
        return figures;
    }

    private static double brief(String value) {
        return Decimals.roundToDigits(Decimals.parse(value), 4);
    }
}
