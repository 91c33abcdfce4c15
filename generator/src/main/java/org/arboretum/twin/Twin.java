package org.arboretum.twin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Scalars;
import org.arboretum.link.Families;
import org.arboretum.message.Message;
import org.arboretum.message.TwinMessages;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The tree T(e, b, α, v) that some marked forks describe, after Ruta, Mio and Damiani, "Leonardo vindicated".
 *
 * @param forks those whose three widths are known
 * @param trunk the thickest of them that has no measured fork below it
 */
public record Twin(
        Marks marks,
        List<ForkEstimate> forks,
        int trunk,
        Estimate e,
        Estimate b,
        Estimate angle,
        Estimate v,
        SeedMatch seed) {
    public static final int MOST_LEVELS = 20;

    private static final Family FAMILY = Families.named("branching");

    /** Below this many pixels, blur makes a limb look wider than it is. */
    private static final int THIN = 4;

    /** A fork with a lower v has probably lost wood to a limb that is not marked. */
    private static final double WASTED = 0.5;

    /** In its own widths: a shorter limb has too little clear edge to show its direction. */
    private static final int STUBBY = 2;

    private static final int FEW_FORKS = 5;

    /** Null until one fork is measured. */
    public static @Nullable Twin of(Marks marks) {
        List<Integer> measured = marks.forks();
        measured.removeIf(fork -> !marks.isMeasured(fork));
        int trunk = Marks.NONE;
        for (int fork : measured) {
            if (!marks.isMeasured(marks.from(fork))
                    && (trunk == Marks.NONE
                            || marks.gauge(fork).width() > marks.gauge(trunk).width())) {
                trunk = fork;
            }
        }
        if (trunk == Marks.NONE) {
            return null;
        }
        List<ForkEstimate> forks = new ArrayList<>();
        for (int fork : measured) {
            forks.add(ForkEstimate.of(marks, fork, marks.isFork(marks.from(trunk)) ? Marks.NONE : trunk));
        }
        return new Twin(
                marks,
                forks,
                trunk,
                Estimate.geometric(column(forks, ForkEstimate::e)),
                Estimate.geometric(column(forks, ForkEstimate::b)).within(1, Double.MAX_VALUE),
                Estimate.arithmetic(column(forks, ForkEstimate::angle)).within(0, 360),
                Estimate.geometric(column(forks, ForkEstimate::v)),
                SeedMatch.of(marks, trunk));
    }

    /** With its numbers rounded as they are shown, and brought into the family's ranges. */
    public Tree tree(int levels) {
        return Tree.of(
                FAMILY,
                Map.of(
                        "e", Decimals.format(allowed("e", e)),
                        "b", Decimals.format(allowed("b", b)),
                        "angle", Decimals.format(allowed("angle", angle)),
                        "v", Decimals.format(allowed("v", v)),
                        "depth", Decimals.format(levels),
                        "seed", Decimals.format(seed.seed()),
                        "forks", "filled",
                        "palette", "summer",
                        "background", "paper"));
    }

    /** Enough levels to end in twigs, and few enough to leave the tree bare. */
    public int bareLevels() {
        double large = shape().large;
        return large >= 1 ? 7 : (int) Scalars.clamp(Math.ceil(Math.log(0.15) / Math.log(large)), 9, 12);
    }

    /** From the twin's plane to the photo's pixels. */
    public Affine placement() {
        return Registration.of(marks, trunk, shape(), allowed("e", e), seed.seed());
    }

    /** All that makes the numbers or the twin less than they seem. */
    public List<Message> cautions() {
        List<Message> cautions = new ArrayList<>();
        if (forks.size() < FEW_FORKS) {
            cautions.add(forks.size() == 1 ? TwinMessages.cautionOneFork() : TwinMessages.cautionFewForks(FEW_FORKS));
        }
        addIfOutOfRange("e", e, cautions);
        addIfOutOfRange("b", b, cautions);
        addIfOutOfRange("angle", angle, cautions);
        addIfOutOfRange("v", v, cautions);
        if (shape().large >= 1) {
            cautions.add(TwinMessages.cautionNeverThins());
        }
        List<Message> thin = new ArrayList<>();
        List<Message> swollen = new ArrayList<>();
        List<Message> wasted = new ArrayList<>();
        List<Message> stubby = new ArrayList<>();
        for (ForkEstimate fork : forks) {
            Message number = Message.number(numberOf(fork.mark()));
            if (fork.thinnest() < THIN) {
                thin.add(number);
            }
            if (fork.v() < WASTED) {
                wasted.add(number);
            }
            if (fork.thickerChild() > 1.1 * fork.widths().parent()) {
                swollen.add(number);
            }
            if (hasStubbyLimb(fork.mark())) {
                stubby.add(number);
            }
        }
        if (!swollen.isEmpty()) {
            cautions.add(TwinMessages.cautionSwollen(swollen.size(), Message.allOf(swollen)));
        }
        if (!wasted.isEmpty()) {
            cautions.add(TwinMessages.cautionWasted(wasted.size(), Message.allOf(wasted)));
        }
        if (!stubby.isEmpty()) {
            cautions.add(TwinMessages.cautionStubby(stubby.size(), Message.allOf(stubby), STUBBY));
        }
        if (!thin.isEmpty()) {
            cautions.add(TwinMessages.cautionThin(thin.size(), Message.allOf(thin), THIN));
        }
        return cautions;
    }

    /** Says which limb is taken to start at the ground, since marks cannot show that. Empty if none is. */
    public Message assumption() {
        return marks.isFork(marks.from(trunk)) ? Message.EMPTY : TwinMessages.trunk(numberOf(trunk));
    }

    /** As every number of a twin is shown. */
    public static double rounded(double value) {
        return Decimals.roundToDigits(value, 3);
    }

    /** Rounds an interval's end away from its middle, so that no interval shrinks to nothing: -1 down, 1 up. */
    public static double roundedOutward(double end, int direction) {
        double nearest = rounded(end);
        if ((nearest - end) * direction >= 0 || end <= 0) {
            return nearest;
        }
        return rounded(nearest + direction * Math.pow(10, Math.floor(Math.log10(end)) - 2));
    }

    private int numberOf(int fork) {
        return marks.forks().indexOf(fork) + 1;
    }

    private boolean hasStubbyLimb(int fork) {
        for (int limb : marks.children(fork)) {
            if (marks.length(limb) < STUBBY * marks.gauge(limb).width()) {
                return true;
            }
        }
        return false;
    }

    private ForkShape shape() {
        return new ForkShape(allowed("b", b), allowed("angle", angle), allowed("v", v));
    }

    private static void addIfOutOfRange(String name, Estimate estimate, List<Message> cautions) {
        if (allowed(name, estimate) != rounded(estimate.mean())) {
            cautions.add(TwinMessages.cautionOutOfRange(
                    Tree.parameter(FAMILY, name).label(), rounded(estimate.mean()), allowed(name, estimate)));
        }
    }

    private static double allowed(String name, Estimate estimate) {
        Range range = (Range) Tree.parameter(FAMILY, name).kind();
        return Scalars.clamp(rounded(estimate.mean()), range.min(), range.max());
    }

    private static double[] column(List<ForkEstimate> forks, ToDoubleFunction<ForkEstimate> value) {
        double[] values = new double[forks.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value.applyAsDouble(forks.get(i));
        }
        return values;
    }
}
