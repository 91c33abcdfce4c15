package org.arboretum.web.editor.photo;

import java.util.Objects;
import java.util.function.Consumer;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Timer;
import org.arboretum.web.editor.EditorHost;
import org.arboretum.web.service.SharedPicture;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.worker.Priority;
import org.jspecify.annotations.Nullable;

/** Holds the tree's picture beside the tree, and turns each change to the picture into a change to the tree. */
final class PhotoCanvas {
    /** It outlives the editor, since Undo can come back to a photo from another family. */
    private static final CutoutSession CUTOUTS = new CutoutSession();

    private final EditorHost host;
    private final CutOutView view;
    private @Nullable PhotoEdits edits;
    private @Nullable GrownTree grown;
    private String source = "";
    private String painted = "";

    PhotoCanvas(EditorHost host, Tag parent) {
        this.host = host;
        view = new CutOutView(parent, host.pictureStore().pool());
    }

    CutOutView view() {
        return view;
    }

    /** The box that the picture fills, for the tools' handles. */
    Tag artboard() {
        return view.artboard();
    }

    /** Learns where the base and joints were found. Null if the tree could not be grown. */
    void grew(@Nullable GrownTree tree) {
        grown = tree;
    }

    /** The base and joints of the present tree, or null if they have yet to be found. */
    @Nullable
    JointLayout layout() {
        return JointPlacement.layout(host.tree(), grown);
    }

    /** Takes up the tree's picture, and says whether it is there. The answer comes at once unless it must be fetched. */
    void follow(Consumer<Boolean> present) {
        Tree tree = host.tree();
        String name = tree.value(PhotoFamily.IMAGE);
        String wanted = sourceOf(tree);
        PhotoEdits own = CUTOUTS.named(name);
        if (own != null) {
            edits = own;
            source = wanted;
        }
        if (wanted.equals(source)) {
            present.accept(true);
            return;
        }
        EditorHost.Work work = host.beginWork();
        Consumer<SharedPicture> loaded = picture -> work.finish(() -> {
            if (wanted.equals(sourceOf(host.tree())) && !wanted.equals(source)) {
                edits = PhotoEdits.of(name, picture, tree.number(PhotoFamily.TOLERANCE));
                source = wanted;
            }
            follow(present);
        });
        Runnable failed =
                () -> work.finish(() -> present.accept(!wanted.equals(sourceOf(host.tree())) && isFollowing()));
        if (isPainted(tree)) {
            host.pictureStore()
                    .pool()
                    .ask(
                            PhotoService.paintRequest(tree),
                            Priority.INTERACTIVE,
                            answer -> loaded.accept(SharedPicture.of(answer.bitmap())),
                            reason -> failed.run());
        } else {
            host.pictureStore().source(name).fetch(loaded, reason -> failed.run());
        }
    }

    PhotoEdits edits() {
        return Objects.requireNonNull(edits);
    }

    /** Where the cut-out belongs in a content folder. */
    String nameInContent() {
        String name = host.tree().value(PhotoFamily.IMAGE);
        return CUTOUTS.named(name) != null ? name : CutoutSession.nameOf(edits(), "");
    }

    /** Has the edits cut out. A failure is announced. */
    void cutOut(PhotoEdits wanted, Consumer<CutOutPhoto> done) {
        EditorHost.Work work = host.beginWork();
        CUTOUTS.render(
                wanted,
                host.pictureStore().pool(),
                // Painting a large picture gets a task of its own, so that the page's tasks stay short.
                made -> new Timer(() -> work.finish(() -> done.accept(made))).start(0),
                reason -> work.finish(() -> host.announce(reason)));
    }

    /**
     * Paints the cut-out over its part of the photo, or else the whole photo. Says whether anything has changed, and
     * if so tells {@code shown} when the cut-out has come.
     */
    boolean paint(boolean whole, Consumer<CutOutPhoto> shown) {
        String wanted = source + whole;
        if (painted.equals(wanted)) {
            return false;
        }
        painted = wanted;
        view.showPhoto(edits(), whole ? Crop.whole(edits().photo()) : edits().crop());
        if (!whole) {
            cutOut(edits(), made -> {
                if (painted.equals(wanted)) {
                    view.showCutOut(made.picture().bitmap());
                    shown.accept(made);
                }
            });
        }
        return true;
    }

    /** A published picture keeps its name and takes the tolerance as a value, so that its link still works. */
    void setTolerance(double tolerance) {
        painted = "";
        view.stopDrafting();
        if (CUTOUTS.named(host.tree().value(PhotoFamily.IMAGE)) == null) {
            String value = Double.isNaN(tolerance) ? Range.AUTO : Decimals.format(tolerance);
            host.commit(host.tree().with(PhotoFamily.TOLERANCE.name(), value));
            follow(present -> {});
        } else {
            commit(edits().with(tolerance));
        }
    }

    /** Starts on a new photo, whose base and joints are to be found. */
    void open(PhotoEdits first) {
        host.commit(JointPlacement.unplaced(withPicture(first)));
        follow(present -> {});
    }

    /** Joints that the user placed stay on the photo where they were. Those that were found are found again. */
    void commit(PhotoEdits next) {
        JointLayout kept = placesIn(next.crop());
        Tree changed = withPicture(next);
        host.commit(kept == null ? JointPlacement.unplaced(changed) : JointPlacement.placed(changed, kept));
        follow(present -> {});
    }

    private boolean isFollowing() {
        return source.equals(sourceOf(host.tree()));
    }

    private @Nullable JointLayout placesIn(Crop crop) {
        // A painted block comes with joints that no search would find.
        JointLayout layout = host.tree().isAuto(PhotoFamily.JOINTS) && !isPainted(host.tree()) ? null : layout();
        return layout == null ? null : edits().crop().carry(layout, crop);
    }

    private Tree withPicture(PhotoEdits edits) {
        return host.tree()
                .with(PhotoFamily.IMAGE.name(), CUTOUTS.register(edits, host.pictureStore()))
                .with(PhotoFamily.TOLERANCE.name(), Range.AUTO);
    }

    private static boolean isPainted(Tree tree) {
        return !tree.family().uses(tree, PhotoFamily.TOLERANCE);
    }

    private static String sourceOf(Tree tree) {
        return tree.value(PhotoFamily.IMAGE) + "?" + tree.value(PhotoFamily.TOLERANCE);
    }
}
