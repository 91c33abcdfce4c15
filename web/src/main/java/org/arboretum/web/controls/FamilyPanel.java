package org.arboretum.web.controls;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.editor.Editor;
import org.arboretum.web.picture.TreeViewer;
import org.arboretum.web.service.Facts;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.File;

/** All the controls of one family in the playground, grouped by their roles, with its editor if it has one. */
final class FamilyPanel {
    /** More details than this start folded away. */
    private static final int MOST_OPEN_DETAILS = 4;

    private final Session session;
    private final Tag tag = Tag.of("div");
    private final List<Control> controls = new ArrayList<>();
    private final List<Tag> groups = new ArrayList<>();
    private final PlaygroundEditorHost host;
    private final @Nullable Editor editor;
    private @Nullable SeedVariants seedVariants;
    private @Nullable Facts facts;

    FamilyPanel(Session session, TreeViewer viewer, Editor.@Nullable Maker maker) {
        this.session = session;
        host = new PlaygroundEditorHost(session, viewer);
        editor = maker == null ? null : maker.make(host);
        tag.child("p summary").text(session.tree().family().summary());
        // An editor does not know what to offer until it has seen a tree.
        tag.add(host.panel().visible(false));
        group(Parameter.Role.SHAPE, ControlsMessages.groupShape());
        group(Parameter.Role.SEED, ControlsMessages.groupSeed());
        group(Parameter.Role.DETAIL, ControlsMessages.groupDetail());
        group(Parameter.Role.STYLE, ControlsMessages.groupStyle());
    }

    Tag tag() {
        return tag;
    }

    void show(@Nullable Snapshot snapshot) {
        facts = snapshot == null ? null : snapshot.controlledFacts();
        showControls();
        if (snapshot != null) {
            host.look(snapshot.view());
        }
        host.panel().visible(true);
        if (editor != null) {
            editor.show(session.tree(), snapshot == null ? null : snapshot.base());
        }
    }

    /** Follows the tree as far as that needs no model. */
    void showValues() {
        showControls();
        if (editor != null) {
            editor.expect();
        }
    }

    private void showControls() {
        Tree tree = session.controlledTree();
        for (Control control : controls) {
            control.show(tree, facts);
        }
        for (Tag group : groups) {
            group.visible(group.querySelector(".row:not([hidden])") != null);
        }
        if (seedVariants != null) {
            seedVariants.show(session.tree());
        }
    }

    void receive(File file) {
        if (editor == null) {
            host.announce(ControlsMessages.takesNoFiles());
        } else {
            editor.receive(file);
        }
    }

    void close() {
        if (seedVariants != null) {
            seedVariants.close();
        }
        host.close();
        tag.remove();
    }

    private void group(Parameter.Role role, Message title) {
        Tag group = tag.child("details").add(Tag.of("summary").text(title));
        int before = controls.size();
        for (Parameter parameter : session.tree().family().parameters()) {
            if (parameter.role() == role && (editor == null || !editor.replaces(parameter))) {
                Control control = Control.of(parameter, session, true);
                controls.add(control);
                group.add(control.row);
                if (parameter.equals(Parameter.SEED)) {
                    seedVariants = new SeedVariants(session, parameter);
                    group.add(seedVariants.tag());
                }
            }
        }
        groups.add(group.flag("open", role != Parameter.Role.DETAIL || controls.size() - before <= MOST_OPEN_DETAILS));
    }
}
