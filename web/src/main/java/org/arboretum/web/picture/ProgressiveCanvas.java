package org.arboretum.web.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.message.Message;
import org.arboretum.raster.Quality;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Timer;
import org.arboretum.web.service.Patch;
import org.arboretum.web.service.SceneInput;
import org.arboretum.web.service.TreeInput;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;

/** A canvas that follows a tree: a draft at once, and then every pixel of the screen when the changes rest. */
final class ProgressiveCanvas {
    private static final double REST_MILLISECONDS = 110;

    /** After a picture that each worker drew in less, the next needs no draft, which would cost a new canvas too. */
    private static final double QUICK_MILLISECONDS = 250;

    private static final double PATIENCE_MILLISECONDS = 500;
    private static final double MOST_PIXELS = 9e6;

    private final Tag canvas = Tag.of("canvas").with("role", "img");
    /** Holds the draft under the canvas while that fills with tiles. Stretching it in the canvas would be slow. */
    private final Tag underlay = Tag.of("div underlay").with("aria-hidden", "true");

    private final AdaptiveResolution resolution = new AdaptiveResolution();
    private final Timer rest = new Timer(this::next);
    private final WorkerPool pool;
    private final Runnable finished;
    private final Consumer<Message> failed;

    /** From the oldest. Each worker may be drawing one. */
    private final List<Draft> drafts = new ArrayList<>();

    private @Nullable SceneInput wanted;
    private String wantedKey = "";
    private String draftedKey = "";
    private @Nullable Refinement refinement;
    private Pace pace = Pace.DRAG;
    private boolean settled;
    private boolean sharp;
    private boolean coarsened;
    private boolean quick;

    ProgressiveCanvas(WorkerPool pool, Runnable finished, Consumer<Message> failed) {
        this.pool = pool;
        this.finished = finished;
        this.failed = failed;
    }

    Tag canvas() {
        return canvas;
    }

    /** It goes just before the canvas. */
    Tag underlay() {
        return underlay;
    }

    /** Whether the canvas holds the last tree that it was given, at full quality. */
    boolean sharp() {
        return sharp;
    }

    /** Whether every worker is drawing a draft already. */
    boolean behind() {
        return drafts.size() >= pool.lanes();
    }

    boolean coarsened() {
        return sharp && coarsened;
    }

    /** Draws the tree, unless it is drawn already. A settled one is refined without waiting for a rest. */
    void show(TreeInput tree, Box view, Extent size, boolean isSettled, Pace newPace) {
        double width = size.width();
        double height = size.height();
        double density = Math.min(size.density(), Math.sqrt(MOST_PIXELS / Math.max(1, width * height)));
        SceneInput scene = new SceneInput(tree, view, side(width * density), side(height * density));
        String key = scene.key();
        pace = newPace;
        settled = isSettled;
        if (!key.equals(wantedKey)) {
            stopRefining();
            if (!sameFamily(tree.tree())) {
                dropDrafts();
            }
            if (settled && sharp && quick && sameFamily(tree.tree())) {
                // A draft would only flash.
                draftedKey = key;
            }
            wanted = scene;
            wantedKey = key;
            sharp = false;
            rest.start(REST_MILLISECONDS);
        }
        next();
    }

    /** Puts off refining, since another tree is on its way. */
    void expectChange() {
        if (rest.running()) {
            rest.start(REST_MILLISECONDS);
        }
    }

    /** Stops work until the next {@link #show}. */
    void pause() {
        rest.stop();
        stopRefining();
        dropDrafts();
    }

    private boolean sameFamily(Tree tree) {
        return wanted != null && wanted.tree().tree().family().equals(tree.family());
    }

