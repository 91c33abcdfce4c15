package org.arboretum.family.branching;

import java.util.Collections;
import java.util.List;
import org.arboretum.boxcount.SelfSimilarTips;
import org.arboretum.colour.Palette;
import org.arboretum.diagram.Diagram;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Walk;
import org.arboretum.figures.LeonardoRule;
import org.arboretum.figures.TipDimension;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.message.BranchingMessages;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Edition;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tips;
import org.arboretum.tree.Tree;

/** One tree T(e, b, α, v). It holds a few tables for each level, and never a branch. */
final class BranchingModel extends RuleModel {

    private final Tree tree;

    private final LevelTables levels;
    private final Statics statics;

    BranchingModel(Tree tree) {
        super(new Rule(tree));
        this.tree = tree;
        statics = Statics.flat(rule);
        levels = new LevelTables(
                rule, Palette.of(tree.value(BranchingFamily.PALETTE)), tree.is(BranchingFamily.FORKS, "filled"));
    }

    @Override
    public Walk walk(RenderTarget target) {
        return new BranchingWalk(levels, target);
    }

    @Override
    public Box bounds() {
        BoundsSearch search = new BoundsSearch(rule, 7200, 1e-9, 20_000_000);
        Box bounds = search.find();
        if (search.doubt() > 1e-7 * bounds.longerSide()) {
            throw new ValidationException(BranchingMessages.boundsUnknown());
        }
        return bounds;
    }

    @Override
    public Box view() {
        return Model.withMargin(new BoundsSearch(rule, 360, 1e-5, 40_000).find());
    }

    @Override
    public List<Figure> figures() {
        return figuresWith(statics.figures());
    }

    @Override
    public List<Figure> preciseFigures() {
        return figuresWith(statics.preciseFigures());
    }

    private List<Figure> figuresWith(List<Figure> ofMass) {
        double angle = tree.number(BranchingFamily.ANGLE);
        List<Figure> figures = firstFigures();
        figures.add(Figure.measure("angle", BranchingMessages.figureAngle(), angle, CommonMessages::degrees));
        figures.add(
                Figure.measure("apexAngle", BranchingMessages.figureApexAngle(), 180 - angle, CommonMessages::degrees));
        // Children that never turn keep the tips on a line, unless unequal ones change sides.
        boolean onLine = angle == 0 && (!rule.flips || rule.large == rule.small);
        figures.addAll(
                TipDimension.figures(rule.dimension(), onLine ? TipDimension.Room.LINE : TipDimension.Room.PLANE));
        figures.add(LeonardoRule.ofFactor(tree.number(BranchingFamily.V)));
        figures.addAll(ofMass);
        figures.add(new WindStress(rule).figure());
        return figures;
    }

    @Override
    public Message description() {
        double angle = tree.number(BranchingFamily.ANGLE);
        double imbalance = tree.number(BranchingFamily.B);
        String build = rule.elongation < 1 ? "squat" : rule.elongation < 2.5 ? "stout" : "slender";
        if (rule.depth == 0) {
            return BranchingMessages.describeTrunk(build);
        }
        String crown = imbalance >= 4 ? "stem" : angle < 45 ? "narrow" : angle <= 95 ? "spreading" : "drooping";
        double apart = Decimals.roundToDigits(angle, 3);
        Message children = imbalance == 1
                ? BranchingMessages.describeEqualChildren(apart)
                : Message.sentences(
                        BranchingMessages.describeUnequalChildren(Decimals.roundToDigits(imbalance, 3), apart),
                        rule.flips ? BranchingMessages.describeFlipping() : BranchingMessages.describeCurling());
        return Message.sentences(
                BranchingMessages.describeBuild(build, rule.depth), BranchingMessages.describeCrown(crown), children);
    }

    @Override
    public Tips tips() {
        Affine top = Affine.scaling(0.5, rule.elongation, 1);
        SelfSimilarTips.Level level =
                new SelfSimilarTips.Level(rule.flipped.framesFrom(top), rule.straight.framesFrom(top));
        return new SelfSimilarTips(top, rule.rootHash, Collections.nCopies(rule.depth, level), rule.dimension());
    }

    @Override
    public List<Diagram> diagrams() {
        Diagram construction = ForkDiagram.of(tree, rule);
        return Edition.isFull()
                ? List.of(construction, statics.plumbLine(), new WindStress(rule).diagram())
                : List.of(construction);
    }

    @Override
    public List<Animation> animations() {
        return List.of(growth());
    }
}
