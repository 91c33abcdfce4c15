package org.arboretum.site.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Quality;
import org.arboretum.raster.Scene;
import org.arboretum.raster.TilePainter;
import org.arboretum.site.io.Workers;
import org.arboretum.site.png.Band;
import org.arboretum.site.png.Chunks;
import org.arboretum.site.png.PixelFormat;
import org.arboretum.site.png.PixelStream;

/** Draws scenes on the JVM. The pixels and the bytes never depend on the number of threads. */
public final class Pictures {

    private static final ThreadLocal<TilePainter> PAINTERS = ThreadLocal.withInitial(TilePainter::new);
    private static final double METRES_PER_INCH = 0.0254;

    private Pictures() {}

    /** Draws a whole picture on this thread. Run many of these at once to use every core. */
    public static Bitmap draw(Scene scene, Consumer<String> warn) {
        Drawing drawing = new Drawing(scene, Quality.FULL, PAINTERS.get());
        Bitmap picture = drawing.finish();
        if (drawing.coarsened()) {
            warn.accept(Drawing.COARSENED.english());
        }
        return picture;
    }

    /** How many bands {@link #writePng} draws. */
    public static int bands(Scene scene) {
        return (scene.height() + TilePainter.SIDE - 1) / TilePainter.SIDE;
    }

    /**
     * Draws, compresses and writes a PNG band by band, so that a poster needs little memory.
     *
     * @param dpi the resolution to record, or 0 for none
     * @return whether some part was drawn coarser than asked
     */
    public static boolean writePng(Scene scene, int dpi, int threads, OutputStream out, Runnable onBand)
            throws IOException {
        PixelFormat format = scene.background() == Colours.NONE ? PixelFormat.RGBA : PixelFormat.RGB;
        Chunks.begin(out, scene.width(), scene.height(), format);
        if (dpi > 0) {
            int perMetre = (int) Math.round(dpi / METRES_PER_INCH);
            ByteBuffer density = ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre);
            Chunks.write(out, "pHYs", density.put((byte) 1).array());
        }
        AtomicBoolean coarsened = new AtomicBoolean();
        PixelStream stream = new PixelStream(bands(scene));
        Workers.inOrder(
                bands(scene),
                threadsThatFit(scene, threads),
                index -> drawBand(scene, index * TilePainter.SIDE, format, coarsened),
                band -> {
                    Chunks.write(out, "IDAT", stream.next(band));
                    onBand.run();
                });
        Chunks.end(out);
        return coarsened.get();
    }

    /** A thread holds one band's pixels, and a few more bands wait compressed. */
    private static int threadsThatFit(Scene scene, int wanted) {
        return Workers.thatFit(wanted, 12L * scene.width() * TilePainter.SIDE + 2_000_000);
    }

    private static Band drawBand(Scene scene, int row, PixelFormat format, AtomicBoolean coarsened) {
        int rows = Math.min(TilePainter.SIDE, scene.height() - row);
        int[] pixels = new int[scene.width() * rows];
        TilePainter painter = PAINTERS.get();
        for (int column = 0; column < scene.width(); column += TilePainter.SIDE) {
            painter.begin(scene, Quality.FULL, column, row);
            painter.advance(Integer.MAX_VALUE);
            painter.copyTo(pixels, column, scene.width());
            if (painter.coarsened()) {
                coarsened.set(true);
            }
        }
        return Band.compress(pixels, scene.width(), rows, format);
    }
}
