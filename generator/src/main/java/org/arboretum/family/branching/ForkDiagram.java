package org.arboretum.family.branching;

import org.arboretum.diagram.Diagram;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.geometry.Viewport;
import org.arboretum.message.BranchingMessages;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;

/** One fork drawn large, with the larger child on the left and every quantity of the rule marked on it. */
final class ForkDiagram {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 440;
    /** Room for the labels, and under the drawing for the line that relates the scales. */
    private static final int SIDE_ROOM = 84;

    private static final int TOP_ROOM = 52;
    private static final int FOOT_ROOM = 70;
    private static final int ARC_STEPS = 24;

    private final Tree tree;
    private final Rule rule;
    private final Child parent = new Child(0, 0, 1, 0, 1, 0, 0);
    private final Viewport viewport;

    private final SvgBuilder markup;

    private ForkDiagram(Tree tree, Rule rule, SvgBuilder markup) {
        this.tree = tree;
        this.rule = rule;
        this.markup = markup;
        Box box = new Box(0, 0, 1, rule.elongation);
        for (Child child : new Child[] {rule.straight.left(), rule.straight.right()}) {
            double[] corners = corners(child);
            for (int i = 0; i < corners.length; i += 2) {
                box = box.union(new Box(corners[i], corners[i + 1], corners[i], corners[i + 1]));
            }
        }
        viewport = Viewport.showing(box, WIDTH - 2 * SIDE_ROOM, HEIGHT - TOP_ROOM - FOOT_ROOM);
    }

    static Diagram of(Tree tree, Rule rule) {
        Message description = BranchingMessages.diagramDescription(
                brief(rule.elongation),
                brief(rule.large),
                degrees(rule.largeTurn),
                brief(rule.small),
                degrees(rule.smallTurn));
        return new Diagram(
                "construction",
                BranchingMessages.diagramTitle(),
                description,
                language -> new ForkDiagram(tree, rule, new SvgBuilder(WIDTH, HEIGHT, description, language)).draw());
    }

    private String draw() {
        branch(parent, SvgBuilder.INK);
        child(rule.straight.left(), 0, SvgBuilder.GREEN, BranchingMessages.diagramLarge(brief(rule.large)));
        child(rule.straight.right(), 1, SvgBuilder.BLUE, BranchingMessages.diagramSmall(brief(rule.small)));
        angleBetween();
        markup.label(Message.number(1), x(0.5), y(0) + 14, "middle", SvgBuilder.INK);
        // On a squat parent it goes below the label of the left child's turn.
        double side = Math.max(y(rule.elongation / 3), y(rule.elongation) + 34);
        markup.label(
                BranchingMessages.diagramElongation(brief(rule.elongation)), x(0) - 8, side, "end", SvgBuilder.INK);
        Message relations = BranchingMessages.diagramRelations(
                brief(tree.number(BranchingFamily.B)), brief(tree.number(BranchingFamily.V)));
        markup.label(relations, WIDTH / 2.0, HEIGHT - 20, "middle", SvgBuilder.INK);
        return markup.svg();
    }

    /** A child, its width beyond its tip, and its turn from the upright at its hinge, where x is {@code hinge}. */
    private void child(Child child, int hinge, String colour, Message width) {
        branch(child, colour);
        double tipX = x(child.frame().xOf(0.5, rule.elongation));
        double tipY = y(child.frame().yOf(0.5, rule.elongation));
        double outward = 44 * Math.sin(child.turn());
        // A narrow fork's tips lie side by side, so each label then starts from its own half.
        String anchor = Math.abs(tipX - x(0.5)) + Math.abs(outward) > 40 ? "middle" : hinge == 0 ? "end" : "start";
        markup.label(width, tipX - outward, tipY - 22 * Math.cos(child.turn()), anchor, colour);

        double hingeX = x(hinge);
        double hingeY = y(rule.elongation);
        double radius = Scalars.clamp(0.6 * child.scale() * rule.elongation * viewport.scale(), 20, 30);
        guide(hingeX, hingeY, radius + 10, 0, colour);
        arc(hingeX, hingeY, radius, 0, child.turn(), colour);
        double side = hinge == 0 ? -1 : 1;
        double drop = 14 + Math.max(0, child.scale() * rule.elongation * viewport.scale() * -Math.cos(child.turn()));
        markup.label(
                CommonMessages.degrees(Message.number(degrees(Math.abs(child.turn())))),
                hingeX + side * 14,
                hingeY + drop,
                side < 0 ? "end" : "start",
                colour);
    }

