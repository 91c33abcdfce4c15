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
    private static final int GREENNESS = 7;
    private static final int TINT = 8;

    /** In pixels: a longer twig is cut into pieces, each of which waits for its own depth. */
    private static final double LONGEST = 12;

    private static final int MOST_PIECES = 32;

    private final DepthQueue queue;
    private final double elongation;
    private final Pigments pigments;
    private final Shader shader;
    private final ShapeSink sink;
    private final LevelOfDetail detail;

    TwigPainter(DepthQueue queue, double elongation, Pigments pigments, Shader shader, RenderTarget target) {
        this.queue = queue;
        this.elongation = elongation;
        this.pigments = pigments;
        this.shader = shader;
        sink = target.shapes();
        detail = target.detail();
    }

    void add(int frame, int hash, double tint, boolean urgent) {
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
            numbers[at + GREENNESS] = pigments.greenness(width);
            numbers[at + TINT] = tint;
            queue.wholes[slot * DepthQueue.WHOLES] = Part.TWIG;
            if (urgent) {
                queue.addUrgent(slot);
            } else {
                queue.add(slot, numbers[at + 2] + 0.4 * width + DepthQueue.tieBreak(hash + piece, detail));
            }
        }
    }

    void paint(int slot) {
        double[] numbers = queue.numbers;
        int at = slot * DepthQueue.NUMBERS;
        double width = numbers[at + WIDTH];
        double dx = numbers[at + HALF];
        double dy = numbers[at + HALF + 1] + 1e-9 * width;
        double dz = numbers[at + HALF + 2];
        double seen = Math.sqrt(dx * dx + dy * dy);
        // A twig that points at the viewer shows its end.
        double half = seen + 0.25 * width * dz * dz / (seen * seen + dz * dz);
        double acrossX = dy / seen * width;
        double acrossY = -dx / seen * width;
        shader.moveTo(numbers[at], numbers[at + 1], numbers[at + 2]);
        sink.bar(
                numbers[at] - dx / seen * half - acrossX / 2,
                numbers[at + 1] - dy / seen * half - acrossY / 2,
                acrossX,
                acrossY,
                2 * half / width,
                colour(numbers[at + GREENNESS], numbers[at + TINT]));
    }

    /** The colour of fine wood where the shader is. */
    int colour(double greenness, double tint) {
        if (greenness <= 0) {
            return shader.twig(pigments.bark);
        }
        int green = shader.haze(pigments.foliage(tint + 0.7 * (shader.exposure() - 0.55)));
        return greenness > 0.99 ? green : Colours.mix(shader.twig(pigments.bark), green, greenness);
    }
}
