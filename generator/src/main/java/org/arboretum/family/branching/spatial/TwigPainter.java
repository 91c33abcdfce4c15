package org.arboretum.family.branching.spatial;

import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.ShapeSink;

/** Draws the limbs that are too thin to look round, as bars of the same area. */
final class TwigPainter {
    /** A twig's numbers are its middle, the step from there to its end, and then these. */
    private static final int HALF = 3;

    private static final int WIDTH = 6;
    private static final int TINT = 7;

    /** In pixels: a longer twig is cut into pieces, each of which waits for its own depth. */
    private static final double LONGEST = 12;

    private static final int MOST_PIECES = 32;

    private final DepthQueue queue;
    private final double elongation;
    private final BaseColours baseColours;
    private final Shader shader;
    private final ShapeSink sink;
    private final LevelOfDetail detail;
    private int brown;
    private int green;

    TwigPainter(DepthQueue queue, double elongation, BaseColours baseColours, Shader shader, RenderTarget target) {
        this.queue = queue;
        this.elongation = elongation;
        this.baseColours = baseColours;
        this.shader = shader;
        sink = target.shapes();
        detail = target.detail();
    }

    void add(int frame, int hash, double tint) {
        double[] numbers = queue.numbers;
        double width = numbers[frame + Frames.WIDTH];
        double length = elongation + InkCloud.JOINT;
        int pieces = 1 + (int) Math.min(MOST_PIECES - 1, detail.apparentSize(width * length) / LONGEST);
        for (int piece = 0; piece < pieces; piece++) {
            int slot = queue.newSlot();
            int at = slot * DepthQueue.NUMBERS;
            double middle = length * (piece + 0.5) / pieces - InkCloud.JOINT;
            for (int i = 0; i < 3; i++) {
                numbers[at + i] = numbers[frame + i] + middle * numbers[frame + Frames.ALONG + i];
                numbers[at + HALF + i] = numbers[frame + Frames.ALONG + i] * length / (2 * pieces);
            }
            numbers[at + WIDTH] = width;
            numbers[at + TINT] = tint;
            queue.wholes[slot * DepthQueue.WHOLES] = Part.TWIG;
            queue.add(slot, numbers[at + 2] + 0.4 * width + DepthQueue.tieBreak(hash + piece, detail));
        }
    }

    void paint(int slot) {
        double[] numbers = queue.numbers;
        int at = slot * DepthQueue.NUMBERS;
        moveTo(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + TINT]);
        bar(
                numbers[at],
                numbers[at + 1],
                numbers[at + HALF],
                numbers[at + HALF + 1],
                numbers[at + HALF + 2],
                numbers[at + WIDTH]);
    }

    /** Draws a short limb at once, in the light of the last place. */
    void paintLimb(int frame) {
        double[] numbers = queue.numbers;
        double half = (elongation + InkCloud.JOINT) / 2;
        int along = frame + Frames.ALONG;
        bar(
                numbers[frame] + (elongation - half) * numbers[along],
                numbers[frame + 1] + (elongation - half) * numbers[along + 1],
                half * numbers[along],
                half * numbers[along + 1],
                half * numbers[along + 2],
                numbers[frame + Frames.WIDTH]);
    }

    /** Takes the light of one place for the fine wood that follows. */
    void moveTo(double x, double y, double z, double tint) {
        shader.moveTo(x, y, z);
        brown = shader.twig(baseColours.bark);
        green = shader.haze(baseColours.foliage(tint + shader.paleness()));
    }

    int colour(double greenness) {
        return greenness <= 0 ? brown : Colours.mix(brown, green, greenness);
    }

    /** From its middle at (x, y), the bar reaches (dx, dy, dz) each way. */
    private void bar(double x, double y, double dx, double dy, double dz, double width) {
        double rise = dy + 1e-9 * width;
        double seen = Math.sqrt(dx * dx + rise * rise);
        // A twig that points at the viewer shows its end.
        double half = seen + 0.25 * width * dz * dz / (seen * seen + dz * dz);
        double alongX = dx / seen;
        double alongY = rise / seen;
        sink.bar(
                x - alongX * half - alongY * width / 2,
                y - alongY * half + alongX * width / 2,
                alongY * width,
                -alongX * width,
                2 * half / width,
                colour(baseColours.greenness(width)));
    }
}
