package org.arboretum.web.editor.photo;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.FileChooser;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.easel.PhotoFile;
import org.arboretum.web.editor.Editor;
import org.arboretum.web.editor.EditorHost;
import org.arboretum.web.state.GrownTree;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.File;

/** The playground's editor for photographic trees: a photo comes in, and a studio for it opens beside the tree. */
public final class PhotoEditor implements Editor {
    private static final String PICTURE_ICON = "M3 5h18v14H3zm0 11 5-5 5 5 3-3 5 5M16 9h.1";
    private static final String CAMERA_ICON = "M3 8h4l2-3h6l2 3h4v12H3zm5.5 5.5a3.5 3.5 0 1 0 0-.1";
    private static final List<Parameter> REPLACED = List.of(
            PhotoFamily.BASE,
            PhotoFamily.JOINTS,
            PhotoFamily.TOLERANCE,
            PhotoFamily.KEEP,
            PhotoFamily.DROP,
            PhotoFamily.CROP);

    private final EditorHost host;
    private final PhotoSession session;
    private final Studio studio;
    private final Tag shortcut;
    private final Tag edit;
    private final Tag export;
    private Tag opener;
    private boolean open;
    private boolean entering;
    private boolean exporting;

    /** Until then a tree with a warning is not spelled out, which could silence it. */
    private boolean used;

    private int photosChosen;

    public PhotoEditor(EditorHost host) {
        this.host = host;
        session = new PhotoSession(host, this::refresh);
        studio = new Studio(host, session, this::close);
        Tag files = FileChooser.of("image/*", this::receive);
        Tag camera = FileChooser.of("image/*", this::receive).with("capture", "environment");
        edit = Icon.labelled(Tool.KEEP.icon, PhotoEditorMessages.edit(), this::editFromPanel);
        export = Icon.labelled(Icon.SAVE, PhotoEditorMessages.export(), this::export);
        opener = edit;
        Tag panel = host.panel().child("div photo-panel");
        panel.child("div chooser")
                .add(files)
                .add(camera)
                .add(Icon.labelled(PICTURE_ICON, PhotoEditorMessages.choose(), () -> browse(files, false))
                        .with("class", "primary"))
                .add(Icon.labelled(CAMERA_ICON, PhotoEditorMessages.take(), () -> browse(camera, false))
                        .with("class", "camera"))
                .child("p help")
                .text(PhotoEditorMessages.chooseHelp());
        panel.child("div choices").add(edit).add(export);
        // On a phone the panel is a long way down the page.
        shortcut = Icon.button(Tool.KEEP.icon, PhotoEditorMessages.editShortcut(), this::editFromPicture);
        host.overlay()
                .child("div photo-shortcuts")
                .add(Icon.labelled(CAMERA_ICON, PhotoEditorMessages.take(), () -> browse(camera, true))
                        .with("class", "primary"))
                .add(Icon.button(PICTURE_ICON, PhotoEditorMessages.chooseShortcut(), () -> browse(files, true)))
                .add(shortcut);
    }

    @Override
    public void show(Tree tree, @Nullable GrownTree grown) {
        session.grew(grown);
        export.visible(grown != null);
        refresh();
    }

    /** After an undo, the next stroke must go on from those that have come back. */
    @Override
    public void expect() {
        session.expect();
        refresh();
    }

    @Override
    public boolean replaces(Parameter parameter) {
        return REPLACED.contains(parameter);
    }

    @Override
    public void receive(File file) {
        String name = file.getName();
        host.announce(PhotoEditorMessages.opening(name));
        BooleanSupplier wanted = beginChoice();
        EditorHost.Work work = host.beginWork();
        PhotoFile.read(
                file,
                PhotoFamily.LONGEST_SIDE,
                host.pictureStore().pool(),
                photo -> work.finish(() -> {
                    if (wanted.getAsBoolean()) {
                        host.announce(Message.EMPTY);
                        session.open(name, photo);
                        enter(Tool.KEEP);
                    }
                }),
                () -> work.finish(() -> {
                    if (wanted.getAsBoolean()) {
                        host.announce(PhotoFile.refusal(name));
                    }
                }));
    }

    /** The answer is true until the user chooses another photo, picture or tree. A slider or a pan is no such choice. */
    private BooleanSupplier beginChoice() {
        int choice = ++photosChosen;
        int jumps = host.jumps();
        String image = host.tree().value(PhotoFamily.IMAGE);
        return () -> choice == photosChosen
                && jumps == host.jumps()
                && image.equals(host.tree().value(PhotoFamily.IMAGE));
    }

    /** Closing the studio returns to where the photo was asked for, so that the page does not scroll away. */
    private void browse(Tag chooser, boolean fromPicture) {
        opener = fromPicture ? shortcut : edit;
        chooser.click();
    }

    private void editFromPanel() {
        opener = edit;
        if (open) {
            close();
        } else {
            enter(firstTool());
        }
    }

    private void editFromPicture() {
        opener = shortcut;
        enter(firstTool());
    }

    private Tool firstTool() {
        return PhotoSession.isPainted(host.tree()) ? Tool.JOINTS : Tool.KEEP;
    }

    private void enter(Tool tool) {
        open = true;
        used = true;
        entering = true;
        studio.choose(tool);
        refresh();
    }

    private void close() {
        open = false;
        exporting = false;
        edit.pressed(false);
        studio.hide();
        opener.focus();
    }

    private void export() {
        used = true;
        exporting = true;
        refresh();
    }

    private void refresh() {
        if (open || exporting) {
            session.follow(this::close);
        }
        if (used || session.isBeyondDoubt()) {
            session.spellOut();
        }
        edit.pressed(open);
        if (open) {
            studio.show();
        }
        if (open && entering && session.photo() != null) {
            entering = false;
            studio.focus();
        }
        exporting &= !session.hasFailed();
        if (exporting && session.isRefined() && session.layout() != null) {
            exporting = false;
            ExportDialog.open(host, session, this::export);
        }
    }
}
