package org.arboretum.overlay;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.construction.Construction;
import org.arboretum.construction.Handle;
import org.arboretum.link.Selection;
import org.arboretum.message.Message;
import org.arboretum.message.OverlayMessages;
import org.arboretum.outline.Point;
import org.arboretum.param.Parameter;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;

/** How one handle changes a tree, when only the parameters that have controls may move, within their limits. */
public final class HandleMotion {
    private static final int MOST_DIGITS = 12;
    private static final int SPOKEN_DIGITS = 4;

    private final Handle handle;
    private final Tree start;
    private final List<FreeParameter> first;
    private final List<FreeParameter> all;

    public HandleMotion(Handle handle, Tree start, Selection controls) {
        this.start = start;
        this.handle = handle;
        first = FreeParameter.among(handle.moves(), controls, start);
        all = FreeParameter.among(handle.parameters(), controls, start);
    }

    /** Why these controls ask for handles in vain, or nothing if they do not. */
    public static Message whyIdle(Tree tree, Selection controls) {
        Construction construction = tree.family().construction(tree);
        if (construction == null || !controls.has(Selection.HANDLES)) {
            return Message.EMPTY;
        }
        List<String> names = new ArrayList<>();
        for (Handle handle : construction.handles()) {
            for (Parameter parameter : handle.parameters()) {
                if (controls.has(parameter.name())) {
                    return Message.EMPTY;
                }
                if (!names.contains(parameter.name())) {
                    names.add(parameter.name());
                }
            }
        }
        return OverlayMessages.handlesIdle(Message.anyName(names));
    }

    /** What it can change. A handle that can change nothing is not shown. */
    public List<FreeParameter> freedoms() {
        return all;
    }

    /**
     * The tree whose handle is at the target, or as near as it can come. The answer depends on the start and not on
     * the way taken, so a drag that comes back undoes itself.
     *
     * @param tolerance the distance that nobody will see, within which values are rounded
     */
    public Tree draggedTo(Point target, double tolerance) {
        PointSearch search = new PointSearch(handle.name(), target, tolerance / 4);
        Tree tree = search.search(start, first);
        if (all.size() > first.size() && !search.reaches(tree)) {
            Tree further = search.search(tree, all);
            Tree direct = search.reaches(further) ? further : search.descend(start, all);
            tree = search.reaches(direct) ? direct : further;
        }
        return rounded(onSteps(search, tree, 0, tolerance), tolerance * 3 / 4);
    }

    /**
     * The tree after an arrow key. Where the key's own parameter has no control, it moves another.
     *
     * @param right 1 for the right arrow, −1 for the left, and otherwise 0
     * @param up the same for the up and down arrows
     */
    public Tree nudged(int right, int up, int steps) {
        Handle.Key own = right != 0 ? handle.right() : handle.up();
        Handle.Key other = right != 0 ? handle.up() : handle.right();
        for (Handle.Key key : List.of(own, other, new Handle.Key(all.get(0).parameter(), 1))) {
            for (FreeParameter free : all) {
                if (free.parameter().equals(key.parameter())) {
                    double value = start.number(free.parameter());
                    for (int step = 0; step < steps; step++) {
                        value = free.next(value, (right + up) * key.sign());
                    }
                    return PointSearch.with(start, free, value);
                }
            }
        }
        return start;
    }

    /** The values that it can change, for a screen reader. */
    public Message values() {
        List<Message> values = new ArrayList<>();
        for (FreeParameter free : all) {
            Parameter parameter = free.parameter();
            String number = Decimals.significant(start.number(parameter), SPOKEN_DIGITS);
            values.add(OverlayMessages.handleValue(
                    parameter.label(), parameter.kind().display(number)));
        }
        return Message.listOf(values);
    }

    /** Tries the steps on both sides of each stepped value from the index on, and lets the other values make up for them. */
    private Tree onSteps(PointSearch search, Tree tree, int index, double tolerance) {
        if (index == all.size()) {
            List<FreeParameter> smooth = new ArrayList<>(first);
            smooth.removeIf(FreeParameter::stepped);
            return search.descend(tree, smooth);
        }
        FreeParameter free = all.get(index);
        double value = tree.number(free.parameter());
        double nearest = free.limit().nearest(value);
        if (nearest == value || value == start.number(free.parameter())) {
            return onSteps(search, tree, index + 1, tolerance);
        }
        double beyond = free.next(nearest, value > nearest ? 1 : -1);
        Tree near = onSteps(search, PointSearch.with(tree, free, nearest), index + 1, tolerance);
        Tree far = onSteps(search, PointSearch.with(tree, free, beyond), index + 1, tolerance);
        return search.miss(far) < search.miss(near) - tolerance / 4 ? far : near;
    }

    /** Gives each value its start again, or else its fewest digits, if the handle then stays where it is. */
    private Tree rounded(Tree exact, double tolerance) {
        Point at = PointSearch.position(exact, handle.name());
        if (at == null) {
            return start;
        }
        PointSearch still = new PointSearch(handle.name(), at, tolerance);
        Tree tree = exact;
        for (FreeParameter free : all) {
            double value = exact.number(free.parameter());
            for (int digits = 1; digits <= MOST_DIGITS && !free.stepped(); digits++) {
                double plain = digits == 1 ? start.number(free.parameter()) : Decimals.roundToDigits(value, digits);
                Tree plainer = PointSearch.with(tree, free, free.limit().nearest(plain));
                if (still.reaches(plainer)) {
                    tree = plainer;
                    break;
                }
            }
        }
        return tree;
    }
}
