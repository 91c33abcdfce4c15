package org.arboretum.question;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.arboretum.BadInputException;
import org.arboretum.link.Limit;
import org.arboretum.link.Link;
import org.arboretum.link.Playback;
import org.arboretum.link.Selection;
import org.arboretum.link.Sweep;
import org.arboretum.param.Parameter;
import org.arboretum.param.TextKind;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Family;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a setting of a tree's controls that meets a goal, moving one control at a time from several starts. It
 * grows nothing itself, since a browser does that in a worker: the caller asks for the {@link #next} tree, and hands
 * back its figures.
 */
public final class GoalSearch {
    /** Counted and not timed, so that every computer comes to the same result. A plain tree costs 1. */
    private static final int MOST_EFFORT = 2500;

    private static final int EFFORT_OF_A_PICTURE = 10;

    /** The figures that count parts which are made one by one. Other counts come from a formula, and cost nothing. */
    private static final List<String> MADE_PARTS = List.of("nodes", "tips");

    private static final int PARTS_PER_EFFORT = 1000;
    private static final int MOST_ROUNDS = 6;

    private final Goal goal;
    private final Selection selection;
    private final List<ControlValues> controls = new ArrayList<>();
    private final List<Tree> starts = new ArrayList<>();
    private final Map<Tree, Candidate> tried = new HashMap<>();
    private final Evidence evidence;
    private @Nullable LineSearch line;
    private @Nullable Tree asked;
    private int effort;
    private int started;
    private int moves;
    private int idleMoves;

    /**
     * Starts from the tree as the element would show it. A goal is judged on a sweep's frame, so its player is a control too.
     *
     * @param playback what the element opens with
     * @throws BadInputException if the family has no such tree within the controls' limits
     */
    public GoalSearch(Goal goal, Tree tree, Playback playback, Selection selection) {
        this.goal = goal;
        this.selection = selection;
        Family family = tree.family();
        Tree start = selection.confine(tree, tree);
        for (Parameter parameter : family.parameters()) {
            Limit limit = selection.limit(parameter.name());
            if (selection.has(parameter.name()) && isNamed(parameter)) {
                controls.add(0, new ControlValues(parameter, limit));
            } else if (selection.has(parameter.name()) && parameter.role() != Parameter.Role.STYLE) {
                controls.add(new ControlValues(parameter, limit));
            }
        }
        Sweep sweep = playback.sweep();
        if (sweep != null) {
            Sweep allowed = sweep.within(selection, start);
            Animation played = allowed.animation(List.of());
            double resting = sweep.animation(List.of()).valueAt(playback.playing() ? 1 : playback.moment());
            start = played.frame(start, played.momentOf(resting));
            if ((playback.playing() || selection.has(Selection.PLAY))
                    && !selection.has(sweep.parameter().name())) {
                controls.add(new ControlValues(sweep.parameter(), allowed.stops()));
            }
        }
        boolean animated = selection.has(Selection.PLAY) || (playback.playing() && sweep == null);
        evidence = new Evidence(goal, start, controls, animated);
        starts.add(start);
        if (selection.has(Selection.PRESETS)) {
            for (Preset preset : family.presets()) {
                starts.add(allowed(() -> Link.treeOf(family, preset), start));
            }
        }
        if (controls.size() > 1) {
            addOtherStarts(start);
        }
    }

    /** The tree whose figures are needed, or null once the search is over. */
    public @Nullable Tree next() {
        while (!evidence.isMet() && effort < MOST_EFFORT) {
            Tree tree = nextTree();
            if (tree == null) {
                evidence.complete();
                break;
            }
            Candidate known = tried.get(tree);
            if (known == null && goal.needsFigures(TreeText.of(tree.text()))) {
                asked = tree;
                return tree;
            }
            effort += known == null ? 1 : 0;
            record(known != null ? known : new Candidate(goal, tree, Map.of()));
        }
        return null;
    }

    /** Takes the figures of the tree that was asked for, or none if it could not be grown. */
    public void accept(List<Figure> figures) {
        Map<String, String> byKey = Reading.byKey(figures);
        evidence.noteFigures(byKey.keySet());
        Tree tree = Objects.requireNonNull(asked);
        effort += effortOf(tree, byKey);
        record(new Candidate(goal, tree, byKey));
    }

    /** What has been found so far. */
    public Reachability result() {
        return evidence.result();
    }

    private static int effortOf(Tree tree, Map<String, String> figures) {
        int cost = 1;
        for (Parameter parameter : tree.family().parameters()) {
            if (parameter.kind() instanceof TextKind text && text.fileUse() == TextKind.FileUse.PICTURE) {
                cost = EFFORT_OF_A_PICTURE;
            }
        }
        for (String key : MADE_PARTS) {
            cost += (int) (Decimals.parse(figures.getOrDefault(key, "0")) / PARTS_PER_EFFORT);
        }
        return cost;
    }

    private @Nullable Tree nextTree() {
        while (line != null) {
            String value = line.next();
            if (value != null) {
                return moved(line.base.tree, line.control.parameter(), value);
            }
            evidence.noteEnd(line);
            idleMoves = line.best().distance < line.base.distance ? 1 : idleMoves + 1;
            line = nextLine(line.best());
        }
        moves = 0;
        idleMoves = 0;
        return started < starts.size() ? starts.get(started++) : null;
    }

    private void record(Candidate candidate) {
        tried.put(candidate.tree, candidate);
        evidence.note(candidate);
        if (line == null) {
            line = nextLine(candidate);
        } else {
            evidence.noteMove(line.control, line.base, candidate);
            line.add(candidate);
        }
    }

    private @Nullable LineSearch nextLine(Candidate from) {
        boolean over = idleMoves >= controls.size() || moves >= MOST_ROUNDS * controls.size();
        return over ? null : new LineSearch(controls.get(moves++ % controls.size()), from, goal);
    }

    /** One control may have no effect until another has moved. */
    private void addOtherStarts(Tree start) {
        Tree low = start;
        Tree high = start;
        for (ControlValues control : controls) {
            if (control.isNumber()) {
                low = moved(low, control.parameter(), control.along(0.25));
                high = moved(high, control.parameter(), control.along(0.6));
            } else {
                for (String option : control.parameter().kind().menu().options()) {
                    starts.add(moved(start, control.parameter(), option));
                }
            }
        }
        starts.add(low);
        starts.add(high);
    }

    private boolean isNamed(Parameter parameter) {
        for (Target target : goal.targets()) {
            if (target.name().equals(parameter.name())) {
                return true;
            }
        }
        return false;
    }

    private Tree moved(Tree tree, Parameter parameter, String value) {
        return tree.family().offersControl(tree, parameter)
                ? allowed(() -> tree.family().adjust(tree, parameter, value), tree)
                : tree;
    }

    /** As in the element, an edit is held to the limits, and one that is refused leaves the tree as it was. */
    private Tree allowed(Supplier<Tree> edit, Tree earlier) {
        try {
            return selection.confine(edit.get(), earlier);
        } catch (BadInputException e) {
            return earlier;
        }
    }
}
