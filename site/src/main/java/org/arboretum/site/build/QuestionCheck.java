package org.arboretum.site.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.arboretum.BadInputException;
import org.arboretum.course.SavedState;
import org.arboretum.link.Link;
import org.arboretum.link.Playback;
import org.arboretum.link.Selection;
import org.arboretum.question.Goal;
import org.arboretum.question.GoalSearch;
import org.arboretum.question.Reachability;
import org.arboretum.site.content.Gallery;
import org.arboretum.site.content.Question;
import org.arboretum.site.content.Section;
import org.arboretum.site.pages.GrownTrees;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Tree;

/** Finds what is wrong with a gallery's questions beyond their form: above all, a goal that is out of reach. */
final class QuestionCheck {
    private final GrownTrees grown;
    private final Problems mistakes;
    private final BiConsumer<Origin, String> warn;

    QuestionCheck(GrownTrees grown, Problems mistakes, BiConsumer<Origin, String> warn) {
        this.grown = grown;
        this.mistakes = mistakes;
        this.warn = warn;
    }

    /** Each may run on any thread. */
    List<Runnable> jobsFor(Gallery gallery) {
        List<Runnable> jobs = new ArrayList<>();
        List<Question> all = gallery.questions();
        if (all.size() > SavedState.MOST_QUESTIONS) {
            mistakes.error(
                    all.get(SavedState.MOST_QUESTIONS).origin(),
                    "This gallery has " + all.size() + " questions. A course platform can keep the marks of "
                            + SavedState.MOST_QUESTIONS + ": split it.");
            return jobs;
        }
        for (Section section : gallery.sections()) {
            for (Question question : section.questions()) {
                if (question.key() instanceof Goal goal) {
                    jobs.add(() -> check(goal, section, question.origin()));
                }
            }
        }
        return jobs;
    }

    private void check(Goal goal, Section section, Origin origin) {
        Link link = section.specimens().get(0).link();
        Tree tree = link.tree();
        GoalSearch search;
        try {
            Playback given = link.playback();
            // A number's name alone becomes a sweep only here.
            Animation animation = given.animationOf(tree, grown.model(tree).animations());
            Playback playback = animation == null ? given : Playback.of(animation, given.moment(), given.playing());
            String controls = Objects.requireNonNull(section.display().controls());
            search = new GoalSearch(goal, tree, playback, Selection.parse(controls, tree.family()));
        } catch (BadInputException reportedElsewhere) {
            return;
        }
        for (Tree next = search.next(); next != null; next = search.next()) {
            search.accept(figuresOf(next));
        }
        Reachability result = search.result();
        if (result.finding() == Reachability.Finding.UNREACHABLE) {
            mistakes.error(origin, result.reason().english());
        } else if (result.finding() != Reachability.Finding.REACHABLE) {
            warn.accept(origin, result.reason().english());
        }
    }

    private List<Figure> figuresOf(Tree tree) {
        try {
            return tree.grow(grown.assets()).figures();
        } catch (BadInputException cannotGrow) {
            return List.of();
        }
    }
}
