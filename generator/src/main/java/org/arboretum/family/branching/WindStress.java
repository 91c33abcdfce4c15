package org.arboretum.family.branching;

import org.arboretum.diagram.Axis;
import org.arboretum.diagram.Chart;
import org.arboretum.diagram.Diagram;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;
import org.arboretum.message.BranchingMessages;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Figure;

/**
 * The bending stress at the base of each branch, when wind blows square to the flat tree without its flips, and each
 * tip's drag is its width squared. Stress is moment / w³, and the moment goes as w³ too, so all the branches of one
 * level bear the same stress. The derivation is ours, in the spirit of Eloy, "Leonardo's rule, self-similarity and
 * wind-induced stresses in trees".
 */
final class WindStress {
    /** By level, with the trunk first. */
    private final double[] stresses;

    WindStress(Rule rule) {
        stresses = new double[rule.depth + 1];
        double drag = 1;
        Vector3 moment = new Vector3(0, rule.elongation, 0);
        for (int level = rule.depth; level >= 0; level--) {
            // Drag that acts beside the branch's axis twists it, and does not bend it.
            stresses[level] = Math.abs(moment.y());
            Vector3 sum = Vector3.ZERO;
            for (int index = 0; index < 2; index++) {
                Similarity3 child = rule.childFrame(false, index, 0);
                sum = sum.plus(
                        child.origin().times(drag).plus(child.step(moment)).times(child.scale() * child.scale()));
            }
            moment = sum;
            drag *= rule.large * rule.large + rule.small * rule.small;
        }
    }

    /** The stress in the trunk's children over that in the trunk. */
    Figure figure() {
        return Figure.number("windStress", BranchingMessages.figureWindStress(), childOverTrunk());
    }

    Diagram diagram() {
        return new Diagram("wind", BranchingMessages.windTitle(), BranchingMessages.windDescription(), this::draw);
    }

    private double childOverTrunk() {
        return stresses.length > 1 ? stresses[1] / stresses[0] : Double.NaN;
    }

    /** The description with the course of the curve, for those who cannot see it. */
    private Message spoken() {
        int peak = 0;
        for (int level = 1; level < stresses.length; level++) {
            // Where the curve is level, rounding must not choose the peak.
            if (stresses[level] > stresses[peak] * (1 + 1e-9)) {
                peak = level;
            }
        }
        double ratio = childOverTrunk();
        double most = stresses[peak] / stresses[0];
        Message course = Double.isFinite(ratio) && Double.isFinite(most)
                ? BranchingMessages.windCourse(Decimals.roundToDigits(ratio, 3), Decimals.roundToDigits(most, 3), peak)
                : Message.EMPTY;
        return Message.sentences(BranchingMessages.windDescription(), course);
    }

    private String draw(Language language) {
        double[] points = new double[2 * stresses.length];
        double most = 2;
        for (int level = 0; level < stresses.length; level++) {
            points[2 * level] = level;
            points[2 * level + 1] = stresses[level] / Math.max(stresses[0], 1e-200);
            most = Math.max(most, 1.1 * points[2 * level + 1]);
        }
        // Up to five levels, the axis would mark fractions of one.
        int last = Math.max(5, stresses.length - 1);
        Chart chart = new Chart(
                Axis.linear(BranchingMessages.windLevel(), 0, last),
                Axis.linear(BranchingMessages.windStress(), 0, most),
                spoken(),
                language);
        chart.curve(BranchingMessages.windEven(), SvgBuilder.BLUE, 0, 1, last, 1);
        chart.curve(BranchingMessages.windThisTree(), SvgBuilder.ORANGE, points);
        chart.dots(Message.EMPTY, SvgBuilder.ORANGE, 3.5, points);
        return chart.svg();
    }
}
