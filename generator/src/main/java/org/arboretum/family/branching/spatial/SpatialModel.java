package org.arboretum.family.branching.spatial;

import java.util.List;
import org.arboretum.diagram.Diagram;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Walk;
import org.arboretum.family.branching.BranchingFamily;
import org.arboretum.family.branching.RuleModel;
import org.arboretum.figures.LeonardoRule;
import org.arboretum.figures.TipDimension;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Similarity3;
import org.arboretum.mesh.MeshJob;
import org.arboretum.mesh.MeshOptions;
import org.arboretum.message.Message;
import org.arboretum.message.SpatialMessages;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Colouring;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Tree;

/** One tree in space, seen from one side. */
final class SpatialModel extends RuleModel {
    private static final double TURNTABLE_SECONDS = 12;

    private final Tree tree;
    private final Crown crown;

    private final BaseColours baseColours;
    private final Similarity3 camera;

    SpatialModel(Tree tree, Crown crown) {
        super(crown.skeleton.rule);
        this.tree = tree;
        this.crown = crown;
        baseColours = new BaseColours(tree);
        camera = Camera.of(tree.number(SpatialFamily.YAW), tree.number(SpatialFamily.PITCH));
    }

    @Override
    public Walk walk(RenderTarget target) {
        Walk wood =
                new SpatialWalk(crown, baseColours, new Shader(crown.lighting().daylight(), camera), camera, target);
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
                SpatialMessages.describeForks(
                        Decimals.roundToDigits(tree.number(BranchingFamily.ANGLE), 4),
                        Decimals.roundToDigits(tree.number(SpatialFamily.TWIST), 4)));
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
                growth());
    }

    private List<Figure> figuresWith(List<Figure> statics) {
        List<Figure> figures = firstFigures();
        boolean flat = tree.number(SpatialFamily.TWIST) % 180 == 0;
        figures.addAll(
                TipDimension.figures(rule.dimension(), flat ? TipDimension.Room.PLANE : TipDimension.Room.SPACE));
        figures.add(LeonardoRule.ofFactor(tree.number(BranchingFamily.V)));
        figures.addAll(statics);
        return figures;
    }
}
