package org.arboretum.web.controls;

import java.util.function.Consumer;
import org.arboretum.BadInputException;
import org.arboretum.link.Limit;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** Holds a tree to the teacher's limits where no control can: in a preset, and in a value that its family chooses. */
final class LimitKeeper {
    private final Session session;
    private final Consumer<Message> announce;
    private @Nullable Tree lastWithin;
    private int corrections;

    LimitKeeper(Session session, Consumer<Message> announce) {
        this.session = session;
        this.announce = announce;
    }

    /** Shows the nearest allowed tree, and says so if that is not the preset itself. */
    void choose(Tree preset) {
        try {
            Tree allowed = session.controls().confine(preset, session.tree());
            session.commit(session.state().startingFrom(allowed));
            announce.accept(allowed.equals(preset) ? Message.EMPTY : ControlsMessages.presetLimited());
        } catch (BadInputException e) {
            session.commit(session.state());
            announce.accept(ControlsMessages.presetImpossible());
        }
    }

    /** What a value of "auto" stands for is known only when the tree has grown. */
    void check(GrownTree grown) {
        Tree tree = grown.tree();
        if (!tree.equals(session.tree())) {
            return;
        }
        for (Limit limit : session.controls().limits()) {
            double chosen = grown.facts().chosen(limit.parameter());
            if (chosen < limit.min() || chosen > limit.max()) {
                announce.accept(limit.rule());
                correct(tree, limit, chosen);
                return;
            }
        }
        lastWithin = tree;
        corrections = 0;
    }

    /** Setting one value may free another, so two limits can push a tree to and fro. Then the last change is undone. */
    private void correct(Tree tree, Limit limit, double chosen) {
        Tree next = lastWithin;
        try {
            if (corrections++ < session.controls().limits().size()) {
                Tree adjusted = tree.family().adjust(tree, limit.parameter(), Decimals.format(limit.nearest(chosen)));
                next = session.controls().confine(adjusted, tree);
            }
        } catch (BadInputException e) {
            announce.accept(ValidationException.reasonOf(e));
        }
        if (next != null) {
            session.show(session.state().withTree(next), session.settled());
        }
    }
}
