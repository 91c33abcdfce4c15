package org.arboretum.web.element;

import java.util.List;
import java.util.function.Consumer;
import org.arboretum.link.InvalidOption;
import org.arboretum.link.Link;
import org.arboretum.link.LinkOption;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;
import org.arboretum.tree.Tree;
import org.arboretum.web.picture.TreeViewer;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** Shows what is wrong with an element's link or tree, each time with a way to go on. */
final class Mistakes {
    private final ErrorPanel problem;
    private final Session session;
    private final TreeViewer viewer;
    private final Consumer<Message> reported;
    private @Nullable Link unchecked;

    Mistakes(ErrorPanel problem, Session session, TreeViewer viewer, Consumer<Message> reported) {
        this.problem = problem;
        this.session = session;
        this.viewer = viewer;
        this.reported = reported;
    }

    /** Some of a link's mistakes show only when its tree has grown. */
    void checkLater(Link link) {
        unchecked = link;
    }

    void reportIgnorable(Message message) {
        report(message, ElementMessages.errorIgnore(), () -> session.commit(session.state()));
    }

    /** The names of a tree's diagrams and animations are known only once it has grown. */
    void checkNames(GrownTree base) {
        if (!base.hasReport() || !base.tree().equals(session.tree())) {
            return;
        }
        List<InvalidOption> unknown = unchecked != null && problem.text().isEmpty()
                ? unchecked.unknownNames(
                        base.report().diagramNames(), base.facts().animations())
                : List.of();
        unchecked = null;
        if (!unknown.isEmpty()) {
            report(unknown.get(0).reason(), ElementMessages.errorIgnore(), () -> session.commit(plain(session.tree())));
        }
    }

    /** A link's own mistake must be dismissed. A sweep that a later change has ended needs only a word. */
    void sweepRefused(Message reason) {
        if (unchecked != null && unchecked.has(LinkOption.PLAY)) {
            Message inLink = LinkMessages.inOption(LinkOption.PLAY.key(), reason);
            reportIgnorable(inLink);
        } else {
            viewer.announce(reason);
        }
    }

    void fail(Message reason) {
        boolean undoable = session.history().canMove(-1);
        viewer.pause();
        report(
                reason,
                undoable ? ElementMessages.errorBack() : ElementMessages.errorAnother(),
                undoable
                        ? () -> session.stepHistory(-1)
                        : () -> session.open(
                                plain(Link.firstPreset(session.tree().family()))));
    }

    private Link plain(Tree tree) {
        return Link.of(tree).withLanguage(session.state().language());
    }

    private void report(Message message, Message way, Runnable action) {
        problem.show(message, way, () -> {
            action.run();
            viewer.focus();
        });
        reported.accept(message);
    }
}
