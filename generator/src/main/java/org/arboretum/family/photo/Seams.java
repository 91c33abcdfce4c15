package org.arboretum.family.photo;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Pixels;
import org.arboretum.draw.Premultiplied;
import org.arboretum.draw.Sampler;
import org.arboretum.draw.Texture;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Scalars;

/**
 * Hides the joins between a block and its copies. A copy's foot is narrowed or widened to the branch that it stands
 * on, and carried on a little way behind it. A branch that is cut off at a joint fades out over that foot.
 *
 * <pre>
 *    | copy |
 *    |::::::|   the branch fades out
 *    |::+:::|   the joint
 *    |(    )|   the copy's foot, hidden
 *    |branch|
 * </pre>
 */
final class Seams {
    /** The length, in widths, over which a cut end fades. */
    private static final double FADE = 0.8;

    /** How far behind its joint, in widths, the fading of a cut end begins. */
    private static final double FADE_BEHIND = 1.2;

    /** The length, in widths, over which a foot returns to the stem's own width. */
    private static final double TAPER = 3;

    /** A square that is turned reaches up to this many times as far. */
    private static final double SLANT = 1.42;

    final double stemWidth;

    private final Texture texture;
    private final Affine stem;
    private final Affine toStem;
    private final End[] ends;
    private final double footWidth;
    private final double footLength;
    private final double footShift;
    private final double taperLength;
    private final double span;

    /** A cut end at (x, y), pointing along (dx, dy), which is gone by {@code last} pixels further on. */
    private record End(
            int joint, double x, double y, double dx, double dy, double width, double last, double copyWidth) {}

    Seams(Block block, JointLayout layout, double[] scales) {
        texture = block.texture;
        stem = block.frame(layout.base());
        toStem = stem.inverse();
        stemWidth = block.stemWidth(layout.base());
        List<End> cut = new ArrayList<>();
        double ratios = 0;
        double weights = 0;
        double distances = 0;
        for (int i = 0; i < scales.length; i++) {
            Joint joint = layout.joints().get(i);
            Affine frame = block.frame(joint.x(), joint.y(), 1, joint.angle(), false);
            double wanted = scales[i] * stemWidth;
            double width = block.width(frame, wanted / 2);
            double ahead = block.run(frame, wanted / 2, 0, -1) - wanted / 2;
            double distance = Polar.length(frame.x() - stem.x(), frame.y() - stem.y());
            // What is nearly as wide as it is far from the base is the subject's body, which fading would erase.
            boolean isCut = width > 0.55 * wanted
                    && width < 1.9 * wanted
                    && distance > FADE_BEHIND * width
                    && endsAt(frame, width);
            if (isCut) {
                double last = Math.min(ahead - 0.2 * width, FADE * width / 2);
                cut.add(new End(i, frame.x(), frame.y(), -frame.vx(), -frame.vy(), width, last, wanted));
            }
            ratios += scales[i] * Scalars.clamp(width / wanted, 0.3, isCut ? 1.6 : 1);
            weights += scales[i];
            distances += scales[i] * distance;
        }
        ends = cut.toArray(new End[0]);
        footWidth = ratios / weights;
        footLength = stemWidth * footWidth * (cut.isEmpty() ? 0.5 : 1.4);
        footShift = Polar.length(Math.abs(1 - footWidth) * stemWidth / 2, stemWidth / 4);
        span = Math.max(stemWidth, distances / weights);
        taperLength = Math.min(TAPER * stemWidth, span / 2);
    }

    /** Whether nothing crosses the border of the part that fading would remove, so that no twig is left adrift. */
    private boolean endsAt(Affine frame, double width) {
        for (int step = -12; step <= 12; step++) {
            double right = width * Scalars.clamp(step / 5.0, -1, 1);
            double down = -width * Math.min(2, 3 - Math.abs(step) / 5.0);
            if (texture.sample(frame.xOf(right, down), frame.yOf(right, down), width / 5) >>> 24 > 48) {
                return false;
            }
        }
        return true;
    }

    /** How far a point is on the way from the base (0) to the joints (1). */
    double progress(double column, double row) {
        return Math.min(1, Polar.length(column - stem.x(), row - stem.y()) / span);
    }

    /** How far from the block's own pixels a copy's may lie. */
    double slack() {
        return stemWidth / 2 + 2 * footLength;
    }

    /** Whether a copy shows nothing within this many pixels of a point, along the picture's axes. */
    boolean isCopyClear(double column, double row, double reach) {
        double up = -toStem.yOf(column, row);
        double slanted = reach * SLANT;
        if (up - slanted >= taperLength) {
            return texture.isClear(column, row, reach);
        }
        if (up + slanted < -footLength) {
            return true;
        }
        // Fitting the foot moves a point by at most footShift, once it is mirrored to above the base.
        double across = toStem.xOf(column, row);
        double down = -Math.abs(up);
        return texture.isClear(
                stem.xOf(across, down), stem.yOf(across, down), (up > slanted ? reach : slanted) + footShift);
    }

    /** The block as a copy shows it: with a fitted foot, and without roots or whatever else lay around the base. */
    int sampleCopy(Sampler block, double column, double row, double footprint) {
        double up = -toStem.yOf(column, row);
        if (up >= taperLength) {
            return block.sample(column, row);
        }
        if (up <= -footLength - footprint) {
            return 0;
        }
        double across = toStem.xOf(column, row);
        double width = footWidth + (1 - footWidth) * Scalars.smoothstep(up, 0, taperLength);
        double half = width * stemWidth / 2;
        double source = across + Scalars.clamp(across, -half, half) * (1 / width - 1);
        // Below the base the stem is shown again, as in a mirror.
        double down = -Math.abs(up) - Pixels.greater(0, stemWidth / 4 - Math.abs(up) / 4);
        int colour = block.sample(stem.xOf(source, down), stem.yOf(source, down));
        if (colour == 0 || up >= stemWidth * 0.6) {
            return colour;
        }
        double beside = Scalars.smoothstep(Math.abs(across) - footprint, 1.1 * half, 1.5 * half);
        double kept = Scalars.smoothstep(up, -footLength - footprint, -0.7 * footLength)
                * (1 - beside * Scalars.smoothstep(up, stemWidth * 0.6, 0));
        return Premultiplied.times(colour, (int) (255 * kept + 0.5));
    }

    /** Fades the colour of a point on a cut end that carries a copy at this depth. */
    int fadeEnds(int colour, double column, double row, double footprint, Children children, int depth) {
        double kept = 1;
        for (End end : ends) {
            double x = column - end.x;
            double y = row - end.y;
            double width = end.width;
            if (x * x + y * y < 6 * width * width && children.bears(depth, end.joint)) {
                double along = x * end.dx + y * end.dy;
                double aside = Math.abs(x * end.dy - y * end.dx);
                // What is wider than the copy goes sooner, so that it leaves a slope and no shoulder.
                double proud = Scalars.clamp(6 * (aside - end.copyWidth * footWidth / 2), 0, 0.8 * width);
                kept *= 1
                        - Scalars.smoothstep(along + proud, end.last - FADE * width, end.last)
                                * Scalars.smoothstep(along, 2.2 * width, 1.9 * width)
                                * Scalars.smoothstep(aside, 1.05 * width, 0.8 * width)
                                * Scalars.smoothstep(width / footprint, 0.5, 2);
            }
        }
        return kept == 1 ? colour : Premultiplied.times(colour, (int) (255 * kept + 0.5));
    }
}
