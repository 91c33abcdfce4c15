package org.arboretum.family.branching;

import java.util.List;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Scalars;

/**
 * A branch's two children, one way round, and the roof: the gap between their bases and the parent's top.
 *
 * <pre>
 *      left  /\  right        The bases may cross, meet or fall short of each other,
 *      base /  \ base         so the roof has two upper corners, which may coincide.
 *          /____\
 *          |    |
 * </pre>
 *
 * @param leftReach the share of the left child's base that borders the roof
 */
record Fork(Child left, Child right, double leftReach, double rightReach) {
    /** @param balanced whether the turns were moved, so that the smaller child's base may rise past the larger's */
    static Fork of(Child left, Child right, boolean balanced) {
        // By the sine rule, the two bases' lines meet this far from each hinge.
        double sine = Math.max(1e-12, Math.sin(left.turn() - right.turn()));
        double alongLeft = Math.abs(Math.sin(right.turn())) / sine;
        double alongRight = Math.abs(Math.sin(left.turn())) / sine;
        boolean largeLeft = left.index() == 0;
        double large = Math.max(left.scale(), right.scale());
        double small = Math.min(left.scale(), right.scale());
        double turn = largeLeft ? left.turn() : -right.turn();
        boolean risesPast =
                (largeLeft ? alongLeft : alongRight) > large && (largeLeft ? alongRight : alongLeft) < small;
        if (balanced && (turn < 0 || risesPast)) {
            // The roof is then one triangle, up to where the smaller child's base meets the larger's inner side.
            double cosine = Math.cos(left.turn() - right.turn());
            double reach = cosine > 0 ? Scalars.clamp((Math.cos(turn) - large) / cosine / small, 0, 1) : 1;
            return new Fork(left, right, largeLeft ? 0 : reach, largeLeft ? reach : 0);
        }
        return new Fork(left, right, Math.min(1, alongLeft / left.scale()), Math.min(1, alongRight / right.scale()));
    }

    /** The roof's upper corners in the parent's frame: right x, right y, left x, left y. */
    double[] roof() {
        return new double[] {
            right.frame().xOf(1 - rightReach, 0),
            right.frame().yOf(1 - rightReach, 0),
            left.frame().xOf(leftReach, 0),
            left.frame().yOf(leftReach, 0)
        };
    }

    /** The children's frames, the larger first, where every branch's frame is moved by {@code shift}. */
    List<Affine> framesFrom(Affine shift) {
        Affine onLeft = shift.inverse().after(left.frame()).after(shift);
        Affine onRight = shift.inverse().after(right.frame()).after(shift);
        return left.index() == 0 ? List.of(onLeft, onRight) : List.of(onRight, onLeft);
    }

    double roofArea() {
        double[] roof = roof();
        double rightRise = roof[1] - left.y();
        double leftRise = roof[3] - left.y();
        return (rightRise + roof[0] * leftRise - roof[2] * rightRise) / 2;
    }
}
