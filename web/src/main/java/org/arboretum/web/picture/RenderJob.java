package org.arboretum.web.picture;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.raster.Quality;
import org.arboretum.raster.TilePainter;
import org.arboretum.web.service.Patch;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.SceneInput;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.Task;
import org.arboretum.web.worker.WorkerPool;

/** One picture being drawn by the page's workers: whole by one of them, or shared among them tile by tile. */
public final class RenderJob {
    private final List<Task> tasks = new ArrayList<>();
    private final Watcher watcher;
    private int received;
    private boolean coarsened;

    /** Follows a render. Nothing reaches it after the render is cancelled. */
    public interface Watcher {
        /** Patches come in any order. */
        void drew(RenderJob render, Patch patch);

        void failed(Message reason);
    }

    private RenderJob(Watcher watcher) {
        this.watcher = watcher;
    }

    /** For a small picture, which comes as one patch. */
    static RenderJob whole(WorkerPool pool, SceneInput scene, Quality quality, Priority priority, Watcher watcher) {
        RenderJob render = new RenderJob(watcher);
        render.ask(pool, Patch.requestWhole(scene, quality), priority);
        return render;
    }

    public static RenderJob tiled(WorkerPool pool, SceneInput scene, Priority priority, Watcher watcher) {
        RenderJob render = new RenderJob(watcher);
        for (int row = 0; row < scene.height(); row += TilePainter.SIDE) {
            for (int column = 0; column < scene.width(); column += TilePainter.SIDE) {
                render.ask(pool, Patch.request(scene, Quality.FULL, column, row, TilePainter.SIDE), priority);
            }
        }
        return render;
    }

    public void cancel() {
        for (Task task : tasks) {
            task.cancel();
        }
    }

    public boolean finished() {
        return received == tasks.size();
    }

    /** From 0 to 1. */
    public double progress() {
        return (double) received / tasks.size();
    }

    /** Whether some part ran past the budget of work, and was drawn with less detail. */
    public boolean coarsened() {
        return coarsened;
    }

    private void ask(WorkerPool pool, Request request, Priority priority) {
        tasks.add(pool.ask(request, priority, answer -> receive(Patch.read(answer)), reason -> {
            cancel();
            watcher.failed(reason);
        }));
    }

    private void receive(Patch patch) {
        received++;
        coarsened |= patch.coarsened();
        watcher.drew(this, patch);
    }
}
