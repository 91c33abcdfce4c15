package org.arboretum.web.controls;

import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.message.Message;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.editor.Workbench;
import org.arboretum.web.picture.Stage;
import org.arboretum.web.state.Library;
import org.arboretum.web.state.Session;

/** An editor's view of the playground. */
final class Bench implements Workbench {
    private final Session session;
    private final Stage stage;
    private final Tag panel = Tag.of("div editor");
    private Box view = new Box(0, 0, 1, 1);

    /** Clears away what the last editor left. */
    Bench(Session session, Stage stage) {
        this.session = session;
        this.stage = stage;
        stage.overlay().clear();
        stage.editorPane().visible(false).clear();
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
        return stage.overlay();
    }

    @Override
    public Tag pane() {
        return stage.editorPane();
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
    public void undo() {
        session.travel(-1);
    }

    @Override
    public Viewport viewport() {
        Tag plate = stage.plate();
        return Viewport.showing(view, Math.max(1, plate.getClientWidth()), Math.max(1, plate.getClientHeight()));
    }

    @Override
    public void holdView(boolean held) {
        session.holdView(held);
    }

    @Override
    public Library library() {
        return session.library();
    }

    @Override
    public void say(Message message) {
        stage.say(message);
    }
}
