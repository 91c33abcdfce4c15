package org.arboretum.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.arboretum.BadInputException;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Model;

/** Some measured forks: the spread of their v, and those that deserve a second look. None is ever set aside. */
public final class ForkSurvey {
    /** A v this many times above or below 1 is more often a slip of the pen than a fork. */
    private static final double ODD_FACTOR = 2.5;

    /** So many forks in a row do not come up twice by chance. */
    private static final int REPEATED_RUN = 3;

    private final List<MeasuredFork> forks;
    private final double[] risingV;

    /** @throws BadInputException if there is no fork */
    public ForkSurvey(List<MeasuredFork> forks) {
        if (forks.isEmpty()) {
            throw new ValidationException(FitMessages.noForks(), FitMessages.forksLayouts());
        }
        this.forks = List.copyOf(forks);
        risingV = v();
        Arrays.sort(risingV);
    }

    /**
     * The forks of one of our trees, numbered in place of lines.
     *
     * @throws BadInputException if it has none
     */
    public static ForkSurvey of(Model tree) {
        List<MeasuredFork> forks = new ArrayList<>();
        for (double[] widths : tree.forks()) {
            Fork fork = new Fork(widths[0], Arrays.copyOfRange(widths, 1, widths.length));
            forks.add(new MeasuredFork(forks.size() + 1, fork, List.of()));
        }
        if (forks.isEmpty()) {
            throw new ValidationException(FitMessages.noTreeForks());
        }
        return new ForkSurvey(forks);
    }

    public List<MeasuredFork> forks() {
        return forks;
    }

    /** Each fork's v, in the forks' order. */
    public double[] v() {
        double[] v = new double[forks.size()];
        for (int i = 0; i < v.length; i++) {
            v[i] = forks.get(i).fork().v();
        }
        return v;
    }

    /** The v that this share of the forks lie below, read between neighbours as spreadsheets do. ½ gives the median. */
    public double quantileOfV(double share) {
        double position = share * (risingV.length - 1);
        int below = (int) position;
        int above = Math.min(below + 1, risingV.length - 1);
        return risingV[below] + (position - below) * (risingV[above] - risingV[below]);
    }

    /** The median v and the range of the middle half, in words. */
    public Message spread() {
        return risingV.length == 1
                ? FitMessages.forksOneV(shown(0.5))
                : FitMessages.forksSpread(shown(0.5), shown(0.25), shown(0.75));
    }

    /**
     * Fits all the forks.
     *
     * @throws BadInputException if no exponent fits
     */
    public ForkFit fit() {
        List<Fork> widths = new ArrayList<>();
        for (MeasuredFork fork : forks) {
            widths.add(fork.fork());
        }
        return ForkFit.of(widths);
    }

    /** The groups that hold some of the forks but not all, in the order in which they first appear. */
    public List<String> groups() {
        Set<String> some = new LinkedHashSet<>();
        Set<String> all = new HashSet<>(forks.get(0).groups());
        for (MeasuredFork fork : forks) {
            some.addAll(fork.groups());
            all.retainAll(fork.groups());
        }
        some.removeAll(all);
        return new ArrayList<>(some);
    }

    /**
     * The forks of one group.
     *
     * @throws BadInputException if it has none
     */
    public ForkSurvey only(String group) {
        List<MeasuredFork> kept = new ArrayList<>(forks);
        kept.removeIf(fork -> !fork.groups().contains(group));
        return new ForkSurvey(kept);
    }

    private static boolean hasOddV(Fork fork) {
        return fork.v() > ODD_FACTOR || fork.v() < 1 / ODD_FACTOR;
    }

    /** Whether {@link #doubts} asks for this fork's widths to be checked. */
    public static boolean isDoubtful(Fork fork) {
        return hasOddV(fork) || fork.hasChildAsThickAsParent();
    }

    /** Sentences on the forks that may have been written down wrongly. */
    public List<Message> doubts() {
        List<Integer> odd = new ArrayList<>();
        List<Integer> thick = new ArrayList<>();
        for (MeasuredFork fork : forks) {
            if (isDoubtful(fork.fork())) {
                (hasOddV(fork.fork()) ? odd : thick).add(fork.line());
            }
        }
        List<Message> doubts = new ArrayList<>();
        addDoubt(doubts, FitMessages.doubtOddV(odd.size(), 1 / ODD_FACTOR, ODD_FACTOR), odd);
        addDoubt(doubts, FitMessages.doubtThickChild(thick.size()), thick);
        addDoubt(doubts, FitMessages.doubtRepeated(), repeatedRuns());
        return doubts;
    }

    private static void addDoubt(List<Message> doubts, Message doubt, List<Integer> lines) {
        if (!lines.isEmpty()) {
            doubts.add(Message.sentences(doubt, LineList.see(lines)));
        }
    }

    /** The lines at which an earlier run of forks starts again, as when a table is pasted twice. */
    private List<Integer> repeatedRuns() {
        Set<List<Fork>> seen = new HashSet<>();
        List<Integer> starts = new ArrayList<>();
        boolean repeating = false;
        for (int i = 0; i + REPEATED_RUN <= forks.size(); i++) {
            List<Fork> run = new ArrayList<>();
            for (MeasuredFork fork : forks.subList(i, i + REPEATED_RUN)) {
                run.add(fork.fork());
            }
            // Twigs that are measured to the millimetre are often alike, so a run must have variety to count.
            boolean repeats = new HashSet<>(run).size() == REPEATED_RUN && !seen.add(run);
            if (repeats && !repeating) {
                starts.add(forks.get(i).line());
            }
            repeating = repeats;
        }
        return starts;
    }

    private Message shown(double share) {
        return Message.numeral(Decimals.padded(quantileOfV(share), 2));
    }
}
