package org.arboretum.web.editor.photo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.message.ValueMessages;
import org.arboretum.param.Parameter;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.CssColour;
import org.arboretum.web.dom.FileChooser;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.editor.Editor;
import org.arboretum.web.editor.EditorHost;
import org.arboretum.web.service.SharedPicture;
import org.arboretum.web.state.GrownTree;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.File;

/** The playground's editor for photographic trees: a photo comes in, and tools for it open beside the tree. */
public final class PhotoEditor implements Editor {
    private static final List<Tool> TOOLS = List.of(Tool.JOINTS, Tool.ERASE, Tool.RESTORE, Tool.CROP);
    private static final String PICTURE_ICON = "M3 5h18v14H3zm0 11 5-5 5 5 3-3 5 5M16 9h.1";
    private static final int ROOM_FOR_TWO = 520;

    private final EditorHost host;
    private final Tag workspace;
    private final PhotoCanvas photoCanvas;
    private final Tag tools;
    private final List<Tag> buttons = new ArrayList<>();
    private final Tag hint;
    private final Tag jointOptions;
    private final Tag brushOptions;
    private final Tag cropOptions;
    private final Tag toleranceOptions;
    private final Tag automatic;
    private final LabelledSlider tolerance;
    private final Tag keep;
    private final JointHandles joints;
    private final Brush brush;
    private final CropFrame crop;
    private @Nullable Tool tool;
    private boolean grown;
    private boolean plain = true;
    private int photosChosen;

    public PhotoEditor(EditorHost host) {
        this.host = host;
        workspace = host.pane().child("div studio");
        photoCanvas = new PhotoCanvas(host, workspace);
        workspace
                .child("div corner")
                .add(Icon.button(Icon.UNDO, PhotoEditorMessages.undo(), () -> host.stepHistory(-1)))
                .add(Icon.button(Icon.CLOSE, PhotoEditorMessages.close(), this::close));
        Tag panel = host.panel().child("div photo-panel");
        addChooser(panel.child("div chooser"));
        tools = panel.child("div toolbox").with("role", "group").label(PhotoEditorMessages.tools());
        for (Tool each : TOOLS) {
            Tag button = Icon.labelled(each.icon, each.title, () -> choose(each == tool ? null : each));
            buttons.add(button);
            tools.add(button);
        }
        hint = panel.child("p help").with("role", "status");
        jointOptions = panel.child("div options");
        brushOptions = panel.child("div options");
        cropOptions = panel.child("div options");
        joints = new JointHandles(host, photoCanvas, jointOptions);
        brush = new Brush(photoCanvas, brushOptions);
        crop = new CropFrame(photoCanvas, cropOptions);
        toleranceOptions = brushOptions.child("div keying");
        tolerance = new LabelledSlider(
                toleranceOptions, PhotoEditorMessages.tolerance(), 0, 100, Message::number, (value, last) -> {
                    if (last) {
                        photoCanvas.setTolerance(value);
                    } else {
                        photoCanvas.view().draft(photoCanvas.edits().with(value));
                    }
                });
        automatic = Tag.button(ValueMessages.auto(), () -> photoCanvas.setTolerance(Double.NaN))
                .with("class", "auto");
        toleranceOptions.add(automatic.label(ControlsMessages.auto(PhotoEditorMessages.tolerance())));
        keep = Icon.labelled(Icon.SAVE, PhotoEditorMessages.keep(), this::keep);
        panel.add(keep);
    }

    @Override
    public void show(Tree tree, @Nullable GrownTree grownTree) {
        grown = grownTree != null;
        photoCanvas.grew(grownTree);
        refresh();
    }

    /** After an undo, the next stroke must go on from the picture that has come back. */
    @Override
    public void expect() {
        if (tool != null) {
            refresh();
        }
    }

    @Override
    public boolean replaces(Parameter parameter) {
        return parameter.equals(PhotoFamily.BASE)
                || parameter.equals(PhotoFamily.JOINTS)
                || parameter.equals(PhotoFamily.TOLERANCE);
    }

