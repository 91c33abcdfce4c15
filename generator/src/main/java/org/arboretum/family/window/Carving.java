package org.arboretum.family.window;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.outline.Point;
import org.arboretum.shape.Curve;
import org.arboretum.tree.GrowthCache;

/**
 * The design of a stone screen. The tree's branches are bent to flow into one another. Scrolls then sprout from them
 * and from each other wherever they fit, the largest first, and leaves take the room that is left. Nothing is random,
 * and the two halves are worked as mirror images, so a symmetric window gets a symmetric screen.
 */
final class Carving {
    /** The lengths from here on are in leaves. */
    private static final double BUD_SPACING = 0.16;

    private static final double TENDRIL = 0.13;
    private static final double GAP = 0.06;
    private static final double LARGEST_SCROLL = 2.0;
    private static final double SMALLEST_SCROLL = 0.62;
    private static final double SMALLEST_LEAF = 0.3;
    /** The angles, in radians, at which a leaf tries to leave its stem. */
    private static final double[] LEAF_ANGLES = {0.75, 1.1, 1.5};

    /** A corner is sharp if its edges, 1 out from it, are nearer than this: under about 80 degrees. */
    private static final double SHARP = 1.29;

    private static final int MOST_BUDS_ON_A_CURVE = 100;

    /** The finest carving takes about the memory of so many pixels. */
    private static final int PIXELS = 2_000_000;

    final List<Stem> stems = new ArrayList<>();
    final List<Leaf> leaves = new ArrayList<>();
    final List<Flower> flowers = new ArrayList<>();

    private final Skeleton skeleton;
    private final double leaf;
    private final FreeSpace space;
    private final List<Bud> buds = new ArrayList<>();
    private final List<Bud> tips = new ArrayList<>();

    record Stem(Curve curve, double startWidth, double endWidth) {}

    /** Its side is 1 if it grows from the left of its stem, and −1 if from the right. */
    record Leaf(Point stalk, Point tip, int side) {}

    /** One petal points along the heading. */
    record Flower(Point centre, Point heading, double radius) {}

    /** A place on a stem where something may sprout. It tries its {@code hand} first: 1 is left and −1 is right. */
    private record Bud(Point at, Point heading, double width, int hand) {}

    /** What is carved, without the buds and the map of free space that it took to design. */
    record Parts(List<Stem> stems, List<Leaf> leaves, List<Flower> flowers) {}

    private record Key(Skeleton.Plan plan, double trunk, double exponent, double leaf)
            implements GrowthCache.Key<Parts> {}

    /** @param leaf the length of a leaf, as a share of the window's size */
    static Parts of(Skeleton skeleton, double leaf, GrowthCache cache) {
        Key key = new Key(skeleton.plan, skeleton.trunk, skeleton.exponent, leaf);
        return cache.get(key, PIXELS, () -> {
            Carving carving = new Carving(skeleton, skeleton.size * leaf);
            return new Parts(carving.stems, carving.leaves, carving.flowers);
        });
    }

    Carving(Skeleton skeleton, double leaf) {
        this.skeleton = skeleton;
        this.leaf = leaf;
        space = new FreeSpace(skeleton.window, leaf / 4);
        trunk(skeleton.branches.get(0));
        for (int i = 1; i <= skeleton.window.size(); i++) {
            frond(skeleton.window.corner(i - 1), skeleton.window.corner(i), skeleton.window.corner(i + 1));
        }
        for (double radius = LARGEST_SCROLL; radius >= SMALLEST_SCROLL; radius *= 0.88) {
            scrolls(tips, radius * leaf);
            scrolls(buds, radius * leaf);
        }
        for (Bud tip : tips) {
            leaf(tip, tip.hand, new Point(leaf, 0), leaf);
            leaf(tip, tip.hand, new Point(0.6 * leaf, 0), 0.6 * leaf);
        }
        for (double length = 1; length >= SMALLEST_LEAF; length *= 0.8) {
            for (double angle : LEAF_ANGLES) {
                Point lean = new Point(length * leaf, 0).turned(angle);
                for (Bud bud : buds) {
                    leaf(bud, bud.hand, lean, length * leaf);
                    leaf(bud, -bud.hand, lean, length * leaf);
                }
            }
        }
    }

