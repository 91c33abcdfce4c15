package org.arboretum.family.branching;

import java.util.List;
import org.arboretum.construction.Construction;
import org.arboretum.construction.Handle;
import org.arboretum.construction.Measure;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.BranchingMessages;
import org.arboretum.message.Message;
import org.arboretum.outline.Point;
import org.arboretum.param.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The trunk and its two children, placed by the very {@link Fork} that the walk draws.
 *
 * <pre>
 *   larger  o       o  smaller     The tips are the middles of the children's tops, and the fork that of the
 *            \  o  /               trunk's. The corner is the inner end of the larger child's base, which is
 *             \/ \/                the triangle's apex where the two bases meet.
 *              -o-  fork
 *              | |
 * </pre>
 */
final class ForkConstruction implements Construction {
    private static final String SMALLER = "smaller";
    private static final String LARGER = "larger";
    private static final String FORK = "fork";
    private static final String CORNER = "corner";

    static final List<String> POINTS = List.of(SMALLER, LARGER, FORK, CORNER);
    static final List<String> MEASURES =
            List.of(Measure.WIDTHS, Measure.LENGTHS, Measure.AREAS, Measure.ANGLES, Measure.APEX, Measure.RIGHT_ANGLE);

    private static final Child TRUNK = new Child(0, 0, 1, 0, 1, 0, 0);

    /** Below this sine, two lines count as parallel. */
    private static final double PARALLEL = 1e-9;

    private final double elongation;
    private final boolean forks;
    private final Child left;
    private final Child right;
    private final boolean largerOnLeft;

    ForkConstruction(Rule rule) {
        Fork fork = rule.forkAt(rule.rootHash);
        elongation = rule.elongation;
        forks = rule.depth > 0;
        left = fork.left();
        right = fork.right();
        largerOnLeft = left.index() == 0;
    }

    @Override
    public List<Handle> handles() {
        Parameter angle = BranchingFamily.ANGLE;
        Parameter b = BranchingFamily.B;
        Parameter e = BranchingFamily.E;
        int toSmaller = largerOnLeft ? 1 : -1;
        Handle.Key longer = new Handle.Key(e, 1);
        return List.of(
                new Handle(
                        SMALLER,
                        BranchingMessages.pointSmaller(),
                        List.of(angle, b),
                        List.of(e),
                        new Handle.Key(angle, toSmaller),
                        new Handle.Key(b, -1)),
                new Handle(
                        LARGER,
                        BranchingMessages.pointLarger(),
                        List.of(angle, b, e),
                        List.of(),
                        new Handle.Key(angle, -toSmaller),
                        longer),
                new Handle(FORK, BranchingMessages.pointFork(), List.of(e), List.of(), longer, longer),
                new Handle(
                        CORNER,
                        BranchingMessages.pointCorner(),
                        List.of(angle, b),
                        List.of(),
                        new Handle.Key(b, toSmaller),
                        new Handle.Key(angle, 1)));
    }

    @Override
    public @Nullable Point position(String point) {
        if (point.equals(FORK)) {
            return new Point(0.5, elongation);
        }
        if (!forks) {
            return null;
        }
        Child child = point.equals(SMALLER) == largerOnLeft ? right : left;
        return point.equals(CORNER) ? at(child, largerOnLeft ? 1 : 0, 0) : at(child, 0.5, 1);
    }

    @Override
    public Message unitLabel() {
        return BranchingMessages.unit();
    }

    @Override
    public List<Measure> measures(String kind) {
        return switch (kind) {
            case Measure.WIDTHS -> ofBranches(edge(TRUNK, 1, 0, 0, 0), top(left), top(right));
            case Measure.LENGTHS ->
                ofBranches(edge(TRUNK, 0, 0, 0, 1), edge(left, 0, 0, 0, 1), edge(right, 1, 1, 1, 0));
            case Measure.AREAS -> ofBranches(area(TRUNK), area(left), area(right));
            case Measure.ANGLES -> forks ? between() : List.of();
            default -> forks ? apex(kind.equals(Measure.RIGHT_ANGLE)) : List.of();
        };
    }

    private List<Measure> ofBranches(Measure ofTrunk, Measure ofLeft, Measure ofRight) {
        return forks ? List.of(ofTrunk, ofLeft, ofRight) : List.of(ofTrunk);
    }

    private Measure top(Child branch) {
        return edge(branch, 0, 1, 1, 1);
    }

    /** Edges run clockwise, so that their labels stand outside the branch. */
    private Measure edge(Child branch, int fromX, int fromY, int toX, int toY) {
        return new Measure.Length(at(branch, fromX, fromY), at(branch, toX, toY));
    }

    private Measure area(Child branch) {
        return new Measure.Area(List.of(at(branch, 0, 0), at(branch, 1, 0), at(branch, 1, 1), at(branch, 0, 1)));
    }

    /** The angle between the children, in the notch where their inner sides cross, or as near as the children reach. */
    private List<Measure> between() {
        Point corner = at(left, 1, 0);
        Point alongLeft = new Point(0, 1).turned(left.turn());
        Point alongRight = new Point(0, 1).turned(right.turn());
        double sine = Math.max(PARALLEL, alongRight.cross(alongLeft));
        double up = alongRight.cross(at(right, 0, 0).minus(corner)) / sine;
        double shorter = elongation * Math.min(left.scale(), right.scale());
        Point vertex = corner.plus(alongLeft, Scalars.clamp(up, -0.5, shorter));
        return List.of(
                new Measure.Angle(vertex, right.turn() + Math.PI / 2, left.turn() + Math.PI / 2, shorter * 0.6, false));
    }

    /** The top angle of the triangle that the lines of the children's bases make with the trunk's top, if they make one. */
    private List<Measure> apex(boolean markOnly) {
        double sine = Math.sin(left.turn() - right.turn());
        if (left.turn() <= 0 || right.turn() >= 0 || sine < PARALLEL) {
            return List.of();
        }
        double leftSide = Math.sin(-right.turn()) / sine;
        double rightSide = Math.sin(left.turn()) / sine;
        Point vertex = new Point(0, elongation).plus(new Point(1, 0).turned(left.turn()), leftSide);
        return List.of(new Measure.Angle(
                vertex, left.turn() - Math.PI, right.turn(), Math.min(leftSide, rightSide), markOnly));
    }

    /** A point of a branch, by shares of its width and of its length. */
    private Point at(Child branch, double across, double along) {
        return new Point(across, along * elongation).mapped(branch.frame());
    }
}