    @Override
    public void receive(File file) {
        String name = file.getName();
        host.announce(PhotoEditorMessages.cuttingOut(name));
        BooleanSupplier wanted = beginChoice();
        EditorHost.Work work = host.beginWork();
        host.pictureStore()
                .pool()
                .decode(
                        file,
                        PhotoFamily.LONGEST_SIDE,
                        photo -> work.finish(() -> cutOut(name, photo, wanted)),
                        () -> work.finish(() -> {
                            if (wanted.getAsBoolean()) {
                                refuse(name);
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

    private void addChooser(Tag place) {
        Tag input = FileChooser.of("image/*", this::receive);
        place.add(input)
                .add(Icon.labelled(PICTURE_ICON, PhotoEditorMessages.choose(), input::click)
                        .with("class", "primary"))
                .child("p help")
                .text(PhotoEditorMessages.chooseHelp());
    }

    private void cutOut(String name, Bitmap photo, BooleanSupplier wanted) {
        if (!wanted.getAsBoolean()) {
            return;
        }
        PhotoEdits first = PhotoEdits.of(name, SharedPicture.of(photo), Double.NaN);
        photoCanvas.cutOut(first, made -> {
            if (wanted.getAsBoolean()) {
                open(first, made);
            }
        });
    }

    private void open(PhotoEdits first, CutOutPhoto made) {
        photoCanvas.open(first);
        plain = made.plain();
        // On a phone a tool would hide the new tree.
        boolean roomy = tool != null || host.overlay().getClientWidth() >= ROOM_FOR_TWO;
        tool = !plain ? Tool.ERASE : roomy ? Tool.JOINTS : null;
        host.announce(plain ? Message.EMPTY : PhotoEditorMessages.needsHelp());
    }

    private void refuse(String name) {
        host.announce(Message.sentences(
                PhotoEditorMessages.unreadable(name),
                Words.lower(name).contains(".hei")
                        ? PhotoEditorMessages.exportAsJpeg()
                        : PhotoEditorMessages.tryAnotherFormat()));
    }

    private void choose(@Nullable Tool next) {
        tool = next;
        refresh();
    }

    private void close() {
        if (tool != null) {
            buttons.get(TOOLS.indexOf(tool)).focus();
        }
        choose(null);
    }

    private void refresh() {
        // Until a tool opens, only a tree that failed to grow needs its picture looked at.
        if (grown && tool == null) {
            arrange(true);
        } else {
            photoCanvas.follow(this::arrange);
        }
    }

    private void arrange(boolean present) {
        Tool open = present ? tool : null;
        boolean brushing = open == Tool.ERASE || open == Tool.RESTORE;
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i).pressed(TOOLS.get(i) == open);
        }
        tools.visible(present);
        keep.visible(grown);
        jointOptions.visible(open == Tool.JOINTS && grown);
        brushOptions.visible(brushing);
        cropOptions.visible(open == Tool.CROP);
        hint.visible(open != null);
        host.pane().visible(open != null);
        if (open == null) {
            return;
        }
        workspace.with("data-tool", open.style);

        workspace.style("--behind", CssColour.of(host.tree().background()));
        brush.restoring(open == Tool.RESTORE);
        PhotoEdits edits = photoCanvas.edits();
        if (photoCanvas.paint(open == Tool.CROP, made -> showBackground(edits, made))) {
            crop.show(edits.crop());
        }
        boolean busy = brushing && edits.dabs().isEmpty() && !plain;
        hint.with("class", busy ? "caveat" : "help").text(busy ? PhotoEditorMessages.busyBackground() : open.hint);
        if (open == Tool.JOINTS) {
            joints.show(grown);
        }
    }

    private void showBackground(PhotoEdits edits, CutOutPhoto made) {
        boolean auto = Double.isNaN(edits.tolerance());
        toleranceOptions.visible(!made.transparent());
        automatic.pressed(auto);
        tolerance.show(auto ? made.automaticTolerance() : edits.tolerance());
        plain = made.plain();
        refresh();
    }

    private void keep() {
        Tree tree = host.tree();
        host.grow(
                tree,
                grownTree -> photoCanvas.follow(present -> {
                    JointLayout layout = JointPlacement.layout(tree, grownTree);
                    if (present && layout != null && tree.equals(host.tree())) {
                        photoCanvas.cutOut(
                                photoCanvas.edits(),
                                made -> CutOutDialog.open(
                                        host.panel(),
                                        JointPlacement.placed(tree, layout),
                                        photoCanvas,
                                        made.picture().bitmap()));
                    }
                }));
    }
}