    /** The angle between the children, at the point where their inner sides meet, or else at the larger's inner corner. */
    private void angleBetween() {
        Child left = rule.straight.left();
        Child right = rule.straight.right();
        double gapX = right.frame().xOf(0, 0) - left.frame().xOf(1, 0);
        double gapY = right.frame().yOf(0, 0) - left.frame().yOf(1, 0);
        double angle = rule.largeTurn + rule.smallTurn;
        double along =
                (gapX * Math.cos(right.turn()) + gapY * Math.sin(right.turn())) / -Math.max(0.05, Math.sin(angle));
        double up = Math.abs(along) < left.scale() * Math.min(1, rule.elongation) ? along / left.scale() : 0;
        double cornerX = x(left.frame().xOf(1, up));
        double cornerY = y(left.frame().yOf(1, up));
        for (double turn : new double[] {left.turn(), right.turn()}) {
            guide(cornerX, cornerY, 62, turn, SvgBuilder.ORANGE);
        }
        arc(cornerX, cornerY, 54, right.turn(), left.turn(), SvgBuilder.ORANGE);
        double middle = (left.turn() + right.turn()) / 2;
        double distance = Scalars.clamp(40 / Math.tan(Math.max(0.1, angle / 2)), angle > 2 ? 90 : 76, 120);
        markup.label(
                BranchingMessages.diagramAngle(degrees(angle)),
                cornerX - distance * Math.sin(middle),
                cornerY - distance * Math.cos(middle),
                "middle",
                SvgBuilder.ORANGE);
    }

    private void branch(Child branch, String colour) {
        double[] points = corners(branch);
        for (int i = 0; i < points.length; i += 2) {
            points[i] = x(points[i]);
            points[i + 1] = y(points[i + 1]);
        }
        markup.polygon(colour, points)
                .with("fill-opacity", 0.14)
                .with("stroke", colour)
                .with("stroke-width", 1.5)
                .end();
    }

    private void guide(double fromX, double fromY, double length, double angle, String colour) {
        markup.line(colour, 1, fromX, fromY, fromX - length * Math.sin(angle), fromY - length * Math.cos(angle))
                .with("stroke-dasharray", "3 3")
                .end();
    }

    /** Angles are anticlockwise from straight up. */
    private void arc(double centreX, double centreY, double radius, double from, double to, String colour) {
        double[] points = new double[2 * ARC_STEPS + 2];
        for (int step = 0; step <= ARC_STEPS; step++) {
            double angle = from + (to - from) * step / ARC_STEPS;
            points[2 * step] = centreX - radius * Math.sin(angle);
            points[2 * step + 1] = centreY - radius * Math.cos(angle);
        }
        markup.line(colour, 2, points).end();
    }

    private double[] corners(Child branch) {
        double top = rule.elongation;
        Affine frame = branch.frame();
        return new double[] {
            frame.xOf(0, 0), frame.yOf(0, 0), frame.xOf(1, 0), frame.yOf(1, 0),
            frame.xOf(1, top), frame.yOf(1, top), frame.xOf(0, top), frame.yOf(0, top)
        };
    }

    private double x(double treeX) {
        return SIDE_ROOM + viewport.column(treeX);
    }

    private double y(double treeY) {
        return TOP_ROOM + viewport.row(treeY);
    }

    private static double brief(double value) {
        return Decimals.roundToDigits(value, 3);
    }

    private static double degrees(double radians) {
        return Decimals.roundToPlaces(radians * 180 / Math.PI, 1);
    }
}
