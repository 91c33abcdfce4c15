package org.arboretum.family.branching.spatial;

import static org.arboretum.draw.Pixels.greater;
import static org.arboretum.draw.Pixels.lesser;

import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.detail.Visibility;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.ShapeSink;
import org.arboretum.tree.PathHash;

/**
 * Draws thick limbs as Cook, Carpenter and Catmull's Reyes renderer does. A patch of a {@link Loft} is halved until it is
 * small, and then diced into facets of a few pixels. Each waits for its own depth, so limbs may pass through each other.
 */
final class LimbPainter {
    /** A patch's numbers are its limb's frame, and then its first facet round the ring and along the curve. */
    private static final int FIRST_ROUND = Frames.SIZE;

    private static final int FIRST_ALONG = Frames.SIZE + 1;

    /** A patch's wholes: its loft and level; the logarithms of its facets round and along, and of the loft's; a hash. */
    private static final int LOFT = 1;

    private static final int COUNTS = 2;
    private static final int HASH = 3;

    /** A facet's numbers are its corners' x and y, and then these. Its one whole is its colour. */
    private static final int DEPTH = 8;

    private static final int NORMAL = 9;
    private static final int BRIGHTNESS = 12;

    /** Logarithms of the most facets in a patch that is diced. */
    private static final int DICED_ROUND = 3;

    private static final int DICED_ALONG = 2;

    /** In pixels. Facets overlap, since viewers of SVG show a seam between shapes that only touch. */
    private static final double OVERLAP = 0.45;

    private static final double TURN = 2 * Math.PI;

    private final DepthQueue queue;
    private final Skeleton skeleton;
    private final List<Loft> lofts;
    private final BaseColours baseColours;
    private final Shader shader;
    private final ShapeSink sink;
    private final Visibility visibility;
    private final LevelOfDetail detail;
    private final double clearance;
    private final BarkRelief bark = new BarkRelief();
    private final double[] ring = new double[2 * Loft.RING];
    private final double[] corners = new double[8];

    /** The cosines and sines at the edges and the middles of a patch's facets. */
    private final double[] angles = new double[4 * (1 << DICED_ROUND) + 2];

    /** The x and y of the corners on two neighbouring rings. */
    private double[] lower = new double[2 * (1 << DICED_ROUND) + 2];

    private double[] upper = new double[lower.length];

    LimbPainter(DepthQueue queue, Crown crown, BaseColours baseColours, Shader shader, RenderTarget target) {
        this.queue = queue;
        this.baseColours = baseColours;
        this.shader = shader;
        skeleton = crown.skeleton;
        lofts = crown.lofts;
        sink = target.shapes();
        visibility = target.visibility();
        detail = target.detail();
        clearance = shader.clearance();
    }

    /** Queues a limb from its first joint on, and the joints to its children. */
    void add(int frame, int level, int hash) {
        if (level == 0) {
            add(Loft.SOLE, frame, level, hash);
            add(Loft.FOOT, frame, level, hash);
        }
        add(Loft.SHAFT, frame, level, hash);
        boolean tip = level == skeleton.rule.depth;
        add(tip ? Loft.END : skeleton.firstWay(hash), frame, level, hash);
        add(tip ? Loft.CAP : skeleton.firstWay(hash) + 1, frame, level, hash);
    }

    /** Halves or dices a patch, and says how many steps that took. */
    int open(int slot) {
        int counts = queue.wholes[slot * DepthQueue.WHOLES + COUNTS];
        int round = counts & 0xff;
        int along = (counts >> 8) & 0xff;
        if (Double.isNaN(nearest(slot))) {
            queue.release(slot);
            return 1;
        }
        if (round <= DICED_ROUND && along <= DICED_ALONG) {
            dice(slot, 1 << round, 1 << along);
            queue.release(slot);
            return 1 << (round + along);
        }
        boolean splitsRound = round - DICED_ROUND > along - DICED_ALONG;
        int other = queue.newSlot();
        double[] numbers = queue.numbers;
        int[] wholes = queue.wholes;
        wholes[slot * DepthQueue.WHOLES + COUNTS] -= splitsRound ? 1 : 1 << 8;
        System.arraycopy(numbers, slot * DepthQueue.NUMBERS, numbers, other * DepthQueue.NUMBERS, DepthQueue.NUMBERS);
        System.arraycopy(wholes, slot * DepthQueue.WHOLES, wholes, other * DepthQueue.WHOLES, DepthQueue.WHOLES);
        numbers[other * DepthQueue.NUMBERS + (splitsRound ? FIRST_ROUND : FIRST_ALONG)] +=
                power((splitsRound ? round : along) - 1);
        enqueue(slot);
        enqueue(other);
        return 3;
    }

