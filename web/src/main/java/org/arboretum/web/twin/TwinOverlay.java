package org.arboretum.web.twin;

import java.util.Map;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.outline.Point;
import org.arboretum.raster.Quality;
import org.arboretum.tree.Tree;
import org.arboretum.twin.Twin;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.picture.Patches;
import org.arboretum.web.service.Patch;
import org.arboretum.web.service.SceneInput;
import org.arboretum.web.service.TreeInput;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.Task;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** The twin's silhouette over the photo. It is drawn upright, and then turned to lean as the trunk does. */
final class TwinOverlay {
    private static final double LONGEST_SIDE = 1200;

    private final WorkerPool pool;
    private final TwinSession session;
    private final Tag tag = Tag.of("div overlay");
    private final Tag canvas = tag.child("canvas").visible(false);
    private String shown = "";
    private @Nullable Task task;

    TwinOverlay(WorkerPool pool, TwinSession session) {
        this.pool = pool;
        this.session = session;
    }

    Tag tag() {
        return tag;
    }

    void show() {
        Twin twin = session.twin();
        if (twin == null) {
            clear("");
            return;
        }
        if (session.isMidFork()) {
            return;
        }
        Photo photo = session.photo();
        Affine placement = twin.placement();
        Box view = placement.inverse().boundsOf(new Box(0, 0, photo.width(), photo.height()));
        double density = LONGEST_SIDE / view.longerSide();
        Tree tree = twin.tree(session.levels()).with("background", "none");
        SceneInput scene =
                new SceneInput(new TreeInput(tree, Map.of()), view, (int) Math.ceil(view.width() * density), (int)
                        Math.ceil(view.height() * density));
        if (!scene.key().equals(shown)) {
            clear(scene.key());
            task = pool.ask(
                    Patch.requestWhole(scene, Quality.FULL),
                    Priority.INTERACTIVE,
                    answer -> paint(Patch.read(answer), scene, view, placement, photo),
                    session::refuse);
        }
    }

    private void clear(String next) {
        if (task != null) {
            task.cancel();
        }
        task = null;
        shown = next;
        canvas.visible(false);
    }

    private void paint(Patch patch, SceneInput scene, Box view, Affine placement, Photo photo) {
        tint(Patches.paintWhole(canvas.visible(true), patch));
        Box drawn = Viewport.showing(view, scene.width(), scene.height()).box();
        Point corner = photo.sharesOf(new Point(drawn.x0(), drawn.y1()).mapped(placement));
        canvas.variable("x", corner.x())
                .variable("y", corner.y())
                .variable("size", drawn.width() * placement.scale() / photo.width())
                .variable("turn", Math.atan2(placement.uy(), placement.ux()));
    }

    /** Gives every drawn pixel the style sheet's colour, which no bark or sky has. */
    @JSBody(
            params = "canvas",
            script = "var context = canvas.getContext('2d'); context.save();"
                    + "context.globalCompositeOperation = 'source-in'; context.fillStyle = getComputedStyle(canvas).color;"
                    + "context.fillRect(0, 0, canvas.width, canvas.height); context.restore();")
    private static native void tint(Tag canvas);
}
