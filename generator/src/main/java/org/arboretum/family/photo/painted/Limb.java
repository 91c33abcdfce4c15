package org.arboretum.family.photo.painted;

import org.arboretum.family.photo.block.Polar;
import org.arboretum.geometry.Scalars;

/**
 * One curved, tapering piece of a painted branch. Its middle line is a height over a straight chord, so a point's
 * place along it and across it needs no search.
 */
final class Limb {
    /** A limb that bears a joint is sawn off this many radii past it, which leaves room for the seam. */
    private static final double OVERHANG = 1.3;

    /** How far along a trunk its roots widen it, in radii. */
    static final double ROOTS = 4.5;

    final double length;

    private final double x;
    private final double y;
    private final double heading;
    private final double sin;
    private final double cos;
    private final double startSlope;
    private final double endSlope;
    private final double crook;
    private final double startRadius;
    private final double endRadius;

    /** The cosine of an angle to the chord that the middle line never passes. */
    private final double leastShrink;

    /** Whether it ends in a cut, and not in a fork. */
    private final boolean sawn;

    /** How much roots widen its start, in radii. */
    private final double flare;

    /** The limb that starts at (x, y), on a branch whose trunk has this radius. */
    Limb(LimbPlan plan, double x, double y, double trunkRadius) {
        this.x = x;
        this.y = y;
        sawn = plan.hasJoint();
        flare = plan.isTrunk() ? 2.4 : 0;
        heading = plan.heading();
        length = plan.length();
        crook = plan.crook();
        startRadius = trunkRadius * plan.widthPercent() / 100 * (plan.isTrunk() ? 1.05 : 1);
        endRadius = trunkRadius * plan.endScale();
        sin = Math.sin(heading / Polar.DEGREES);
        cos = Math.cos(heading / Polar.DEGREES);
        startSlope = Math.tan(plan.startAngle() / Polar.DEGREES);
        endSlope = Math.tan(plan.endAngle() / Polar.DEGREES);
        double steepest = Math.abs(startSlope) + Math.abs(endSlope) + crook * (4 / length + 1 / 34.0);
        leastShrink = 1 / Polar.length(1, steepest);
    }

    /** Where a point lies on a limb. The unit vector (rightX, rightY) points across it. */
    static final class Location {
        double along;
        double across;
        double radius;
        double rightX;
        double rightY;

        /** How far outside the limb it is; negative within. */
        double outside;
    }

    double xAt(double share) {
        return x + share * length * sin + offset(share) * cos;
    }

    double yAt(double share) {
        return y - share * length * cos + offset(share) * sin;
    }

    double headingAt(double share) {
        return heading + Math.atan(slope(share)) * Polar.DEGREES;
    }

    /** Fills in the location, unless the point is further than {@code within} from the limb. */
    boolean locate(double column, double row, double within, Location location) {
        double along = (column - x) * sin - (row - y) * cos;
        double aside = (column - x) * cos + (row - y) * sin;
        if (along < -startRadius - within
                || along > length + 2 * endRadius + within
                || Math.abs(aside) > length / 4 + 2 * startRadius + within) {
            return false;
        }
        double share = along / length;
        if (isFar(along, Math.abs(aside - bow(share)), within)) {
            return false;
        }
        double slope = slope(share);
        double shrink = 1 / Polar.length(1, slope);
        location.across = (aside - offset(share)) * shrink;
        location.along = along + location.across * slope * shrink;
        double rest = 1 - Scalars.saturate(location.along / length);
        location.radius = endRadius + (startRadius - endRadius) * rest * (0.5 + rest / 2);
        double root = Math.max(0, 1 - location.along / (ROOTS * startRadius));
        location.radius += flare * startRadius * root * root * root;
        double past = location.along - length;
        double round =
                Polar.length(location.across, sawn || past < 0 ? Math.min(0, location.along) : past) - location.radius;
        location.outside = sawn ? Math.max(round, past - OVERHANG * endRadius * shrink) : round;
        location.rightX = (cos - slope * sin) * shrink;
        location.rightY = (sin + slope * cos) * shrink;
        return location.outside < within;
    }

    /** A cautious test that needs no trigonometry, from how far a point is beside the limb's line without its crook. */
    private boolean isFar(double along, double beside, double within) {
        double root = Math.max(0, 1 - (along - (beside + crook) / 2) / (ROOTS * startRadius));
        double widest = Math.max(startRadius, endRadius) + flare * startRadius * root * root * root;
        return (beside - crook) * leastShrink > widest + within;
    }

    private double offset(double share) {
        double done = Scalars.saturate(share);
        double hump = done * (1 - done);
        return bow(share) + 16 * crook * hump * hump * Math.sin(done * length / 34 + heading);
    }

    private double bow(double share) {
        double done = Scalars.saturate(share);
        double beyond = (share - done) * (share < 0 ? startSlope : endSlope);
        return length * (done * (1 - done) * (startSlope * (1 - done) - endSlope * done) + beyond);
    }

    private double slope(double share) {
        return (offset(share + 0.005) - offset(share - 0.005)) / (0.01 * length);
    }
}
