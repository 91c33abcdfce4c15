package org.arboretum.web.editor.photo;

import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.easel.Easel;
import org.arboretum.web.editor.EditorHost;
import org.arboretum.web.service.SharedPicture;
import org.jspecify.annotations.Nullable;

/** The canvases that show a photo, its cut-out over it, and a faint copy of that on a joint. */
final class PhotoLayers {
    /** About what a dense screen shows of a picture that is not zoomed in. */
    private static final int USUAL_SIDE = 1024;

    /** The copy on a joint is small and faint. */
    private static final int GHOST_SIDE = 512;

    private final Easel easel;
    private final Tag ghostHolder;
    private final BandedCanvas photo;
    private final BandedCanvas ghost;
    private final BandedCanvas cut;
    private @Nullable SharedPicture picture;
    private @Nullable Bitmap subject;

    PhotoLayers(EditorHost host, Easel easel) {
        this.easel = easel;
        photo = new BandedCanvas(host, easel.sheet().child("div photo"));
        ghostHolder = easel.sheet().child("div ghost");
        ghost = new BandedCanvas(host, ghostHolder);
        cut = new BandedCanvas(
                host, easel.sheet().child("div cut").with("role", "img").label(PhotoEditorMessages.cutOut()));
        easel.onZoom(this::paint);
    }

    Tag ghost() {
        return ghostHolder;
    }

    void show(SharedPicture original, @Nullable CutOutPhoto cutOut) {
        if (picture == null || picture.id() != original.id()) {
            easel.hold(original.bitmap());
            photo.clear();
        }
        picture = original;
        subject = cutOut != null && cutOut.hasSubject() ? cutOut.picture() : null;
        easel.sheet().flag("data-cut", subject != null);
        paint();
    }

    private void paint() {
        int side = easel.isZoomed() ? PhotoFamily.LONGEST_SIDE : USUAL_SIDE;
        if (picture != null) {
            photo.show(picture.bitmap(), side);
        }
        if (subject != null) {
            cut.show(subject, side);
            ghost.show(subject, GHOST_SIDE);
        } else {
            cut.clear();
            ghost.clear();
        }
    }
}