    void paintFacet(int slot) {
        double[] numbers = queue.numbers;
        int at = slot * DepthQueue.NUMBERS;
        double left = numbers[at];
        double right = left;
        double bottom = numbers[at + 1];
        double top = bottom;
        for (int i = 0; i < corners.length; i += 2) {
            corners[i] = numbers[at + i];
            corners[i + 1] = numbers[at + i + 1];
            left = lesser(left, corners[i]);
            right = greater(right, corners[i]);
            bottom = lesser(bottom, corners[i + 1]);
            top = greater(top, corners[i + 1]);
        }
        if (visibility.shows(left, bottom, right, top)) {
            double x = numbers[at + NORMAL];
            double y = numbers[at + NORMAL + 1];
            double z = numbers[at + NORMAL + 2];
            shader.moveTo(
                    (left + right) / 2 + clearance * x,
                    (bottom + top) / 2 + clearance * y,
                    numbers[at + DEPTH] + clearance * z);
            int colour = queue.wholes[slot * DepthQueue.WHOLES + 1];
            sink.polygon(corners, 4, shader.surface(colour, x, y, z, numbers[at + BRIGHTNESS]));
        }
    }

    private void add(int piece, int frame, int level, int hash) {
        Loft loft = lofts.get(piece);
        if (loft.to - loft.from < 1e-9) {
            return;
        }
        int slot = queue.newSlot();
        int at = slot * DepthQueue.NUMBERS;
        double[] numbers = queue.numbers;
        Frames.copy(numbers, frame, at);
        numbers[at + FIRST_ROUND] = 0;
        numbers[at + FIRST_ALONG] = 0;
        double pixels = detail.apparentSize(numbers[at + Frames.WIDTH]);
        // In a close-up the bark is smooth over many pixels, and facets may be larger.
        double facet = (detail.isDraft() ? 3 : 2.1) + Math.min(2.5, pixels / 400);
        int round = Math.max(3, logarithm(Math.PI * pixels / facet));
        int along = Math.max(loft.straight ? 0 : 2, logarithm(loft.speed * pixels / (pixels < 12 ? 12 : 2.8 * facet)));
        int whole = slot * DepthQueue.WHOLES;
        queue.wholes[whole] = Part.PATCH;
        queue.wholes[whole + LOFT] = piece | level << 8;
        queue.wholes[whole + COUNTS] = (round | along << 8) * 0x10001;
        queue.wholes[whole + HASH] = PathHash.child(hash, 4 + piece);
        enqueue(slot);
    }

    private void enqueue(int slot) {
        double z = nearest(slot);
        if (Double.isNaN(z)) {
            queue.release(slot);
        } else {
            queue.add(slot, z);
        }
    }

