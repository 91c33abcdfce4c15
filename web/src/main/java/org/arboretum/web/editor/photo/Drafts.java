package org.arboretum.web.editor.photo;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.raster.Quality;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Timer;
import org.arboretum.web.editor.EditorHost;
import org.arboretum.web.picture.Patches;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.Patch;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.SceneInput;
import org.arboretum.web.service.SharedPicture;
import org.arboretum.web.service.TreeInput;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.Task;
import org.jspecify.annotations.Nullable;

/**
 * Answers an edit at once, with a small cut-out and a tree grown from that. The draft lies over the picture until the
 * real tree is sharp, so that no file and no link can ever be made from it.
 */
final class Drafts {
    private static final int LONGEST_SIDE = 560;
    private static final double LOOK_MILLISECONDS = 50;

    private final EditorHost host;
    private final Tag cover;
    private final Tag canvas;
    private final Timer watch = new Timer(this::uncoverOnceSharp);
    private @Nullable Task task;
    private @Nullable Runnable waiting;

    /** The tree that the cover stands for, until that has grown. */
    private @Nullable Tree awaited;

    Drafts(EditorHost host) {
        this.host = host;
        cover = host.overlay().child("div stand-in").visible(false);
        cover.child("p").text(PhotoEditorMessages.treeToCome());
        canvas = cover.child("canvas").with("aria-hidden", "true");
    }

    /** Hides a tree that has nothing to do with the present picture. */
    void coverTree() {
        watch.stop();
        cover.visible(true).flag("data-drawn", false);
    }

    /** Drafts for a slider, which has no tree drawn, are skipped if they come faster than they are made. */
    void cutOut(Tree tree, SharedPicture photo, boolean withTree, Consumer<CutOutPhoto> done) {
        if (task != null && !withTree) {
            waiting = () -> cutOut(tree, photo, false, done);
            return;
        }
        cancel();
        watch.stop();
        awaited = withTree ? tree : null;
        ask(PhotoService.draftRequest(tree, photo), answer -> {
            CutOutPhoto made = CutOutPhoto.read(answer);
            if (tree.equals(awaited) && made.hasSubject()) {
                host.pictureStore().gather(tree, input -> draw(input, made), reason -> {});
            }
            done.accept(made);
        });
    }

    /** Hears of each tree that is shown. Null is one that could not be grown. */
    void follow(@Nullable GrownTree grown) {
        if (grown == null) {
            cover.flag("data-drawn", false);
        } else if (grown.tree().equals(host.tree()) && !cover.matches("[hidden]")) {
            watch.start(LOOK_MILLISECONDS);
        }
        if (awaited != null && (grown == null || grown.tree().equals(host.tree()))) {
            awaited = null;
            cancel();
        }
    }

    private void draw(TreeInput input, CutOutPhoto made) {
        Tree tree = input.tree();
        Map<String, SharedPicture> pictures = new LinkedHashMap<>(input.pictures());
        pictures.put(tree.value(PhotoFamily.IMAGE), SharedPicture.of(made.picture()));
        double width = Math.max(1, host.overlay().getClientWidth());
        double height = Math.max(1, host.overlay().getClientHeight());
        double density = Math.min(Browser.density(), LONGEST_SIDE / Math.max(width, height));
        SceneInput scene = new SceneInput(new TreeInput(tree, pictures), null, (int) Math.ceil(width * density), (int)
                Math.ceil(height * density));
        ask(Patch.requestWhole(scene, Quality.DRAFT), answer -> {
            if (tree.equals(host.tree())) {
                Patches.paintWhole(canvas, Patch.read(answer));
                cover.visible(true).flag("data-drawn", true);
                // This worker is free now to get ready for its share of the real tree.
                host.pictureStore().pool().prepare(input);
            }
        });
    }

    private void uncoverOnceSharp() {
        if (host.isSharp() || !host.isSettled()) {
            cover.visible(false);
        } else {
            watch.start(LOOK_MILLISECONDS);
        }
    }

    /** A draft that fails is not missed: the real tree gives the reason. */
    private void ask(Request request, Consumer<Packet> done) {
        Consumer<Packet> answered = answer -> {
            Runnable next = waiting;
            task = null;
            waiting = null;
            done.accept(answer);
            if (next != null) {
                next.run();
            }
        };
        task = host.pictureStore().pool().ask(request, Priority.INTERACTIVE, answered, reason -> task = null);
    }

    private void cancel() {
        if (task != null) {
            task.cancel();
        }
        task = null;
        waiting = null;
    }
}
