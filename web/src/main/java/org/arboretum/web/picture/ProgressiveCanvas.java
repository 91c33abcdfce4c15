package org.arboretum.web.picture;

import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Quality;
import org.arboretum.raster.Scene;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.TaskScheduler;
import org.arboretum.web.dom.Timer;
import org.arboretum.web.state.GrownTree;
import org.jspecify.annotations.Nullable;

/** A canvas that follows a tree: a draft at once, and then every pixel of the screen when the changes rest. */
public final class ProgressiveCanvas implements RenderJob.Watcher {

    private static final double REST_MILLISECONDS = 110;
    private static final double QUICK_MILLISECONDS = 120;
    private static final double PATIENCE_MILLISECONDS = 200;
    private static final double MOST_PIXELS = 9e6;

    private final Tag canvas = Tag.of("canvas").with("role", "img");
    private final AdaptiveResolution resolution = new AdaptiveResolution();
    private final Timer rest = new Timer(this::next);
    private final Runnable finished;
    private final Consumer<RuntimeException> failed;
    private @Nullable RenderRequest wanted;
    private @Nullable RenderRequest drafted;
    private @Nullable RenderJob render;
    private boolean refining;
    private boolean sharp;
    private boolean coarsened;
    private boolean quick;
    private double allowed;
    private int sharpRows;

    /** A picture to draw, at its full size. */
    private record RenderRequest(GrownTree grown, Box view, int width, int height) {
        boolean same(@Nullable RenderRequest other) {
            return other != null
                    && grown.equals(other.grown)
                    && view.text().equals(other.view.text())
                    && width == other.width
                    && height == other.height;
        }

        boolean sameFamily(@Nullable RenderRequest other) {
            return other != null
                    && grown.tree().family().equals(other.grown.tree().family());
        }

        double pixels() {
            return (double) width * height;
        }

        Scene scene(double scale) {
            return grown.scene(view, side(width * scale), side(height * scale));
        }
    }

    public ProgressiveCanvas(Runnable finished, Consumer<RuntimeException> failed) {
        this.finished = finished;
        this.failed = failed;
    }

    public Tag canvas() {
        return canvas;
    }

    /** Whether the canvas holds the last tree that it was given, at full quality. */
    public boolean sharp() {
        return sharp;
    }

    boolean drafting() {
        return render != null && !refining;
    }

    public boolean coarsened() {
        return sharp && coarsened;
    }

    /**
     * Draws the tree, unless it is drawn already.
     *
     * @param settled whether to refine without waiting for a rest
     * @param milliseconds how long the draft should take
     */
    public void show(GrownTree grown, Box view, boolean settled, double milliseconds) {
        double width = canvas.getClientWidth();
        double height = canvas.getClientHeight();
        double density = Math.min(canvas.density(), Math.sqrt(MOST_PIXELS / Math.max(1, width * height)));
        RenderRequest order = new RenderRequest(grown, view, side(width * density), side(height * density));
        allowed = milliseconds;
        if (!order.same(wanted)) {
            if (settled && sharp && quick && order.sameFamily(wanted)) {
                // A draft would only flash.
                drafted = order;
            }
            wanted = order;
            sharp = false;
            rest.start(REST_MILLISECONDS);
            if (refining) {
                cancel();
            }
        }
        if (settled) {
            rest.stop();
        }
        next();
    }

    /** Stops work until the next {@link #show}. */
    public void pause() {
        rest.stop();
        cancel();
    }

    @Override
    public void drew(RenderJob source, Drawing drawing, int first) {
        Bitmap bitmap = drawing.bitmap();
        if (refining) {
            sharpen(source, drawing);
        }
        if (!source.finished() || drafted == null) {
            return;
        }
        if (!refining) {
            double start = Browser.now();
            Canvases.paint(canvas, bitmap);
            sharp = resolution.quality(drafted.pixels()) == Quality.FULL && drafted.same(wanted);
            resolution.learn(source.milliseconds() + Browser.now() - start, allowed, drafted.pixels());
        }
        sharp |= refining;
        coarsened = drawing.coarsened();
        quick = source.milliseconds() < QUICK_MILLISECONDS;
        render = null;
        refining = false;
        if (sharp) {
            finished.run();
        }
        next();
    }

    @Override
    public void failed(RuntimeException cause) {
        pause();
        failed.accept(cause);
    }

    /** A slow picture replaces the draft from the top down. A quick one comes whole, which costs less. */
    private void sharpen(RenderJob source, Drawing drawing) {
        Bitmap bitmap = drawing.bitmap();
        if (sharpRows == 0 && source.finished()) {
            Canvases.paint(canvas, bitmap);
        } else if (source.milliseconds() > PATIENCE_MILLISECONDS) {
            if (sharpRows == 0) {
                Canvases.stretch(canvas, bitmap.width(), bitmap.height());
            }
            Canvases.paintRows(canvas, bitmap, sharpRows, drawing.finishedRows());
            sharpRows = drawing.finishedRows();
        }
    }

    /** A draft is never dropped for a newer one, or a slow computer would show nothing during a drag. */
    private void next() {
        RenderRequest order = wanted;
        if (order == null || render != null || sharp) {
            return;
        }
        if (!order.same(drafted)) {
            drafted = order;
            render = new RenderJob(
                    order.scene(resolution.scale(order.pixels())), resolution.quality(order.pixels()), this);
            TaskScheduler.runNow(render, allowed + 8);
        } else if (!rest.running()) {
            refining = true;
            sharpRows = 0;
            render = new RenderJob(order.scene(1), Quality.FULL, this);
            TaskScheduler.first(render);
        }
    }

    private void cancel() {
        if (render != null) {
            render.cancel();
            drafted = null;
        }
        render = null;
        refining = false;
    }

    private static int side(double pixels) {
        return (int) Math.max(1, Math.min(Viewport.LONGEST_SIDE, pixels + 0.5));
    }
}
