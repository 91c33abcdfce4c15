package org.arboretum.web.editor.photo;

import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.family.photo.cutout.Doubt;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.param.TextKind;
import org.arboretum.tree.Tree;
import org.arboretum.web.editor.EditorHost;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.SharedPicture;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.worker.Priority;
import org.jspecify.annotations.Nullable;

/** Follows the tree's picture and its cut-out, and turns each edit into a change to the tree. */
final class PhotoSession {
    /** It outlives the editor, since Undo can come back to a photo from another family. */
    private static final Provenance PROVENANCE = new Provenance();

    private final EditorHost host;
    private final Runnable changed;
    private final Drafts drafts;
    private @Nullable GrownTree grown;
    private boolean failed;
    private String photoName = "";
    private @Nullable SharedPicture photo;
    private String cutOutKey = "";
    private @Nullable CutOutPhoto cutOut;
    private boolean refined;
    private String askedKey = "";

    /** {@code changed} runs when a picture or a cut-out has come. */
    PhotoSession(EditorHost host, Runnable changed) {
        this.host = host;
        this.changed = changed;
        drafts = new Drafts(host);
    }

    static boolean isPainted(Tree tree) {
        return PhotoFamily.IMAGE.kind() instanceof TextKind kind && !kind.namesFile(tree.value(PhotoFamily.IMAGE));
    }

    /** Null until the tree's picture has come, and if there is none. */
    @Nullable
    SharedPicture photo() {
        return host.tree().is(PhotoFamily.IMAGE, photoName) ? photo : null;
    }

    /** The latest cut-out of the picture, which may be a draft or an edit behind. */
    @Nullable
    CutOutPhoto cutOut() {
        return photo() == null ? null : cutOut;
    }

    /** Whether {@link #cutOut} is the tree's own, at its full size. */
    boolean isRefined() {
        return refined && cutOutKey.equals(key());
    }

    /** Whether the tree could not be grown for want of a subject. */
    boolean lacksSubject() {
        return cutOut != null && !cutOut.hasSubject() && cutOutKey.equals(key());
    }

    boolean isBeyondDoubt() {
        return grown != null && grown.hasReport() && grown.report().warnings().isEmpty();
    }

    boolean hasFailed() {
        return failed;
    }

    CutoutHints given() {
        return PROVENANCE.given(host.tree());
    }

    /** The base and joints of the present tree, or null if they have yet to be found. */
    @Nullable
    JointLayout layout() {
        return JointPlacement.layout(host.tree(), grown);
    }

    /** Null if the tree could not be grown. */
    void grew(@Nullable GrownTree tree) {
        grown = tree;
        failed = tree == null;
        drafts.follow(tree);
    }

    /** Hears that another tree is growing. */
    void expect() {
        failed = false;
    }

    /** Fetches what the present tree needs to be edited. {@code missing} runs if it has no picture. */
    void follow(Runnable missing) {
        String name = host.tree().value(PhotoFamily.IMAGE);
        if (!name.equals(photoName)) {
            take(name, null);
            fetch(name, missing);
        } else if (photo != null && !isRefined() && !askedKey.equals(key())) {
            // The worker that has grown the tree has the cut-out at hand.
            boolean cached = grown != null && PROVENANCE.cutOutKey(grown.tree()).equals(key());
            if (cached || failed) {
                refine(photo, grown == null ? "" : grown.input().key());
            }
        }
    }

    /** Writes what was found into the tree, so that a better search can never change what a link shows. */
    void spellOut() {
        Tree tree = host.tree();
        if (grown != null
                && grown.tree().equals(tree)
                && !isPainted(tree)
                && !grown.facts().resolved().isEmpty()) {
            host.amend(PROVENANCE.spellOut(tree, grown.facts().resolved()));
        }
    }

    /** Starts on a new photo. */
    void open(String file, Bitmap pixels) {
        Tree tree = host.tree();
        // After a reload, the address holds the corrections and lacks only the photo.
        boolean returns = failed && OwnPictures.isLost(tree.value(PhotoFamily.IMAGE), file);
        SharedPicture picture = SharedPicture.of(pixels);
        String name = OwnPictures.add(file, OwnPictures.PHOTO, picture, host);
        take(name, picture);
        drafts.coverTree();
        Tree named = tree.with(PhotoFamily.IMAGE.name(), name);
        commit(returns ? named : PhotoFamily.newTree(named.with(CutoutHints.NONE.values())));
        if (returns) {
            host.announce(PhotoEditorMessages.correctionsKept());
        }
        host.resetToPresent();
    }

