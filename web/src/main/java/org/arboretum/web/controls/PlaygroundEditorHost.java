package org.arboretum.web.controls;

import java.util.function.Consumer;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.message.Message;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.editor.EditorHost;
import org.arboretum.web.picture.TreeViewer;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.state.Inquiry;
import org.arboretum.web.state.PictureStore;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** An editor's view of the playground. */
final class PlaygroundEditorHost implements EditorHost {
    private final Session session;
    private final TreeViewer viewer;
    private final Tag panel = Tag.of("div editor");
    private Box view = new Box(0, 0, 1, 1);
    private final Family family;
    private boolean closed;

    /** Clears away what the last editor left. */
    PlaygroundEditorHost(Session session, TreeViewer viewer) {
        this.session = session;
        this.viewer = viewer;
        family = session.tree().family();
        viewer.overlay().clear();
        viewer.editorPane().visible(false).clear();
    }

    void close() {
        closed = true;
    }

    @Override
    public Work beginWork() {
        viewer.hold(true);
        return then -> {
            try {
                if (!closed && session.tree().family().equals(family)) {
                    then.run();
                }
            } finally {
                viewer.hold(false);
            }
        };
    }

    @Override
    public void grow(Tree tree, Consumer<@Nullable GrownTree> done) {
        Work work = beginWork();
        session.growAside(
                tree,
                new Inquiry(reason -> work.finish(() -> done.accept(null))),
                grown -> work.finish(() -> done.accept(grown)));
    }

    void look(Box shown) {
        view = shown;
    }

    @Override
    public Tag panel() {
        return panel;
    }

    @Override
    public Tag overlay() {
        return viewer.overlay();
    }

    @Override
    public Tag pane() {
        return viewer.editorPane();
    }

    @Override
    public Tree tree() {
        return session.tree();
    }

    @Override
    public void preview(Tree tree) {
        session.edit(tree, false);
    }

    @Override
    public void commit(Tree tree) {
        session.edit(tree, true);
    }

    @Override
    public void resetToPresent() {
        session.resetToPresent();
    }

    @Override
    public void amend(Tree tree) {
        session.amend(tree);
    }

    @Override
    public void stepHistory(int by) {
        session.stepHistory(by);
    }

    @Override
    public boolean canStepHistory(int by) {
        return session.history().canMove(by);
    }

    @Override
    public boolean isSettled() {
        return session.settled();
    }

    @Override
    public boolean isSharp() {
        return viewer.sharp();
    }

    @Override
    public int jumps() {
        return session.jumps();
    }

    @Override
    public Viewport viewport() {
        Tag pictureBox = viewer.pictureBox();
        return Viewport.showing(
                view, Math.max(1, pictureBox.getClientWidth()), Math.max(1, pictureBox.getClientHeight()));
    }

    @Override
    public void holdView(boolean held) {
        session.holdView(held);
    }

    @Override
    public PictureStore pictureStore() {
        return session.pictureStore();
    }

    @Override
    public void announce(Message message) {
        viewer.announce(message);
    }
}
