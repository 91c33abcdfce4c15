package org.arboretum.family.branching;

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
    static Fork of(Child left, Child right) {
        // By the sine rule, the two bases' lines meet this far from each hinge.
        double sine = Math.max(1e-12, Math.sin(left.turn() - right.turn()));
        double alongLeft = Math.abs(Math.sin(right.turn())) / sine;
        double alongRight = Math.abs(Math.sin(left.turn())) / sine;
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

    double roofArea() {
        double[] roof = roof();
        double rightRise = roof[1] - left.y();
        double leftRise = roof[3] - left.y();
        return (rightRise + roof[0] * leftRise - roof[2] * rightRise) / 2;
    }
}
