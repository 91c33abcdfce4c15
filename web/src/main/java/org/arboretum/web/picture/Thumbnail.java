package org.arboretum.web.picture;

import org.arboretum.draw.Bitmap;
import org.arboretum.message.Message;
import org.arboretum.raster.Quality;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.Patch;
import org.arboretum.web.service.SceneInput;
import org.arboretum.web.service.TreeInput;
import org.arboretum.web.state.PictureStore;
import org.arboretum.web.worker.Priority;
import org.jspecify.annotations.Nullable;

/** A small square picture of a tree, drawn once it is in view and nothing more urgent waits. It stays empty if the tree fails. */
public final class Thumbnail implements RenderJob.Watcher {
    private static final int SIDE = 84;

    private final Tag canvas = Tag.of("canvas thumbnail").with("aria-hidden", "true");
    private final PictureStore pictureStore;
    private @Nullable Tree tree;
    private @Nullable RenderJob render;
    private boolean inView;
    private boolean due;

    public Thumbnail(PictureStore pictureStore) {
        this.pictureStore = pictureStore;
        Browser.watchVisibility(canvas, seen -> {
            inView = seen;
            start();
        });
    }

    public Tag canvas() {
        return canvas;
    }

    public void show(Tree wanted) {
        if (!wanted.equals(tree)) {
            cancel();
            tree = wanted;
            due = true;
            start();
        }
    }

    private void start() {
        Tree wanted = tree;
        if (due && inView && wanted != null) {
            due = false;
            canvas.flag("data-stale", true);
            pictureStore.gather(wanted, this::draw, reason -> {
                if (wanted.equals(tree)) {
                    failed(reason);
                }
            });
        }
    }

    public void cancel() {
        tree = null;
        if (render != null) {
            render.cancel();
            render = null;
        }
    }

    @Override
    public void drew(RenderJob source, Patch patch) {
        Patches.paintWhole(canvas, patch).flag("data-stale", false);
    }

    @Override
    public void failed(Message reason) {
        Canvases.paint(canvas, new Bitmap(1, 1)).flag("data-stale", false);
    }

    private void draw(TreeInput input) {
        if (render == null && input.tree().equals(tree)) {
            int side = (int) (SIDE * Math.min(2, Browser.density()));
            SceneInput scene = new SceneInput(input, null, side, side);
            render = RenderJob.whole(pictureStore.pool(), scene, Quality.FULL, Priority.BACKGROUND, this);
        }
    }
}
