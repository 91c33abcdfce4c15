package org.arboretum.web.editor.photo;

import org.arboretum.draw.Bitmap;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.ChannelOrder;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Timer;
import org.arboretum.web.editor.EditorHost;
import org.jspecify.annotations.Nullable;

/** A canvas for a large picture. It is painted out of sight, a band in each task, so that the page stays responsive. */
final class BandedCanvas {
    private static final int PIXELS_AT_ONCE = 1 << 18;

    private final EditorHost host;
    private final Tag holder;
    private @Nullable Bitmap shown;
    private int step;
    private int paintings;

    BandedCanvas(EditorHost host, Tag holder) {
        this.host = host;
        this.holder = holder;
    }

    void clear() {
        paintings++;
        shown = null;
        holder.clear();
    }

    /** Shows every so many pixels, to keep within {@code longestSide}. The last picture stays until this one is whole. */
    void show(Bitmap picture, int longestSide) {
        int wanted = 1 + (Math.max(picture.width(), picture.height()) - 1) / longestSide;
        if (!picture.equals(shown) || wanted < step) {
            shown = picture;
            step = wanted;
            paintLater(
                    Canvases.resize(Tag.of("canvas"), thinned(picture.width()), thinned(picture.height())),
                    picture,
                    0,
                    ++paintings);
        }
    }

    private void paintLater(Tag canvas, Bitmap picture, int first, int painting) {
        EditorHost.Work work = host.beginWork();
        new Timer(() -> work.finish(() -> {
                    if (painting == paintings) {
                        paint(canvas, picture, first);
                    }
                }))
                .start(0);
    }

    private void paint(Tag canvas, Bitmap picture, int first) {
        int width = thinned(picture.width());
        int left = thinned(picture.height()) - first;
        Bitmap band = new Bitmap(width, Math.min(left, PIXELS_AT_ONCE / width));
        int[] pixels = band.pixels();
        for (int y = 0; y < band.height(); y++) {
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = picture.at(x * step, (first + y) * step);
            }
        }
        ChannelOrder.swapRedAndBlue(pixels);
        Canvases.putRgba(canvas, band, 0, first);
        if (band.height() < left) {
            paintLater(canvas, picture, first + band.height(), paintings);
        } else {
            holder.clear();
            holder.add(canvas);
        }
    }

    private int thinned(int length) {
        return (length + step - 1) / step;
    }
}
