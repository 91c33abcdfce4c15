package org.arboretum.family.cantor;

import static org.arboretum.family.cantor.CantorFamily.C;
import static org.arboretum.family.cantor.CantorFamily.CURLY;
import static org.arboretum.family.cantor.CantorFamily.GRADIENT;
import static org.arboretum.family.cantor.CantorFamily.LOCK;
import static org.arboretum.family.cantor.CantorFamily.P;
import static org.arboretum.family.cantor.CantorFamily.SPLITS;
import static org.arboretum.family.cantor.Proportions.LEAST_P;
import static org.arboretum.family.cantor.Proportions.MOST_C;
import static org.arboretum.family.cantor.Proportions.MOST_P;
import static org.arboretum.family.cantor.Proportions.SLACK;

import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.arboretum.geometry.Bisection;
import org.arboretum.message.CantorMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;

/**
 * Works out whichever of c, p and the gradient a tree leaves at auto. Two conditions make a tree, and a lock is one.
 * What is still open comes from the tree c = 0.6, p = 2. Links say "auto", so that tree can never change.
 */
final class Solver {
    private static final Proportions USUAL = Proportions.ofRatio(0.6, 2);

    /** Each trial for a balance weighs a whole tree, and these put p within 1e-5. */
    private static final int BALANCE_HALVINGS = 18;

    private static final double HAIR = 1e-7;

    private Solver() {}

    /** The tree's proportions, or a refusal that says what would work. */
    static Proportions solve(Tree tree) {
        double c = known(tree, C, "cantor", Proportions.CANTOR_C);
        double p = known(tree, P, "leonardo", 2);
        double gradient = known(tree, GRADIENT, "thin", 0);
        boolean hasC = !Double.isNaN(c);
        boolean hasGradient = !Double.isNaN(gradient);
        boolean balanced = tree.is(LOCK, "balanced");
        if (balanced && !tree.isAuto(P)) {
            throw new ValidationException(CantorMessages.balanceSolvesP());
        }
        if (hasC && hasGradient && (balanced || !Double.isNaN(p))) {
            throw new ValidationException(CantorMessages.overdetermined());
        }
        double wanted = hasGradient ? gradient : USUAL.gradient();
        if (balanced) {
            return balance(c, wanted, tree.whole(SPLITS), tree.is(CURLY, "on"));
        }
        if (hasC && Double.isNaN(p) && (hasGradient || tree.is(LOCK, "cantor"))) {
            return withExponentSought(c, wanted);
        }
        double exponent = Double.isNaN(p) ? USUAL.p() : p;
        return hasC ? withRatio(c, exponent) : withGradient(wanted, exponent);
    }

    /** The tree whose centroid lies over the origin, with this c, or with this gradient if c is NaN. */
    static Proportions balance(double c, double gradient, int splits, boolean curly) {
        if (splits % 2 == 0) {
            throw new ValidationException(CantorMessages.evenSplits(splits));
        }
        boolean byRatio = !Double.isNaN(c);
        DoubleFunction<Proportions> at = p -> byRatio ? Proportions.ofRatio(c, p) : Proportions.ofGradient(gradient, p);
        // At c = 1/3 the centroid jumps, since any larger c splits the smallest offshoots once more. The balanced
        // trees follow that c for a stretch, and weighing both sides of the jump finds the stretch's middle.
        DoublePredicate leansLeft = p -> Branch.trunk(at.apply(p), splits, curly).mass.x
                        + (byRatio ? Branch.trunk(Proportions.ofRatio(c + HAIR, p), splits, curly).mass.x : 0)
                < 0;
        // Every tree leans left by p = 2, and past the limit on c there are too many sizes to weigh.
        double most = Math.min(2, byRatio ? Proportions.mostP(c) : exponentFor(MOST_C, gradient));
        boolean leftAtLeast = most > LEAST_P && leansLeft.test(LEAST_P);
        if (most <= LEAST_P || leansLeft.test(most) == leftAtLeast) {
            throw new ValidationException(
                    CantorMessages.noBalance((byRatio ? C : GRADIENT).name(), byRatio ? c : gradient, 1.4));
        }
        return at.apply(Bisection.edge(LEAST_P, most, BALANCE_HALVINGS, p -> leansLeft.test(p) == leftAtLeast));
    }

    /** The smallest c of four decimals that makes a tree with this exponent. */
    static String leastC(double p) {
        return Decimals.fixed(Math.ceil(1e4 * Proportions.leastC(p) - SLACK) / 1e4, 4);
    }

    private static double known(Tree tree, Parameter parameter, String lock, double locked) {
        double given = tree.number(parameter);
        if (!tree.is(LOCK, lock)) {
            return given;
        }
        if (Math.abs(given - locked) > SLACK) {
            throw new ValidationException(CantorMessages.lockFixes(lock, parameter.name()));
        }
        return locked;
    }

    private static Proportions withRatio(double c, double p) {
        Proportions proportions = Proportions.ofRatio(c, p);
        if (proportions.gradient() < 0) {
            throw new ValidationException(
                    CantorMessages.negativeWidth(Decimals.roundToDigits(c, 6), p, Decimals.parse(leastC(p))));
        }
        return proportions;
    }

    private static Proportions withGradient(double gradient, double p) {
        double most = Proportions.ofRatio(MOST_C, p).gradient();
        if (gradient > most) {
            throw new ValidationException(CantorMessages.gradientTooSteep(p, Math.floor(1e4 * most) / 1e4));
        }
        return Proportions.ofGradient(gradient, p);
    }

    private static Proportions withExponentSought(double c, double gradient) {
        double p = exponentFor(c, gradient);
        if (Math.abs(Proportions.ofRatio(c, p).gradient() - gradient) > SLACK) {
            throw new ValidationException(CantorMessages.noExponent(
                    LEAST_P, Decimals.roundToDigits(c, 6), Decimals.roundToDigits(gradient, 6)));
        }
        return new Proportions(c, p, gradient);
    }

    /** The nearest allowed p. At a fixed c, the gradient falls as p rises. */
    private static double exponentFor(double c, double gradient) {
        double most = Math.min(MOST_P, Proportions.mostP(c));
        return gradient == 0
                ? Math.max(LEAST_P, most)
                : Bisection.edge(
                        LEAST_P, MOST_P, 52, p -> Proportions.ofRatio(c, p).gradient() > gradient);
    }
}
