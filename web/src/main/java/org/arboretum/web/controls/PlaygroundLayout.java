package org.arboretum.web.controls;

import java.util.HashMap;
import java.util.Map;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.link.Selection;
import org.arboretum.message.ControlsMessages;
import org.arboretum.param.Parameter;
import org.arboretum.param.TextKind;
import org.arboretum.tree.Family;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.ButtonGroup;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.editor.Editor;
import org.arboretum.web.picture.TreeViewer;
import org.arboretum.web.share.Sharing;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.File;

/** The layout of play.html: every family, every control and every tool. */
public final class PlaygroundLayout implements ControlLayout {
    private final Session session;
    private final TreeViewer viewer;
    private final Map<String, Editor.Maker> editors;
    private final ButtonGroup families = new ButtonGroup(Tag.of("div families").label(ControlsMessages.family()));
    private final Tag panel = Tag.of("section panel").label(ControlsMessages.panel());
    private final Toolbar toolbar;
    private final ThumbnailStrip presets;
    private final Player player;
    private final FigureList figures = new FigureList(() -> {});
    private final Tag allFigures = Tag.button(ControlsMessages.allFigures(), this::toggleFigures);
    private final Map<String, Tree> lastTrees = new HashMap<>();
    private Selection everyControl = Selection.NONE;
    private @Nullable Family family;
    private @Nullable FamilyPanel controls;

    public PlaygroundLayout(
            Tag frame, Session session, TreeViewer viewer, Sharing sharing, Map<String, Editor.Maker> editors) {
        this.session = session;
        this.viewer = viewer;
        this.editors = editors;
        toolbar = new Toolbar(session, sharing);
        presets = new ThumbnailStrip("presets", ControlsMessages.presets(), session.pictureStore(), this::open);
        player = new Player(session);
        Tag bar = frame.with("class", "frame playground").child("div bar");

        for (Family one : Families.ALL) {
            Tag button = Tag.button(one.title(), () -> choose(one));
            families.add(button.tooltip(one.summary()));
        }
        bar.add(families.tag()).add(toolbar.tag());
        frame.child("div starts")
                .add(Icon.labelled(Icon.DICE, ControlsMessages.surprise(), this::surprise))
                .add(presets.tag());
        frame.add(viewer.tag()).add(player.row()).add(panel);
        // The whole list scrolls in a low window, so the keyboard must be able to reach it.
        frame.child("section facts")
                .label(ControlsMessages.figures())
                .add(figures.list().with("tabindex", "0"))
                .add(allFigures.with("aria-expanded", "false"));
        Browser.window()
                .on("dragover", UiEvent::preventDefault)
                .on("drop", this::receive)
                .on("paste", this::receive);
    }

    @Override
    public Selection selection() {
        return everyControl;
    }

    @Override
    public void showValues() {
        follow().showValues();
    }

    @Override
    public void show(@Nullable Snapshot snapshot) {
        FamilyPanel current = follow();
        if (snapshot != null) {
            player.show(snapshot);
            figures.show(snapshot);
        }
        current.show(snapshot);
    }

    private FamilyPanel follow() {
        Tree tree = session.tree();
        if (controls == null || !tree.family().equals(family)) {
            controls = switchFamily(tree.family());
        }
        toolbar.show();
        presets.mark(tree);
        return controls;
    }

    private FamilyPanel switchFamily(Family next) {
        family = next;
        everyControl = Selection.everything(next);
        player.forget();
        families.press(Families.ALL.indexOf(next));
        presets.clear();
        for (int i = 0; i < next.presets().size(); i++) {
            Preset preset = next.presets().get(i);
            presets.put(i, preset.title(), Link.treeOf(next, preset));
        }
        if (controls != null) {
            controls.close();
            panel.setScrollTop(0);
        }
        FamilyPanel made = new FamilyPanel(session, viewer, editors.get(next.name()));
        panel.add(made.tag());
        return made;
    }

    /** A look at another family must not cost the user a photo or a drawn outline. */
    private void choose(Family chosen) {
        if (!chosen.equals(session.tree().family())) {
            lastTrees.put(session.tree().family().name(), session.tree());
            open(lastTrees.getOrDefault(chosen.name(), Link.firstPreset(chosen)));
        }
    }

    private void open(Tree tree) {
        session.open(session.state().startingFrom(tree));
    }

    private void toggleFigures() {
        allFigures.with("aria-expanded", allFigures.matches("[aria-expanded=true]") ? "false" : "true");
    }

    private void surprise() {
        open(RandomTree.of(session.tree().family(), NumberControl.newSeed()));
    }

    private void receive(UiEvent event) {
        File file = event.file();
        if (file != null && controls != null && !event.isDefaultPrevented()) {
            event.preventDefault();
            Family taker = familyFor(file);
            if (!taker.equals(family)) {
                open(Link.firstPreset(taker));
                controls = switchFamily(taker);
            }
            controls.receive(file);
        }
    }

    /** A photo or an outline goes to the family that can use it, whichever is open. */
    private Family familyFor(File file) {
        TextKind.FileUse use = file.getType().startsWith("image/svg") ? TextKind.FileUse.SVG : TextKind.FileUse.PICTURE;
        for (Family one : Families.ALL) {
            for (Parameter parameter : one.parameters()) {
                if (file.getType().startsWith("image/")
                        && parameter.kind() instanceof TextKind kind
                        && kind.fileUse() == use
                        && editors.containsKey(one.name())) {
                    return one;
                }
            }
        }
        return session.tree().family();
    }
}
