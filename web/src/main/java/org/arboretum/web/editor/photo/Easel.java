package org.arboretum.web.editor.photo;

import java.util.Objects;
import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.Cutout;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.Proposal;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.editor.Workbench;
import org.jspecify.annotations.Nullable;

/** Holds the tree's picture beside the tree, and turns each change to the picture into a change to the tree. */
final class Easel {
    /** It outlives the editor, since Undo can come back to a photo from another family. */
    private static final Darkroom DARKROOM = new Darkroom();

    private final Workbench bench;
    private final Tag sheet;
    private final Tag photo;
    private final Tag ghost;
    private final Tag canvas;
    private @Nullable Retouch retouch;
    private String source = "";
    private String painted = "";

    Easel(Workbench bench, Tag parent) {
        this.bench = bench;
        sheet = parent.child("div sheet");
        photo = sheet.child("canvas photo");
        ghost = sheet.child("canvas ghost");
        canvas = sheet.child("canvas cut").with("role", "img").label(PhotoEditorMessages.cutOut());
    }

    /** The box that the picture fills, for the tools' handles. */
    Tag sheet() {
        return sheet;
    }

    /** Shows the cut-out, pixel for pixel. */
    Tag canvas() {
        return canvas;
    }

    /** A faint copy of the cut-out, to stand on a joint. */
    Tag ghost() {
        return ghost;
    }

    /** Takes up the tree's picture, and says whether it is there. */
    boolean follow() {
        Tree tree = bench.tree();
        String name = tree.value(PhotoFamily.IMAGE);
        String wanted = name + "?" + tree.value(PhotoFamily.TOLERANCE);
        if (!wanted.equals(source)) {
            Retouch own = DARKROOM.named(name);
            try {
                retouch = own != null
                        ? own
                        : Retouch.of(
                                name, PhotoFamily.picture(tree, bench.library()), tree.number(PhotoFamily.TOLERANCE));
                source = wanted;
            } catch (BadInputException e) {
                return false;
            }
        }
        return true;
    }

    Retouch retouch() {
        return Objects.requireNonNull(retouch);
    }

    /** Where the cut-out belongs in a content folder. */
    String nameInContent() {
        String name = bench.tree().value(PhotoFamily.IMAGE);
        return DARKROOM.named(name) != null ? name : Darkroom.nameOf(retouch(), "");
    }

    Bitmap cutOut() {
        return DARKROOM.develop(retouch());
    }

    Cutout background() {
        return DARKROOM.background(retouch());
    }

    /** Paints the cut-out over its part of the photo, or else the whole photo. Says whether anything has changed. */
    boolean paint(boolean whole) {
        if (painted.equals(source + whole)) {
            return false;
        }
        painted = source + whole;
        Crop part = whole ? Crop.whole(retouch().photo()) : retouch().crop();
        sheet.variable("aspect", (double) part.width() / part.height());
        Canvases.paint(photo, part.of(retouch().photo(), 1));
        if (!whole) {
            Canvases.paint(canvas, cutOut());
            Canvases.paint(ghost, cutOut());
        }
        return true;
    }

    /** Shows a tolerance roughly, while its slider moves. */
    void draft(double tolerance) {
        Canvases.paint(canvas, DARKROOM.draft(retouch().with(tolerance)));
    }

    /** A published picture keeps its name and takes the tolerance as a value, so that its link still works. */
    void tolerate(double tolerance) {
        painted = "";
        if (DARKROOM.named(bench.tree().value(PhotoFamily.IMAGE)) == null) {
            String value = Double.isNaN(tolerance) ? Range.AUTO : Decimals.format(tolerance);
            bench.commit(bench.tree().with(PhotoFamily.TOLERANCE.name(), value));
        } else {
            commit(retouch().with(tolerance));
        }
    }

    /** Starts on a new photo, whose base and joints are to be found. */
    void open(Retouch first) {
        bench.commit(Joints.unplaced(withPicture(first)));
        follow();
    }

    /** Joints that the user placed stay on the photo where they were. Those that were found are found again. */
    void commit(Retouch next) {
        Proposal kept = placesIn(next.crop());
        Tree changed = withPicture(next);
        bench.commit(kept == null ? Joints.unplaced(changed) : Joints.placed(changed, kept));
        follow();
    }

    private @Nullable Proposal placesIn(Crop crop) {
        Tree tree = bench.tree();
        // A painted block, which has no use for a tolerance, comes with joints that no search would find.
        if (tree.isAuto(PhotoFamily.JOINTS) && tree.family().uses(tree, PhotoFamily.TOLERANCE)) {
            return null;
        }
        try {
            return retouch().crop().carry(Proposal.of(tree, bench.library()), crop);
        } catch (BadInputException e) {
            return null;
        }
    }

    private Tree withPicture(Retouch recipe) {
        return bench.tree()
                .with(PhotoFamily.IMAGE.name(), DARKROOM.keep(recipe, bench.library()))
                .with(PhotoFamily.TOLERANCE.name(), Range.AUTO);
    }
}