    /** The nearest z of a sphere round a patch, or NaN if nothing in that sphere can be seen. */
    private double nearest(int slot) {
        double[] numbers = queue.numbers;
        int at = slot * DepthQueue.NUMBERS;
        Loft loft = lofts.get(queue.wholes[slot * DepthQueue.WHOLES + LOFT] & 0xff);
        int counts = queue.wholes[slot * DepthQueue.WHOLES + COUNTS];
        double perRound = 1 / power((counts >> 16) & 0xff);
        double perAlong = 1 / power(counts >> 24);
        double turns = power(counts & 0xff) * perRound;
        double span = power((counts >> 8) & 0xff) * perAlong;
        loft.ring(numbers[at + FIRST_ALONG] * perAlong + span / 2, ring);
        double radius = loft.speed * span / 2 + loft.widestRadius * lesser(1, Math.PI * turns);
        double cos = 0;
        double sin = 0;
        if (Math.PI * turns < 1) {
            double angle = TURN * (numbers[at + FIRST_ROUND] * perRound + turns / 2);
            cos = Math.cos(angle);
            sin = Math.sin(angle);
        }
        double localX = ring[0] + cos * ring[2];
        double localY = ring[1] + cos * ring[3];
        double x = Frames.point(numbers, at, 0, localX, localY, sin * ring[4]);
        double y = Frames.point(numbers, at, 1, localX, localY, sin * ring[4]);
        radius *= numbers[at + Frames.WIDTH];
        return visibility.shows(x - radius, y - radius, x + radius, y + radius)
                ? Frames.point(numbers, at, 2, localX, localY, sin * ring[4]) + radius
                : Double.NaN;
    }

    private void dice(int slot, int round, int along) {
        double[] numbers = queue.numbers;
        int at = slot * DepthQueue.NUMBERS;
        int whole = slot * DepthQueue.WHOLES;
        Loft loft = lofts.get(queue.wholes[whole + LOFT] & 0xff);
        int level = queue.wholes[whole + LOFT] >> 8;
        double perRound = 1 / power((queue.wholes[whole + COUNTS] >> 16) & 0xff);
        double perAlong = 1 / power(queue.wholes[whole + COUNTS] >> 24);
        fillAngles(TURN * numbers[at + FIRST_ROUND] * perRound, Math.PI * perRound, 2 * round);
        double width = numbers[at + Frames.WIDTH];
        double pixels = detail.apparentSize(width);
        // On a ring of few sides, this much overlap just makes up for the corners that the facets cut off.
        double overlapRound =
                lesser(lesser(0.4, 0.011 / perRound), OVERLAP / (Math.PI * detail.inPixels(width) * perRound));
        double overlapAlong = lesser(0.4, 1.5 * OVERLAP / (loft.speed * detail.inPixels(width) * perAlong));
        double firstTurns = numbers[at + FIRST_ROUND] * perRound - level * skeleton.twist / TURN;
        project(loft, numbers[at + FIRST_ALONG] * perAlong, at, round, upper);
        for (int row = 0; row < along; row++) {
            double[] spare = lower;
            lower = upper;
            upper = spare;
            double t = (numbers[at + FIRST_ALONG] + row + 0.5) * perAlong;
            project(loft, t + perAlong / 2, at, round, upper);
            loft.ring(t, ring);
            double thickness = 2 * greater(ring[4], 0.25);
            int colour =
                    Colours.mix(baseColours.bark, baseColours.foliage(0), baseColours.greenness(width * thickness));
            double height = level * skeleton.rule.elongation + loft.from + t * (loft.to - loft.from);
            for (int i = 0; i < round; i++) {
                if (facesViewer(2 * i)) {
                    int facet = queue.newSlot();
                    bark.moveTo(firstTurns + (i + 0.5) * perRound, height, pixels * thickness);
                    writeCorners(2 * i, overlapRound, overlapAlong, facet * DepthQueue.NUMBERS);
                    writeSurface(at, angles[4 * i + 2], angles[4 * i + 3], facet * DepthQueue.NUMBERS);
                    enqueueFacet(facet, colour, PathHash.child(queue.wholes[whole + HASH], row * round + i));
                }
            }
        }
    }

    private void enqueueFacet(int facet, int colour, int hash) {
        queue.wholes[facet * DepthQueue.WHOLES] = Part.FACET;
        queue.wholes[facet * DepthQueue.WHOLES + 1] = colour;
        queue.add(facet, queue.numbers[facet * DepthQueue.NUMBERS + DEPTH] + DepthQueue.tieBreak(hash, detail));
    }