    /** The trunk flares at its foot, and runs on up its chord as a spire that parts the two halves. */
    private void trunk(Branch trunk) {
        double width = skeleton.diameter(trunk);
        Point heading = trunk.start().heading(trunk.end());
        Point foot = trunk.start().towards(trunk.end(), 0.2);
        stem(Layer.line(trunk.start(), foot), 1.5 * width, 1.1 * width, 1);
        stem(Layer.line(foot, trunk.end()), 1.1 * width, 0.9 * width, 1);
        for (double share = 0.95; share > 0.3; share -= 0.03) {
            Point crown = trunk.end().towards(trunk.chordEnd(), share);
            if (space.holds(crown, crown, 1.2 * leaf)) {
                stem(Layer.line(trunk.end(), crown), Math.max(0.4 * width, TENDRIL * leaf), TENDRIL * leaf, 1);
                flower(crown, heading, 1.1 * leaf);
                break;
            }
        }
        if (trunk.forks()) {
            limb(trunk.left(), heading, 1);
            limb(trunk.right(), heading, -1);
        }
    }

    /** A branch leaves in nearly its parent's direction, and bends a little past its own. */
    private void limb(Branch branch, Point parentHeading, int hand) {
        Point from = branch.start();
        Point to = branch.end();
        Point straight = from.heading(to);
        double turn = Math.atan2(
                parentHeading.cross(straight), parentHeading.x() * straight.x() + parentHeading.y() * straight.y());
        double width = Math.max(skeleton.diameter(branch), TENDRIL * leaf);
        Point heading = straight;
        Curve curve = Layer.line(from, to);
        for (double bend = turn; Math.abs(bend) > 0.05; bend *= 0.6) {
            Point arrival = straight.turned(0.3 * bend);
            double handle = 0.38 * from.distance(to);
            Curve bent = curve(from, from.plus(straight.turned(-0.7 * bend), handle), to.plus(arrival, -handle), to);
            if (space.holds(bent, width / 2)) {
                curve = bent;
                heading = arrival;
                break;
            }
        }
        stem(curve, width, Math.max(branch.forks() ? 0.75 * width : 0, TENDRIL * leaf), hand);
        if (branch.forks()) {
            limb(hand > 0 ? branch.left() : branch.right(), heading, hand);
            limb(hand > 0 ? branch.right() : branch.left(), heading, hand);
        } else {
            tips.add(buds.get(buds.size() - 1));
        }
    }

    /** No scroll fits into a sharp corner, so a shoot runs there from the nearest stem, and takes leaves with it. */
    private void frond(Point before, Point corner, Point after) {
        Point one = corner.heading(before);
        Point other = corner.heading(after);
        double opening = one.distance(other);
        if (opening > SHARP || before.sweep(corner, after) <= 0) {
            return;
        }
        Point end = corner.plus(one.towards(other, 0.5), 0.8 * leaf / opening);
        Bud nearest = buds.get(0);
        for (Bud bud : buds) {
            nearest = bud.at.distance(end) < nearest.at.distance(end) ? bud : nearest;
        }
        double length = nearest.at.distance(end);
        Point first = nearest.at.plus(nearest.heading, Math.min(0.3 * length, leaf));
        Curve shoot = curve(nearest.at, first, end.plus(corner.heading(end), 0.4 * length), end);
        if (length > leaf && nearest.at.distance(corner) > length && space.holds(shoot, TENDRIL * leaf)) {
            stem(shoot, TENDRIL * leaf, 0.7 * TENDRIL * leaf, nearest.hand);
            tips.add(buds.get(buds.size() - 1));
        }
    }

    /** A new scroll's own buds join the list, and get their turn too. */
    private void scrolls(List<Bud> places, double radius) {
        for (int i = 0; i < places.size(); i++) {
            scroll(places.get(i), places.get(i).hand, radius);
            scroll(places.get(i), -places.get(i).hand, radius);
        }
    }

