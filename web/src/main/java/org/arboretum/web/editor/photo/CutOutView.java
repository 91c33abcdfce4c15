package org.arboretum.web.editor.photo;

import org.arboretum.draw.Bitmap;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.Task;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;

/** The canvases that show a photo, its cut-out over it, and a faint copy of that on a joint. */
final class CutOutView {
    /** The copy on a joint is small and faint, so this many pixels on its longer side are enough. */
    private static final int PREVIEW_SIDE = 600;

    /** About what a dense screen shows of the photo behind the cut-out. */
    private static final int PHOTO_SIDE = 1100;

    private final WorkerPool pool;
    private final Tag artboard;
    private final Tag photo;
    private final Tag jointPreview;
    private final Tag canvas;
    private int photoId;
    private @Nullable Crop part;
    private @Nullable Bitmap shown;
    private @Nullable Task drafting;
    private @Nullable PhotoEdits nextDraft;

    CutOutView(Tag parent, WorkerPool pool) {
        this.pool = pool;
        artboard = parent.child("div sheet");
        photo = artboard.child("canvas photo");
        jointPreview = artboard.child("canvas ghost");
        canvas = artboard.child("canvas cut").with("role", "img").label(PhotoEditorMessages.cutOut());
    }

    Tag artboard() {
        return artboard;
    }

    Tag jointPreview() {
        return jointPreview;
    }

    /** The cut-out of another photo or crop is cleared away, since it would not lie true. */
    void showPhoto(PhotoEdits edits, Crop crop) {
        if (edits.original().id() != photoId || !crop.equals(part)) {
            photoId = edits.original().id();
            part = crop;
            shown = null;
            artboard.variable("aspect", (double) crop.width() / crop.height());
            Canvases.paint(photo, crop.of(edits.photo(), crop.stepWithin(PHOTO_SIDE)));
            Canvases.paint(canvas, new Bitmap(1, 1));
            Canvases.paint(jointPreview, new Bitmap(1, 1));
        }
    }

    /** Pixel for pixel. */
    void showCutOut(Bitmap cutOut) {
        shown = cutOut;
        Canvases.paint(canvas, cutOut);
        Crop whole = Crop.whole(cutOut);
        Canvases.paint(jointPreview, whole.of(cutOut, whole.stepWithin(PREVIEW_SIDE)));
    }

    /** A copy of the cut-out for a brush to paint on, or null if that has yet to come. */
    @Nullable
    Bitmap copyForStroke(Crop crop) {
        shown = shown == null || !crop.equals(part) ? null : Crop.copy(shown);
        return shown;
    }

    /** Shows rows of a {@link #copyForStroke}, up to but not including {@code end}. */
    void showRows(Bitmap stroke, int first, int end) {
        Canvases.paintRows(canvas, stroke, first, end);
    }

    /** Shows edits roughly, while the tolerance slider moves. Those that come faster than they are made are skipped. */
    void draft(PhotoEdits edits) {
        nextDraft = edits;
        if (drafting == null) {
            nextDraft = null;
            drafting = pool.ask(
                    PhotoService.cutOutRequest(edits, true),
                    Priority.INTERACTIVE,
                    answer -> showDraft(answer.bitmap()),
                    reason -> stopDrafting());
        }
    }

    void stopDrafting() {
        if (drafting != null) {
            drafting.cancel();
        }
        drafting = null;
        nextDraft = null;
    }

    private void showDraft(Bitmap small) {
        shown = null;
        Canvases.paint(canvas, small);
        drafting = null;
        if (nextDraft != null) {
            draft(nextDraft);
        }
    }
}