    /** No draft is dropped for a newer one, or a slow computer would show nothing during a drag. */
    private void next() {
        SceneInput scene = wanted;
        if (scene == null || sharp || refinement != null) {
            return;
        }
        if (!wantedKey.equals(draftedKey) && !behind()) {
            draftedKey = wantedKey;
            drafts.add(new Draft(scene));
        }
        boolean finalDraftComing =
                !drafts.isEmpty() && drafts.get(drafts.size() - 1).isFinal();
        if (!finalDraftComing && (settled || (!rest.running() && drafts.isEmpty()))) {
            draftedKey = wantedKey;
            refinement = new Refinement(scene);
        }
    }

    private void stopRefining() {
        if (refinement != null) {
            refinement.render.cancel();
            refinement = null;
            draftedKey = "";
        }
    }

    private void dropDrafts() {
        while (!drafts.isEmpty()) {
            drafts.remove(0).render.cancel();
            draftedKey = "";
        }
    }

    private void becomeSharp(RenderJob render) {
        pause();
        draftedKey = wantedKey;
        sharp = true;
        coarsened = render.coarsened();
        finished.run();
    }

    private void fail(Message reason) {
        pause();
        failed.accept(reason);
    }

    private static int side(double pixels) {
        return (int) Math.max(1, Math.min(Viewport.LONGEST_SIDE, pixels + 0.5));
    }

    private final class Draft implements RenderJob.Watcher {
        private final String key = wantedKey;
        private final double fullPixels;
        private final Quality quality;
        private final RenderJob render;

        Draft(SceneInput scene) {
            fullPixels = (double) scene.width() * scene.height();
            quality = resolution.quality(fullPixels);
            double scale = resolution.scale(fullPixels);
            SceneInput small = scene.resized(side(scene.width() * scale), side(scene.height() * scale));
            render = RenderJob.whole(pool, small, quality, Priority.INTERACTIVE, this);
        }

        /** A small or simple picture needs no refining. */
        boolean isFinal() {
            return quality == Quality.FULL && key.equals(wantedKey);
        }

        @Override
        public void drew(RenderJob source, Patch patch) {
            // An older draft that comes later must not paint over this one.
            for (int older = drafts.indexOf(this); older >= 0; older--) {
                drafts.remove(0).render.cancel();
            }
            double start = Browser.now();
            Patches.paintWhole(canvas, patch);
            underlay.clear();
            resolution.learn(patch.milliseconds() + Browser.now() - start, pace, pool.onPage(), fullPixels);
            if (isFinal()) {
                quick = true;
                becomeSharp(source);
            } else {
                rest.start(REST_MILLISECONDS);
                next();
            }
        }

        @Override
        public void failed(Message reason) {
            if (key.equals(wantedKey)) {
                fail(reason);
            } else {
                drafts.remove(this);
                next();
            }
        }
    }

    /** A slow picture replaces the draft tile by tile. A quick one comes whole, which costs less. */
    private final class Refinement implements RenderJob.Watcher {

        private final List<Patch> unpainted = new ArrayList<>();
        private final SceneInput scene;
        private final RenderJob render;
        private double nextPainting = Browser.now() + PATIENCE_MILLISECONDS;
        private double work;

        Refinement(SceneInput scene) {
            this.scene = scene;
            render = RenderJob.tiled(pool, scene, Priority.SHARP, this);
        }

        @Override
        public void drew(RenderJob source, Patch patch) {
            unpainted.add(patch);
            work += patch.milliseconds();
            double now = Browser.now();
            if (source.finished()) {
                paint();
                underlay.clear();
                quick = work / pool.lanes() < QUICK_MILLISECONDS;
                becomeSharp(source);
            } else if (now > nextPainting && drafts.isEmpty()) {
                // Each painting makes the browser copy the whole canvas.
                nextPainting = now + PATIENCE_MILLISECONDS / 2;
                if (underlay.getFirstElementChild() == null) {
                    underlay.add(Canvases.copy(canvas));
                }
                paint();
            }
        }

        private void paint() {
            Canvases.resize(canvas, scene.width(), scene.height());
            for (Patch patch : unpainted) {
                Patches.paint(canvas, patch);
            }
            unpainted.clear();
        }

        @Override
        public void failed(Message reason) {
            fail(reason);
        }
    }
}
