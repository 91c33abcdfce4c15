package org.arboretum.family.branching.spatial;

import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.detail.Visibility;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.ShapeSink;
import org.arboretum.tree.PathHash;

/** Draws leaves: a small one as a dot or a pentagon of the same area, and a large one as two halves that fold at the midrib. */
final class LeafPainter {
    /** A leaf's numbers are its middle, its {@link LeafPose}, and then these. */
    private static final int LENGTH = 12;

    private static final int TINT = 13;
    private static final int BROWNNESS = 14;

    /** In pixels. */
    private static final double SHORTEST_POINTED = 3;

    static final double SHORTEST_FOLDED = 9;

    /** How steeply each half rises from the midrib. */
    private static final double FOLD = 0.25;

    private final DepthQueue queue;
    private final LeafShape shape;
    private final double leafLength;
    private final BaseColours baseColours;
    private final Shader shader;
    private final ShapeSink sink;
    private final Visibility visibility;
    private final LevelOfDetail detail;
    private final double[] corners;

    LeafPainter(DepthQueue queue, Canopy canopy, BaseColours baseColours, Shader shader, RenderTarget target) {
        this.queue = queue;
        shape = canopy.shape;
        leafLength = canopy.leafLength;
        this.baseColours = baseColours;
        this.shader = shader;
        sink = target.shapes();
        visibility = target.visibility();
        detail = target.detail();
        corners = new double[shape.outline.length + 2];
    }

    /**
     * Queues one leaf, which may be enlarged to stand for several.
     *
     * @param rise how far up the twig's frame its stalk is
     * @param count for how many leaves it stands
     * @param brownness the share of its colour that is the bark's
     */
    void add(int frame, int hash, double rise, double count, double tint, double brownness) {
        int slot = queue.newSlot();
        int at = slot * DepthQueue.NUMBERS;
        double[] numbers = queue.numbers;
        LeafPose.write(numbers, frame, hash, shape, shader.up(), numbers, at);
        for (int i = 0; i < 3; i++) {
            numbers[at + i] = numbers[frame + i]
                    + rise * numbers[frame + Frames.ALONG + i]
                    + leafLength / 2 * numbers[at + LeafPose.MIDRIB + i];
        }
        double enlargement = Math.sqrt(count);
        numbers[at + LENGTH] = leafLength * enlargement;
        numbers[at + TINT] = tint + 0.35 * (PathHash.uniform(hash, 1) - 0.5) / enlargement;
        numbers[at + BROWNNESS] = brownness;
        queue.wholes[slot * DepthQueue.WHOLES] = Part.LEAF;
        queue.add(slot, numbers[at + 2]);
    }

    void paint(int slot) {
        double[] numbers = queue.numbers;
        int at = slot * DepthQueue.NUMBERS;
        double x = numbers[at];
        double y = numbers[at + 1];
        double length = numbers[at + LENGTH];
        double reachX = length * (0.5 * Math.abs(numbers[at + LeafPose.MIDRIB]) + 0.3);
        double reachY = length * (0.5 * Math.abs(numbers[at + LeafPose.MIDRIB + 1]) + 0.3);
        if (!visibility.shows(x - reachX, y - reachY, x + reachX, y + reachY)) {
            return;
        }
        shader.moveTo(x, y, numbers[at + 2]);
        int colour = baseColours.foliage(numbers[at + TINT] + shader.paleness());
        colour = numbers[at + BROWNNESS] > 0 ? Colours.mix(colour, baseColours.bark, numbers[at + BROWNNESS]) : colour;
        if (detail.inPixels(length) < SHORTEST_POINTED) {
            double area = shape.area * length * length * Math.abs(numbers[at + LeafPose.FACE + 2]);
            sink.dot(x, y, area, lit(at, 0, colour));
        } else if (detail.apparentSize(length) < SHORTEST_FOLDED) {
            // The five corners enclose 1.085 times the greatest half width.
            double half = shape.area / 1.085;
            corner(at, 0, 0.14, -0.55 * half, 0);
            corner(at, 2, 0.14, 0.55 * half, 0);
            corner(at, 4, 0.55, half, 0);
            corner(at, 6, 1, 0, 0);
            corner(at, 8, 0.55, -half, 0);
            sink.polygon(corners, 5, lit(at, 0, colour));
        } else {
            int nearer = numbers[at + LeafPose.SIDE + 2] > 0 ? 1 : -1;
            paintHalf(at, nearer, colour);
            paintHalf(at, -nearer, colour);
        }
    }

    private void paintHalf(int at, int side, int colour) {
        double[] outline = shape.outline;
        for (int i = 0; i < outline.length; i += 2) {
            corner(at, i, outline[i], side * outline[i + 1], FOLD * outline[i + 1]);
        }
        corner(at, outline.length, 0, 0, 0);
        sink.polygon(corners, corners.length / 2, lit(at, side * FOLD, colour));
    }

    private void corner(int at, int into, double along, double across, double lift) {
        double[] numbers = queue.numbers;
        for (int i = 0; i < 2; i++) {
            double step = (along - 0.5) * numbers[at + LeafPose.MIDRIB + i]
                    + across * numbers[at + LeafPose.SIDE + i]
                    + lift * numbers[at + LeafPose.FACE + i];
            corners[into + i] = numbers[at + i] + numbers[at + LENGTH] * step;
        }
    }

    private int lit(int at, double slope, int colour) {
        double[] numbers = queue.numbers;
        double x = numbers[at + LeafPose.FACE] - slope * numbers[at + LeafPose.SIDE];
        double y = numbers[at + LeafPose.FACE + 1] - slope * numbers[at + LeafPose.SIDE + 1];
        double z = numbers[at + LeafPose.FACE + 2] - slope * numbers[at + LeafPose.SIDE + 2];
        return z < 0 ? shader.leaf(colour, -x, -y, -z) : shader.leaf(colour, x, y, z);
    }
}
