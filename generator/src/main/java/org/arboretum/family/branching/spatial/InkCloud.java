package org.arboretum.family.branching.spatial;

import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;

/**
 * What a subtree looks like from too far away to see its limbs. It is given in the frame of a trunk of unit width.
 *
 * @param area of its limbs, each seen from the side; where they are likely to hide each other, they count once
 * @param variance the mean squared distance of that area from the centre
 * @param forwardness the mean squared share of a limb's direction that lies along z
 * @param upness the same along y
 */
record InkCloud(double area, Vector3 centre, double variance, double forwardness, double upness) {
    /** How many trunk widths a joint adds to a limb's length. */
    static final double JOINT = 0.22;

    /** Limbs hide each other this many times as much as Gaussian clouds would. */
    private static final double CROWDING = 0.6;

    static InkCloud limb(double elongation) {
        double length = elongation + JOINT;
        return new InkCloud(length, new Vector3(0, elongation / 2, 0), (1.5 + length * length) / 12, 0, 1);
    }

    /** The radius of an even disc with the spread that it shows from most sides. */
    double radius() {
        return Math.sqrt(1.6 * variance);
    }

    InkCloud placed(Similarity3 frame) {
        double squared = frame.scale() * frame.scale();
        double acrossness = 1 - forwardness - upness;
        Vector3 x = frame.xAxis();
        Vector3 y = frame.yAxis();
        Vector3 z = frame.zAxis();
        return new InkCloud(
                area * squared,
                frame.point(centre),
                variance * squared,
                (acrossness * x.z() * x.z() + upness * y.z() * y.z() + forwardness * z.z() * z.z()) / squared,
                (acrossness * x.y() * x.y() + upness * y.y() * y.y() + forwardness * z.y() * z.y()) / squared);
    }

    /** Both clouds together. */
    InkCloud with(InkCloud other) {
        Vector3 apart = other.centre.minus(centre);
        double spread = variance + other.variance;
        double hidden = CROWDING * area * other.area * Math.exp(-apart.dot(apart) / spread) / (0.8 * Math.PI * spread);
        double both = area + other.area;
        return mixed(other, other.area / both, both - Math.min(hidden, Math.min(area, other.area)));
    }

    /** One cloud or the other, with even odds. */
    InkCloud or(InkCloud other) {
        return mixed(other, 0.5, (area + other.area) / 2);
    }

    private InkCloud mixed(InkCloud other, double share, double newArea) {
        Vector3 apart = other.centre.minus(centre);
        double merged = variance + (other.variance - variance) * share + share * (1 - share) * apart.dot(apart);
        return new InkCloud(
                newArea,
                centre.plus(apart.times(share)),
                // No shape is more compact than a disc.
                Math.max(merged, newArea / (1.6 * Math.PI)),
                forwardness + (other.forwardness - forwardness) * share,
                upness + (other.upness - upness) * share);
    }
}
