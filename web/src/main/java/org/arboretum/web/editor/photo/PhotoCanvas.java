package org.arboretum.web.editor.photo;

import java.util.Objects;
import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.cutout.Cutout;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.editor.EditorHost;
import org.jspecify.annotations.Nullable;

/** Holds the tree's picture beside the tree, and turns each change to the picture into a change to the tree. */
final class PhotoCanvas {
    /** It outlives the editor, since Undo can come back to a photo from another family. */
    private static final CutoutSession CUTOUTS = new CutoutSession();

    private final EditorHost host;
    private final Tag artboard;
    private final Tag photo;
    private final Tag jointPreview;
    private final Tag canvas;
    private @Nullable PhotoEdits edits;
    private String source = "";
    private String painted = "";

    PhotoCanvas(EditorHost host, Tag parent) {
        this.host = host;
        artboard = parent.child("div sheet");
        photo = artboard.child("canvas photo");
        jointPreview = artboard.child("canvas ghost");
        canvas = artboard.child("canvas cut").with("role", "img").label(PhotoEditorMessages.cutOut());
    }

    /** The box that the picture fills, for the tools' handles. */
    Tag artboard() {
        return artboard;
    }

    /** Shows the cut-out, pixel for pixel. */
    Tag canvas() {
        return canvas;
    }

    /** A faint copy of the cut-out, to stand on a joint. */
    Tag jointPreview() {
        return jointPreview;
    }

    /** Takes up the tree's picture, and says whether it is there. */
    boolean follow() {
        Tree tree = host.tree();
        String name = tree.value(PhotoFamily.IMAGE);
        String wanted = name + "?" + tree.value(PhotoFamily.TOLERANCE);
        if (!wanted.equals(source)) {
            PhotoEdits own = CUTOUTS.named(name);
            try {
                edits = own != null
                        ? own
                        : PhotoEdits.of(
                                name,
                                PhotoFamily.picture(tree, host.pictureStore()),
                                tree.number(PhotoFamily.TOLERANCE));
                source = wanted;
            } catch (BadInputException e) {
                return false;
            }
        }
        return true;
    }

    PhotoEdits edits() {
        return Objects.requireNonNull(edits);
    }

    /** Where the cut-out belongs in a content folder. */
    String nameInContent() {
        String name = host.tree().value(PhotoFamily.IMAGE);
        return CUTOUTS.named(name) != null ? name : CutoutSession.nameOf(edits(), "");
    }

    Bitmap cutOut() {
        return CUTOUTS.render(edits());
    }

    Cutout background() {
        return CUTOUTS.background(edits());
    }

    /** Paints the cut-out over its part of the photo, or else the whole photo. Says whether anything has changed. */
    boolean paint(boolean whole) {
        if (painted.equals(source + whole)) {
            return false;
        }
        painted = source + whole;
        Crop part = whole ? Crop.whole(edits().photo()) : edits().crop();
        artboard.variable("aspect", (double) part.width() / part.height());
        Canvases.paint(photo, part.of(edits().photo(), 1));
        if (!whole) {
            Canvases.paint(canvas, cutOut());
            Canvases.paint(jointPreview, cutOut());
        }
        return true;
    }

    /** Shows a tolerance roughly, while its slider moves. */
    void draft(double tolerance) {
        Canvases.paint(canvas, CUTOUTS.draft(edits().with(tolerance)));
    }

    /** A published picture keeps its name and takes the tolerance as a value, so that its link still works. */
    void setTolerance(double tolerance) {
        painted = "";
        if (CUTOUTS.named(host.tree().value(PhotoFamily.IMAGE)) == null) {
            String value = Double.isNaN(tolerance) ? Range.AUTO : Decimals.format(tolerance);
            host.commit(host.tree().with(PhotoFamily.TOLERANCE.name(), value));
        } else {
            commit(edits().with(tolerance));
        }
    }

    /** Starts on a new photo, whose base and joints are to be found. */
    void open(PhotoEdits first) {
        host.commit(JointPlacement.unplaced(withPicture(first)));
        follow();
    }

    /** Joints that the user placed stay on the photo where they were. Those that were found are found again. */
    void commit(PhotoEdits next) {
        JointLayout kept = placesIn(next.crop());
        Tree changed = withPicture(next);
        host.commit(kept == null ? JointPlacement.unplaced(changed) : JointPlacement.placed(changed, kept));
        follow();
    }

    private @Nullable JointLayout placesIn(Crop crop) {
        Tree tree = host.tree();
        // A painted block, which has no use for a tolerance, comes with joints that no search would find.
        if (tree.isAuto(PhotoFamily.JOINTS) && tree.family().uses(tree, PhotoFamily.TOLERANCE)) {
            return null;
        }
        try {
            return edits().crop().carry(PhotoFamily.jointLayout(tree, host.pictureStore()), crop);
        } catch (BadInputException e) {
            return null;
        }
    }

    private Tree withPicture(PhotoEdits edits) {
        return host.tree()
                .with(PhotoFamily.IMAGE.name(), CUTOUTS.register(edits, host.pictureStore()))
                .with(PhotoFamily.TOLERANCE.name(), Range.AUTO);
    }
}