    private void fillAngles(double first, double step, int steps) {
        double cos = Math.cos(step);
        double sin = Math.sin(step);
        angles[0] = Math.cos(first);
        angles[1] = Math.sin(first);
        for (int i = 0; i < 2 * steps; i += 2) {
            angles[i + 2] = angles[i] * cos - angles[i + 1] * sin;
            angles[i + 3] = angles[i] * sin + angles[i + 1] * cos;
        }
    }

    private void project(Loft loft, double t, int frame, int round, double[] into) {
        loft.ring(t, ring);
        for (int coordinate = 0; coordinate < 2; coordinate++) {
            double centre = Frames.point(queue.numbers, frame, coordinate, ring[0], ring[1], 0);
            double inPlane = Frames.step(queue.numbers, frame, coordinate, ring[2], ring[3], 0);
            double outOfPlane = Frames.step(queue.numbers, frame, coordinate, 0, 0, ring[4]);
            for (int i = 0; i <= round; i++) {
                into[2 * i + coordinate] = centre + angles[4 * i] * inPlane + angles[4 * i + 1] * outOfPlane;
            }
        }
    }

    private boolean facesViewer(int i) {
        return (upper[i + 2] - lower[i]) * (upper[i + 1] - lower[i + 3])
                < (upper[i + 3] - lower[i + 1]) * (upper[i] - lower[i + 2]);
    }

    /** A facet grows along the surface only, so that the limb's outline stays where it is. */
    private void writeCorners(int first, double overlapRound, double overlapAlong, int into) {
        double[] numbers = queue.numbers;
        for (int coordinate = 0; coordinate < 2; coordinate++) {
            int i = first + coordinate;
            double round = overlapRound * (lower[i + 2] - lower[i] + upper[i + 2] - upper[i]) / 2;
            double along = overlapAlong * (upper[i] - lower[i] + upper[i + 2] - lower[i + 2]) / 2;
            numbers[into + coordinate] = lower[i] - round - along;
            numbers[into + 2 + coordinate] = lower[i + 2] + round - along;
            numbers[into + 4 + coordinate] = upper[i + 2] + round + along;
            numbers[into + 6 + coordinate] = upper[i] - round + along;
        }
    }

    /** Writes the depth and the normal at one angle of {@link #ring}, as the {@link #bark} there tilts it. */
    private void writeSurface(int frame, double cos, double sin, int into) {
        double[] numbers = queue.numbers;
        double alongX = ring[5] + cos * ring[7];
        double alongY = ring[6] + cos * ring[8];
        double alongZ = sin * ring[9];
        double roundX = -sin * ring[2];
        double roundY = -sin * ring[3];
        double roundZ = cos * ring[4];
        double x = alongY * roundZ - alongZ * roundY;
        double y = alongZ * roundX - alongX * roundZ;
        double z = alongX * roundY - alongY * roundX;
        double squared = x * x + y * y + z * z + 1e-30;
        double lean = bark.lean * Math.sqrt(squared / (roundX * roundX + roundY * roundY + roundZ * roundZ + 1e-30));
        double gain = 1 / (numbers[frame + Frames.WIDTH] * Math.sqrt(squared * (1 + bark.lean * bark.lean)));
        for (int coordinate = 0; coordinate < 3; coordinate++) {
            numbers[into + NORMAL + coordinate] = gain
                    * Frames.step(numbers, frame, coordinate, x + lean * roundX, y + lean * roundY, z + lean * roundZ);
        }
        numbers[into + DEPTH] =
                Frames.point(numbers, frame, 2, ring[0] + cos * ring[2], ring[1] + cos * ring[3], sin * ring[4]);
        numbers[into + BRIGHTNESS] = bark.brightness;
    }

    /** That of the least power of two that reaches a count. */
    private static int logarithm(double count) {
        int logarithm = 0;
        for (double power = 1; power < count && logarithm < 50; power *= 2) {
            logarithm++;
        }
        return logarithm;
    }

    private static double power(int logarithm) {
        return logarithm < 30 ? 1 << logarithm : (double) (1 << 29) * (1 << (logarithm - 29));
    }
}
