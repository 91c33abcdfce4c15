package org.arboretum.family.branching;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.BranchingMessages;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Count;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Model;

/** What follows from a tree's {@link Rule} alone, and so is the same in the plane and in space. */
public abstract class RuleModel implements Model {
    private static final double DEGREES = 180 / Math.PI;

    protected final Rule rule;

    protected RuleModel(Rule rule) {
        this.rule = rule;
    }

    @Override
    public final double[] diameters() {
        return new Widths(rule).thickest();
    }

    @Override
    public final Message diametersNote() {
        return new Widths(rule).note();
    }

    @Override
    public final List<double[]> forks() {
        return new Widths(rule).forks();
    }

    @Override
    public final double exponent() {
        return rule.dimension();
    }

    @Override
    public final List<Message> warnings() {
        return rule.warnings();
    }

    /** The branches, the scales and the turns, in a list that may be added to. */
    protected final List<Figure> firstFigures() {
        return new ArrayList<>(List.of(
                Figure.count("branches", BranchingMessages.figureBranches(), Count.geometricSum(2, rule.depth + 1)),
                Figure.numbers("scales", BranchingMessages.figureScales(), rule.large, rule.small),
                Figure.measures(
                        "turns",
                        BranchingMessages.figureTurns(),
                        CommonMessages::degrees,
                        rule.largeTurn * DEGREES,
                        rule.smallTurn * DEGREES)));
    }

    protected final Animation growth() {
        double seconds = Math.min(12, 0.35 * (rule.depth + 1));
        return new Animation("growth", CommonMessages.growth(), BranchingFamily.DEPTH, 0, rule.depth, seconds, false);
    }
}