    /** Changes the cut-out, as a step to undo. */
    void recut(CutoutHints hints) {
        Tree tree = host.tree();
        JointLayout layout = layout();
        if (isPainted(tree) && photo != null && layout != null) {
            // Only a picture can be cut. A painted block has joints that no search would find.
            photoName = OwnPictures.add(photoName, OwnPictures.PHOTO, photo, host);
            tree = JointPlacement.placed(tree, layout).with(PhotoFamily.IMAGE.name(), photoName);
        }
        commit(PROVENANCE.recut(tree, hints));
    }

    /** Gives the base and the joints back to the search. Only the user's own first stroke starts at the foot. */
    void findAgain() {
        host.commit(PhotoFamily.newTree(host.tree().with(given().values())));
    }

    /** Shows a cut-out roughly and leaves the tree alone, as while a slider moves. */
    void preview(CutoutHints hints) {
        if (photo != null) {
            drafts.cutOut(host.tree().with(hints.values()), photo, false, made -> show("", made, false));
        }
    }

    /** Puts the cut-out in the photo's place, so that no file holds the background. The tree looks the same. */
    void discardBackground(Tree spelled, Bitmap alone) {
        SharedPicture picture = SharedPicture.of(alone);
        String name = OwnPictures.add(photoName, OwnPictures.CUT_OUT, picture, host);
        take(name, picture);
        host.commit(spelled.with(CutoutHints.NONE.values()).with(PhotoFamily.IMAGE.name(), name));
    }

    private void commit(Tree tree) {
        String key = PROVENANCE.cutOutKey(tree);
        if (photo != null && !(refined && key.equals(cutOutKey))) {
            drafts.cutOut(tree, photo, true, made -> {
                if (key.equals(key()) && !isRefined()) {
                    show(key, made, false);
                }
            });
        }
        failed = false;
        host.commit(tree);
        changed.run();
    }

    private void take(String name, @Nullable SharedPicture picture) {
        photoName = name;
        photo = picture;
        cutOut = null;
        cutOutKey = "";
        askedKey = "";
    }

    private void fetch(String name, Runnable missing) {
        EditorHost.Work work = host.beginWork();
        Consumer<SharedPicture> loaded = picture -> work.finish(() -> {
            if (name.equals(photoName)) {
                photo = picture;
                changed.run();
            }
        });
        Consumer<Message> lost = reason -> work.finish(() -> {
            if (name.equals(photoName)) {
                photoName = "";
                missing.run();
            }
        });
        if (isPainted(host.tree())) {
            ask(
                    PhotoService.paintRequest(host.tree()),
                    answer -> loaded.accept(SharedPicture.of(answer.bitmap())),
                    lost);
        } else {
            host.pictureStore().source(name).fetch(loaded, lost);
        }
    }

    private void refine(SharedPicture picture, String subject) {
        String key = key();
        if (isPainted(host.tree())) {
            show(key, new CutOutPhoto(picture.bitmap(), Doubt.NONE, true), true);
            return;
        }
        askedKey = key;
        EditorHost.Work work = host.beginWork();
        // With the hints as they were given, since a cut-out that is spelled out no longer doubts.
        ask(
                PhotoService.cutOutRequest(host.tree().with(given().values()), picture, subject),
                answer -> work.finish(() -> {
                    askedKey = askedKey.equals(key) ? "" : askedKey;
                    if (key.equals(key())) {
                        show(key, CutOutPhoto.read(answer), true);
                    }
                }),
                reason -> work.finish(() -> host.announce(reason)));
    }

    private void show(String key, CutOutPhoto made, boolean atFullSize) {
        cutOutKey = key;
        cutOut = made;
        refined = atFullSize;
        if (lacksSubject()) {
            drafts.coverTree();
        }
        changed.run();
    }

    private String key() {
        return PROVENANCE.cutOutKey(host.tree());
    }

    private void ask(Request request, Consumer<Packet> done, Consumer<Message> lost) {
        host.pictureStore().pool().ask(request, Priority.INTERACTIVE, done, lost);
    }
}