    /** A spiral that leaves the stem along it, winds in, and ends in a flower. */
    private void scroll(Bud bud, int side, double radius) {
        double reach = radius + bud.width / 2 + 2 * GAP * leaf;
        // Nearly every try fails, so it makes no points until it has found room.
        double x = bud.at.x() - bud.heading.y() * (side * reach) + bud.heading.x() * (0.15 * radius);
        double y = bud.at.y() + bud.heading.x() * (side * reach) + bud.heading.y() * (0.15 * radius);
        if (!space.isFree(x, y, radius)) {
            return;
        }
        Point centre = new Point(x, y);
        if (!space.holds(centre, centre, radius)) {
            return;
        }
        double bloom = Math.min(0.52 * radius, 0.2 * leaf + 0.27 * radius);
        double rim = radius - TENDRIL * leaf / 2;
        int eighths = 8 + (int) (4 * (radius - bloom) / leaf);
        double width = TENDRIL * (0.6 * leaf + 0.55 * radius);
        Point spoke = centre.heading(bud.at);
        List<Point> path = new ArrayList<>();
        for (int i = -1; i <= eighths + 1; i++) {
            double t = (double) i / eighths;
            double out = rim + (0.6 * bloom - rim) * t * Math.abs(t) + (centre.distance(bud.at) - rim) / (1 + i * i);
            path.add(
                    i < 0 ? bud.at.plus(bud.heading, -radius) : centre.plus(spoke.turned(side * i * Math.PI / 4), out));
        }
        List<Curve> pieces = new ArrayList<>();
        for (int i = 1; i <= eighths; i++) {
            Point from = path.get(i);
            Point to = path.get(i + 1);
            Point first = from.plus(to.minus(path.get(i - 1)), 0.186);
            Point second = to.plus(path.get(i + 2).minus(from), -0.186);
            pieces.add(curve(from, first, second, to));
            // The first pieces lie outside the disc that was found free.
            if (i <= 3 && !space.holds(pieces.get(i - 1), width / 8)) {
                return;
            }
        }
        double taper = 0.4 * width / eighths;
        for (int i = 0; i < eighths; i++) {
            stem(pieces.get(i), width - i * taper, width - (i + 1) * taper, -side);
        }
        flower(centre, spoke, bloom);
    }

    /** The lean is the step from stalk to tip, along the stem and away from it. */
    private void leaf(Bud bud, int side, Point lean, double length) {
        Point ahead = bud.heading;
        double stalkX = bud.at.x() - ahead.y() * (side * 0.4 * bud.width);
        double stalkY = bud.at.y() + ahead.x() * (side * 0.4 * bud.width);
        double tipX = stalkX + ahead.x() * lean.x() - ahead.y() * (side * lean.y());
        double tipY = stalkY + ahead.y() * lean.x() + ahead.x() * (side * lean.y());
        double bellyX = stalkX + (tipX - stalkX) * 0.52;
        double bellyY = stalkY + (tipY - stalkY) * 0.52;
        if (!space.isFree(bellyX, bellyY, 0.2 * length + GAP * leaf)) {
            return;
        }
        Point stalk = new Point(stalkX, stalkY);
        Point tip = new Point(tipX, tipY);
        Point shoulder = stalk.towards(tip, 0.82);
        if (space.isFree(shoulder.x(), shoulder.y(), 0.11 * length + GAP * leaf)
                && space.holds(
                        stalk.towards(tip, CarvedLeaf.INSET),
                        tip.towards(stalk, CarvedLeaf.INSET),
                        CarvedLeaf.GIRTH * length)) {
            space.take(new Point(bellyX, bellyY), 0.22 * length);
            space.take(shoulder, 0.11 * length);
            leaves.add(new Leaf(stalk, tip, side));
        }
    }

    private void flower(Point centre, Point heading, double radius) {
        space.take(centre, 0.95 * radius);
        flowers.add(new Flower(centre, heading, radius));
    }

    private void stem(Curve curve, double startWidth, double endWidth, int hand) {
        stems.add(new Stem(curve, startWidth, endWidth));
        int count = (int) Math.min(MOST_BUDS_ON_A_CURVE, 1.37 + curve.chord() / (BUD_SPACING * leaf));
        for (int i = 1; i <= count; i++) {
            double t = (double) i / count;
            double width = startWidth + (endWidth - startWidth) * t;
            Point at = Layer.at(curve, t);
            space.take(at, width / 2);
            buds.add(new Bud(at, new Point(0, 0).heading(new Point(curve.dx(t), curve.dy(t))), width, hand));
        }
    }

    private static Curve curve(Point from, Point first, Point second, Point to) {
        return new Curve(from.x(), from.y(), first.x(), first.y(), second.x(), second.y(), to.x(), to.y());
    }
}
