package org.arboretum.family.cantor;

import static org.arboretum.family.cantor.CantorFamily.C;
import static org.arboretum.family.cantor.CantorFamily.GRADIENT;
import static org.arboretum.family.cantor.CantorFamily.LOCK;
import static org.arboretum.family.cantor.CantorFamily.P;
import static org.arboretum.family.cantor.CantorFamily.SPLITS;
import static org.arboretum.param.Range.AUTO;

import java.util.LinkedHashMap;
import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Bisection;
import org.arboretum.param.Parameter;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;

/** What a moved control does to the other values, so that no control can reach a tree that does not exist. */
final class Constraints {
    /** The Leonardo, Cantor and balanced families all have a tree at each gradient up to this. */
    private static final double MOST_LOCKED_GRADIENT = 1.4;

    private Constraints() {}

    /** Whether the parameter has a control. A link may give a balanced tree's c, but not every c has a balance. */
    static boolean isFree(Tree tree, Parameter parameter) {
        return !isFixed(tree, parameter) && !(tree.is(LOCK, "balanced") && parameter.equals(C));
    }

    /** Whether the lock decides this parameter. */
    static boolean isFixed(Tree tree, Parameter parameter) {
        return switch (tree.value(LOCK)) {
            case "leonardo", "balanced" -> parameter.equals(P);
            case "cantor" -> parameter.equals(C);
            case "thin" -> parameter.equals(GRADIENT);
            default -> false;
        };
    }

    static Tree adjust(Tree tree, Parameter parameter, String text) {
        String value = parameter.kind().canonical(parameter.name(), text);
        Proportions now = Solver.solve(tree);
        if (parameter.equals(LOCK)) {
            return relock(tree, now, value);
        }
        boolean proportion = parameter.equals(C) || parameter.equals(P) || parameter.equals(GRADIENT);
        if (proportion && !value.equals(AUTO)) {
            return slide(isFree(tree, parameter) ? tree : relock(tree, now, "none"), now, parameter, value);
        }
        if (proportion || !tree.is(LOCK, "balanced") || parameter.role() == Parameter.Role.STYLE) {
            return tree.with(parameter.name(), value);
        }
        // A balance exists at each gradient whatever the splits, but not at each c.
        Tree byGradient = tree.isAuto(C) ? tree : relock(tree, now, "balanced");
        return byGradient.with(parameter.name(), parameter.equals(SPLITS) ? odd((int) Decimals.parse(value)) : value);
    }

    /** Moves to the sub-family by the shortest way: the gradient stays, or else p does. */
    private static Tree relock(Tree tree, Proportions now, String lock) {
        Map<String, String> values = blank(lock);
        if (lock.equals("none") || lock.equals("thin")) {
            values.put(P.name(), Decimals.format(now.p()));
        }
        if (!lock.equals("thin")) {
            double most = lock.equals("none")
                    ? Proportions.ofRatio(Proportions.MOST_C, now.p()).gradient() - 1e-4
                    : MOST_LOCKED_GRADIENT;
            values.put(GRADIENT.name(), Decimals.fixed(Math.min(now.gradient(), most), 4));
        }
        if (lock.equals("balanced")) {
            values.put(SPLITS.name(), odd(tree.whole(SPLITS)));
        }
        return tree.with(values);
    }

    /** A slider that would leave the possible trees stops at the last thousandth inside them. */
    private static Tree slide(Tree tree, Proportions now, Parameter parameter, String value) {
        if (isPossible(tree, now, parameter, value)) {
            return moved(tree, now, parameter, value);
        }
        double last = Bisection.edge(
                now.valueOf(parameter), Decimals.parse(value), 14, x -> isPossible(tree, now, parameter, stop(x)));
        return isPossible(tree, now, parameter, stop(last)) ? moved(tree, now, parameter, stop(last)) : tree;
    }

    private static boolean isPossible(Tree tree, Proportions now, Parameter parameter, String value) {
        try {
            moved(tree, now, parameter, value);
            return true;
        } catch (BadInputException impossible) {
            return false;
        }
    }

    /** Without a lock, c and the gradient move at a fixed p, and p moves with whichever of them was set last. */
    private static Tree moved(Tree tree, Proportions now, Parameter parameter, String value) {
        Map<String, String> values = blank(tree.value(LOCK));
        values.put(parameter.name(), value);
        if (!tree.is(LOCK, "none")) {
            return tree.with(values);
        }
        if (!parameter.equals(P)) {
            values.put(P.name(), Decimals.format(now.p()));
        } else if (tree.isAuto(C)) {
            values.put(GRADIENT.name(), Decimals.format(now.gradient()));
        } else {
            double p = Decimals.parse(value);
            values.put(C.name(), now.c() < Proportions.leastC(p) ? Solver.leastC(p) : tree.value(C));
        }
        return tree.with(values);
    }

    /** The lock, with c, p and the gradient all at auto. */
    private static Map<String, String> blank(String lock) {
        return new LinkedHashMap<>(Map.of(LOCK.name(), lock, C.name(), AUTO, P.name(), AUTO, GRADIENT.name(), AUTO));
    }

    private static String stop(double value) {
        return Decimals.fixed(value, 3);
    }

    private static String odd(int splits) {
        return Integer.toString(Math.min(splits, CantorFamily.MOST_SPLITS - 1) | 1);
    }
}
