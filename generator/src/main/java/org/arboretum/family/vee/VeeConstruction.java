package org.arboretum.family.vee;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.construction.Construction;
import org.arboretum.construction.Handle;
import org.arboretum.construction.Measure;
import org.arboretum.message.Message;
import org.arboretum.message.VeeMessages;
import org.arboretum.outline.Point;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The trunk and its first V, which opens upwards in every tree. */
final class VeeConstruction implements Construction {
    private static final String LEFT = "left";
    private static final String RIGHT = "right";

    static final List<String> POINTS = List.of(RIGHT, LEFT);
    static final List<String> MEASURES = List.of(Measure.WIDTHS, Measure.LENGTHS, Measure.ANGLES);

    private static final Point FOOT = new Point(0, 0);
    private static final Point FORK = new Point(0, 1);

    /** How far along a branch its width is shown, clear of the label of its length. */
    private static final double WIDTH_AT = 0.75;

    private final Tree tree;
    private final boolean forks;
    private final double ratio;
    private final double turn;

    VeeConstruction(Tree tree) {
        this.tree = tree;
        forks = tree.whole(VeeFamily.DEPTH) > 0;
        ratio = tree.number(VeeFamily.RATIO);
        turn = tree.number(VeeFamily.ANGLE) * Math.PI / 360;
    }

    @Override
    public List<Handle> handles() {
        return List.of(handle(RIGHT, VeeMessages.pointRight(), 1), handle(LEFT, VeeMessages.pointLeft(), -1));
    }

    @Override
    public @Nullable Point position(String point) {
        return forks ? tip(point.equals(RIGHT) ? 1 : -1) : null;
    }

    @Override
    public Message unitLabel() {
        return VeeMessages.unit();
    }

    @Override
    public List<Measure> measures(String kind) {
        if (kind.equals(Measure.ANGLES)) {
            return forks
                    ? List.of(new Measure.Angle(FORK, Math.PI / 2 - turn, Math.PI / 2 + turn, ratio, false))
                    : List.of();
        }
        boolean widths = kind.equals(Measure.WIDTHS);
        double trunk = tree.number(VeeFamily.THICKNESS);
        double arm = trunk * VeeModel.thinning(tree);
        List<Measure> measures = new ArrayList<>();
        measures.add(widths ? width(FORK, FOOT, trunk) : new Measure.Length(FOOT, FORK));
        if (forks) {
            measures.add(widths ? width(FORK, tip(-1), arm) : new Measure.Length(FORK, tip(-1)));
            measures.add(widths ? width(FORK, tip(1), arm) : new Measure.Length(tip(1), FORK));
        }
        return measures;
    }

    /** The side is 1 for the right arm, and −1 for the left. */
    private Point tip(int side) {
        return FORK.plus(new Point(0, 1).turned(-side * turn), ratio);
    }

    private static Handle handle(String name, Message title, int side) {
        return new Handle(
                name,
                title,
                List.of(VeeFamily.ANGLE, VeeFamily.RATIO),
                List.of(),
                new Handle.Key(VeeFamily.ANGLE, side),
                new Handle.Key(VeeFamily.RATIO, 1));
    }

    private static Measure width(Point from, Point to, double width) {
        Point middle = from.towards(to, WIDTH_AT);
        Point across = from.heading(to).left();
        return new Measure.Length(middle.plus(across, width / 2), middle.plus(across, -width / 2));
    }
}
