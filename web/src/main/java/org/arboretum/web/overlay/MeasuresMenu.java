package org.arboretum.web.overlay;

import java.util.List;
import org.arboretum.link.Selection;
import org.arboretum.message.OverlayMessages;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** The button on the picture that opens the choice of measures. It stays open while the tree is moved. */
final class MeasuresMenu {
    private static final String RULER = "M2 16 16 2l6 6L8 22zm4-4 2 2m1-5 3 3m1-7 2 2";

    private final Session session;
    private final Runnable changed;
    private final Tag button = Icon.labelled(RULER, OverlayMessages.menu(), this::toggle);
    private final Tag panel = Tag.of("div mark-menu").with("role", "group").label(OverlayMessages.menu());
    private @Nullable OverlayFields fields;
    private @Nullable Tree tree;
    private boolean offersHandles;
    private boolean wantsHandles = true;

    MeasuresMenu(Session session, Runnable changed) {
        this.session = session;
        this.changed = changed;
        button.label(OverlayMessages.menu()).visible(false);
        for (Tag part : List.of(button, panel)) {
            part.on("keydown", event -> {
                if (fields != null && event.getKey().equals("Escape")) {
                    event.preventDefault();
                    close();
                    button.focus();
                }
            });
        }
        close();
    }

    Tag button() {
        return button;
    }

    Tag panel() {
        return panel;
    }

    /** False once a visitor has put the handles away. */
    boolean wantsHandles() {
        return wantsHandles;
    }

    void show(Tree shown, Selection controls) {
        boolean offered = controls.has(Selection.MEASURES);
        if (!offered || (tree != null && !tree.family().equals(shown.family()))) {
            close();
        }
        tree = shown;
        offersHandles = controls.has(Selection.HANDLES);
        wantsHandles |= !offered;
        button.visible(offered);
        if (fields != null) {
            fields.show(session.state().overlay());
        }
    }

    private void toggle() {
        if (fields != null || tree == null) {
            close();
            return;
        }
        fields = new OverlayFields(
                panel, tree, overlay -> session.commit(session.state().withOverlay(overlay)));
        fields.show(session.state().overlay());
        if (offersHandles) {
            OverlayFields.checkbox(panel, OverlayMessages.handlesShow(), ticked -> {
                        wantsHandles = ticked;
                        changed.run();
                    })
                    .setChecked(wantsHandles);
        }
        panel.visible(true);
        button.with("aria-expanded", "true");
    }

    void close() {
        fields = null;
        panel.visible(false).clear();
        button.with("aria-expanded", "false");
    }
}
