package org.arboretum.web.picture;

import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.ChannelOrder;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.Patch;

/** Paints what the workers have drawn. */
public final class Patches {
    private Patches() {}

    /** For a patch that is a whole picture. The canvas takes its size. */
    public static Tag paintWhole(Tag canvas, Patch patch) {
        paint(Canvases.resize(canvas, patch.width(), patch.height()), patch);
        return canvas;
    }

    public static void paint(Tag canvas, Patch patch) {
        int[] pixels = patch.rgba().pixels();
        if (pixels.length == patch.width() * patch.height()) {
            Canvases.putRgba(canvas, patch.rgba(), patch.column(), patch.row());
        } else {
            Canvases.fill(
                    canvas,
                    ChannelOrder.swapRedAndBlue(pixels[0]),
                    patch.column(),
                    patch.row(),
                    patch.width(),
                    patch.height());
        }
    }
}
