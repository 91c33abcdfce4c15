package org.arboretum.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** One tree that a search has tried, measured against the goal. */
final class Candidate {
    final Tree tree;

    /** For each target, what the tree gave, or null if it gave nothing. */
    final List<@Nullable Reading> readings = new ArrayList<>();

    /** For each target, its {@link Target#miss}. */
    final double[] misses;

    /** Zero if the goal is met. No target adds more than 2, so that none hides the others. */
    final double distance;

    Candidate(Goal goal, Tree tree, Map<String, String> figures) {
        this.tree = tree;
        TreeText text = TreeText.of(tree.text());
        misses = new double[goal.targets().size()];
        double sum = 0;
        for (int i = 0; i < misses.length; i++) {
            Target target = goal.targets().get(i);
            Reading reading = Reading.of(target.name(), text, figures);
            readings.add(reading);
            misses[i] = reading == null ? Double.NaN : target.miss(reading);
            sum += Double.isNaN(misses[i]) ? 2 : Math.abs(misses[i]) / (1 + Math.abs(misses[i]));
        }
        distance = sum;
    }

    /** Whether both trees give this target a value, and the page would show two different ones. */
    boolean differs(Candidate other, int target) {
        Reading mine = readings.get(target);
        Reading theirs = other.readings.get(target);
        return mine != null && theirs != null && !mine.shown().equals(theirs.shown());
    }

    /** Whether some target is passed on the way to the other tree. */
    boolean straddles(Candidate other) {
        for (int i = 0; i < misses.length; i++) {
            if (misses[i] * other.misses[i] < 0) {
                return true;
            }
        }
        return false;
    }
}
