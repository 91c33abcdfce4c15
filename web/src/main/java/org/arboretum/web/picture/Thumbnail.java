package org.arboretum.web.picture;

import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Quality;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.TaskScheduler;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.state.PictureStore;
import org.jspecify.annotations.Nullable;

/** A small square picture of a tree, drawn when nothing more urgent waits. It stays empty if the tree fails. */
public final class Thumbnail implements TaskScheduler.Job, RenderJob.Watcher {
    private static final int SIDE = 84;

    private final Tag canvas = Tag.of("canvas thumbnail").with("aria-hidden", "true");
    private final PictureStore pictureStore;
    private @Nullable Tree tree;
    private @Nullable RenderJob render;

    public Thumbnail(PictureStore pictureStore) {
        this.pictureStore = pictureStore;
    }

    public Tag canvas() {
        return canvas;
    }

    public void show(Tree wanted) {
        if (!wanted.equals(tree)) {
            tree = wanted;
            canvas.flag("data-stale", true);
            restart();
        }
    }

    public void cancel() {
        TaskScheduler.cancel(this);
        if (render != null) {
            render.cancel();
            render = null;
        }
    }

    @Override
    public boolean advance() {
        if (render != null) {
            return render.advance();
        }
        if (tree == null || !pictureStore.ready(tree, this::restart)) {
            return true;
        }
        try {
            int side = (int) (SIDE * Math.min(2, Browser.density()));
            render = new RenderJob(new GrownTree(tree, pictureStore).scene(null, side, side), Quality.FULL, this);
            return false;
        } catch (BadInputException e) {
            failed(e);
            return true;
        }
    }

    @Override
    public void drew(RenderJob source, Drawing drawing, int first) {
        if (source.finished()) {
            Canvases.paint(canvas, drawing.bitmap()).flag("data-stale", false);
        }
    }

    @Override
    public void failed(RuntimeException cause) {
        Canvases.paint(canvas, new Bitmap(1, 1)).flag("data-stale", false);
    }

    private void restart() {
        cancel();
        TaskScheduler.last(this);
    }
}
