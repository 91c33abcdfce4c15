package org.arboretum.web.picture;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Quality;
import org.arboretum.raster.Scene;
import org.arboretum.raster.TilePainter;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.TaskScheduler;
import org.jspecify.annotations.Nullable;

/** One scene being drawn in slices. It borrows a painter only while it runs, since each holds over a megabyte. */
public final class RenderJob implements TaskScheduler.Job {
    private static final int STEPS_AT_ONCE = 2000;
    private static final List<TilePainter> IDLE = new ArrayList<>();

    private final Scene scene;
    private final Quality quality;
    private final Watcher watcher;
    private @Nullable TilePainter painter;
    private @Nullable Drawing drawing;
    private int reportedRows;
    private double milliseconds;

    /** Follows a render. */
    public interface Watcher {
        /** More rows are finished, from {@code first} up to the drawing's finished rows. */
        void drew(RenderJob render, Drawing drawing, int first);

        void failed(RuntimeException cause);
    }

    public RenderJob(Scene scene, Quality quality, Watcher watcher) {
        this.scene = scene;
        this.quality = quality;
        this.watcher = watcher;
    }

    @Override
    public boolean advance() {
        try {
            double start = Browser.now();
            if (drawing == null) {
                painter = IDLE.isEmpty() ? new TilePainter() : IDLE.remove(IDLE.size() - 1);
                drawing = new Drawing(scene, quality, painter);
            }
            boolean finished = drawing.advance(STEPS_AT_ONCE);
            milliseconds += Browser.now() - start;
            if (finished) {
                cancel();
            }
            int first = reportedRows;
            reportedRows = drawing.finishedRows();
            if (reportedRows > first) {
                watcher.drew(this, drawing, first);
            }
            return finished;
        } catch (RuntimeException e) {
            cancel();
            watcher.failed(e);
            return true;
        }
    }

    public void cancel() {
        TaskScheduler.cancel(this);
        if (painter != null) {
            IDLE.add(painter);
            painter = null;
        }
    }

    public boolean finished() {
        return reportedRows == scene.height();
    }

    /** The time spent drawing, without the pauses. */
    double milliseconds() {
        return milliseconds;
    }
}
