package org.arboretum.family.photo.joints;

import org.arboretum.draw.Texture;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Scalars;

/**
 * How well a subject reads as growing from one of its ends. A wave is sent through the subject from that end. From a
 * true foot it runs up a stem, and then spreads to both sides without turning back.
 */
final class FootEvidence {
    /** The wave's front is measured this many times over the subject's size. */
    private static final int BANDS = 25;

    private FootEvidence() {}

    /** The log of the odds, plus a constant. The weights are a logistic fit to subjects whose feet are known,
     * with that of standing upright doubled, since photographs are upright more often than those subjects were. */
    static double score(Subject shape, Foot foot) {
        GeodesicPaths wave = new GeodesicPaths(shape, foot.cell(), false);
        double step = shape.size / BANDS;
        double[] fronts = new double[4 * BANDS];
        double mass = 1e-9;
        double right = 0;
        double down = 0;
        double twigs = 1e-9;
        double directToTwigs = 0;
        double travelled = 0;
        double farthest = 1;
        double thickest = 1;
        for (int at = 0; at < shape.body.length; at++) {
            double weight = shape.mass(at);
            double length = wave.lengths[at];
            if (weight > 0 && length > 0) {
                double x = shape.column(at) - shape.column(foot.cell());
                double y = shape.row(at) - shape.row(foot.cell());
                // The beeline is measured as the wave is, in straight and diagonal steps.
                double beeline = Math.max(Math.abs(x), Math.abs(y)) + 0.4 * Math.min(Math.abs(x), Math.abs(y));
                fronts[Math.min(fronts.length - 1, (int) (length / step))] += weight / step;
                mass += weight;
                right += weight * x / Polar.length(x, y);
                down += weight * y / Polar.length(x, y);
                double thinness = weight / (1 + shape.thickness(at) * shape.thickness(at));
                twigs += thinness;
                directToTwigs += thinness * beeline / length;
                travelled += weight * length;
                farthest = Math.max(farthest, length);
                thickest = Math.max(thickest, shape.thickness(at));
            }
        }
        int first = (int) (foot.width() / 2 / step) + 1;
        double width = Math.max(0.3, Math.min(fronts[first], foot.width() + 1));
        double stem = fronts[first] + fronts[first + 1] + fronts[first + 2] + fronts[first + 3] + 1;
        double axis = Polar.heading(right, down);
        double upright = Scalars.smoothstep(Math.cos(axis / Polar.DEGREES), 0.75, 1);
        // A bulky subject is mostly a standing tree, while a twig may lie any way.
        double bulk = Math.min(1, 4 * mass / (shape.size * shape.size));
        double stoutness = Math.log(width / thickest);
        double directness = directToTwigs / twigs;
        double topHeaviness = travelled / mass / farthest;
        double crowding = Math.log(stem * shape.size / mass);
        double flare = widening(foot, fronts[first]);
        double taper = widening(foot, fronts[first + 2]);
        return 0.5 * stoutness
                + 6.1 * topHeaviness
                + 1.6 * upright
                + 1.8 * upright * bulk
                + 4.6 * cutByEdge(shape, foot)
                + 5.6 * symmetry(shape, foot, axis)
                - 1.1 * crowding
                - 2.2 * flare
                - 1.5 * taper * bulk
                - 0.4 * stoutness * bulk
                + 27.2 * directness
                - 0.6 * Math.log(1.01 - directness);
    }

    private static double widening(Foot foot, double front) {
        return Math.log(Scalars.clamp((front + 0.5) / (foot.width() + 0.5), 0.5, 3));
    }

    /** The share of the subject that meets itself when it is mirrored in a line from the foot. */
    private static double symmetry(Subject shape, Foot foot, double axis) {
        int width = shape.silhouette.width;
        double x = shape.column(foot.cell()) + 0.5;
        double y = shape.row(foot.cell()) + 0.5;
        Affine mirror = Affine.turning(x, y, 1, axis, true)
                .after(Affine.turning(x, y, 1, axis, false).inverse());
        double shared = 0;
        double mass = 1e-9;
        for (int at = 0; at < shape.body.length; at++) {
            if (shape.body[at]) {
                double column = mirror.xOf(shape.column(at) + 0.5, shape.row(at) + 0.5);
                double row = mirror.yOf(shape.column(at) + 0.5, shape.row(at) + 0.5);
                boolean within = column > 0 && column < width && row > 0 && row < shape.silhouette.height;
                shared += within && shape.body[((int) row) * width + (int) column] ? 1 : 0;
                mass++;
            }
        }
        return shared / mass;
    }

    /** How much of the stem's width, from 0 to 1, runs out of the picture at the nearest edge. */
    private static double cutByEdge(Subject shape, Foot foot) {
        Texture picture = shape.block.texture;
        double x = foot.base().x() * picture.width();
        double y = foot.base().y() * picture.height();
        double toSide = Math.min(x, picture.width() - x);
        double toEnd = Math.min(y, picture.height() - y);
        double reach = (foot.width() + 3) * shape.silhouette.cell;
        double opaque = 0;
        for (int i = -16; i <= 16 && Math.min(toSide, toEnd) < reach; i++) {
            double along = i * reach / 16;
            int colour = toSide < toEnd
                    ? picture.sample(x == toSide ? 1 : picture.width() - 1, y + along, 1)
                    : picture.sample(x + along, y == toEnd ? 1 : picture.height() - 1, 1);
            opaque += (colour >>> 24) / 255.0 * reach / 16;
        }
        return Scalars.smoothstep(opaque / (foot.width() * shape.silhouette.cell), 0.3, 0.8);
    }
}
