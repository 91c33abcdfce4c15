package org.arboretum.family.branching.spatial;

import org.arboretum.detail.CrownCutOff;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.detail.Visibility;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Walk;
import org.arboretum.family.branching.Rule;
import org.arboretum.geometry.Similarity3;
import org.arboretum.tree.PathHash;

/**
 * Streams a tree in space from front to back. Subtrees grow through each other, so no order of children is right. The walk
 * always takes the waiting part that could be nearest, and either draws it or breaks it into smaller parts.
 */
final class SpatialWalk implements Walk {
    /** A subtree's numbers are its frame and then the tint of its foliage. */
    private static final int TINT = Frames.SIZE;

    /** A subtree's wholes, after its kind. */
    private static final int LEVEL = 1;

    private static final int SMALLER = 2;
    private static final int HASH = 3;

    /** In pixels: a narrower limb is a flat bar. */
    private static final double THINNEST_ROUND = 2;

    /** In pixels: the parts of a subtree with a smaller radius are not sorted among themselves. */
    private static final double SMALLEST_SORTED = 5;

    /** Under small leaves, twigs show so little that they become ink at this many times the usual size. */
    private static final double UNDER_LEAVES = 2;

    /** In pixels: among leaves, a narrower twig is left out. */
    private static final double THINNEST_AMONG_LEAVES = 0.1;

    /** In pixels: wood of a smaller radius only adds its area and its colour to its leaf. */
    private static final double SMALLEST_AMONG_LEAVES = 1;

    /** A step that is drawn out of order counts this much more, so that the picture starts again coarser, and says so. */
    private static final int DISORDERLY_STEPS = 200;

    private final DepthQueue queue = new DepthQueue();
    private final Skeleton skeleton;
    private final Rule rule;
    private final Subtrees subtrees;
    private final Canopy canopy;
    private final BaseColours baseColours;
    private final RenderTarget target;
    private final Visibility visibility;
    private final LevelOfDetail detail;
    private final CrownCutOff cutOff;
    private final LimbPainter limbs;
    private final TwigPainter twigs;
    private final LeafPainter leaves;
    private final double pixelsPerUnit;
    private final double inkShrinking;
    private final double longestLeaf;
    private final double leafArea;
    private final double harmlessDisorder;

    /** The most leaves for which one larger leaf may stand. */
    private final double mostMerged;

    SpatialWalk(Crown crown, BaseColours baseColours, Shader shader, Similarity3 camera, RenderTarget target) {
        this.baseColours = baseColours;
        this.target = target;
        skeleton = crown.skeleton;
        rule = skeleton.rule;
        subtrees = crown.subtrees;
        canopy = crown.canopy;
        visibility = target.visibility();
        detail = target.detail();
        cutOff = new CrownCutOff(detail, visibility, subtrees.inkRadii[rule.depth], rule.depth, rule.excess);
        limbs = new LimbPainter(queue, crown, baseColours, shader, target);
        twigs = new TwigPainter(queue, rule.elongation, baseColours, shader, target);
        leaves = new LeafPainter(queue, canopy, baseColours, shader, target);
        pixelsPerUnit = detail.apparentSize(1);
        boolean smallLeaves = canopy.hasLeaves() && canopy.leafLength * pixelsPerUnit < LeafPainter.SHORTEST_FOLDED;
        inkShrinking = 1 / ((smallLeaves ? UNDER_LEAVES : 1) * (detail.isDraft() ? 1.5 : 1));
        double merged = canopy.hasLeaves() ? detail.longestMergedLeaf() / canopy.leafLength : 1;
        mostMerged = Math.max(1, merged * merged);
        longestLeaf = canopy.leafLength * Math.sqrt(mostMerged);
        leafArea = canopy.shape.area * canopy.leafLength * canopy.leafLength;
        harmlessDisorder = longestLeaf + 4 * SMALLEST_SORTED / pixelsPerUnit;
        int slot = queue.newSlot();
        System.arraycopy(Frames.of(camera), 0, queue.numbers, slot * DepthQueue.NUMBERS, Frames.SIZE);
        enqueue(slot, canopy.hasLeaves() ? Part.LEAFY_SUBTREE : Part.SUBTREE, 0, 0, rule.rootHash, true);
    }

    @Override
    public boolean advance(int steps) {
        for (int left = steps; left > 0 && !queue.isEmpty(); left--) {
            int slot = queue.take();
            int kind = queue.wholes[slot * DepthQueue.WHOLES];
            left -= queue.takeDisorder() > harmlessDisorder ? DISORDERLY_STEPS : 0;
            if (kind == Part.PATCH) {
                left -= limbs.open(slot);
                continue;
            }
            switch (kind) {
                case Part.FACET -> limbs.paintFacet(slot);
                case Part.TWIG -> twigs.paint(slot);
                case Part.LEAF -> leaves.paint(slot);
                default -> visit(slot, kind);
            }
            queue.release(slot);
        }
        return queue.isEmpty();
    }

    private void visit(int slot, int kind) {
        int at = slot * DepthQueue.NUMBERS;
        int level = queue.wholes[slot * DepthQueue.WHOLES + LEVEL];
        int smaller = queue.wholes[slot * DepthQueue.WHOLES + SMALLER];
        int hash = queue.wholes[slot * DepthQueue.WHOLES + HASH];
        int remaining = rule.depth - level;
        double radius = queue.numbers[at + Frames.WIDTH] * subtrees.inkRadii[remaining];
        boolean leafy = kind == Part.LEAFY_SUBTREE;
        boolean asks = level > 0 && (kind != Part.SPRIG || !cutOff.isNearlyInk(radius));
        if (asks && !shows(at, remaining, leafy ? longestLeaf : 0)) {
            return;
        }
        if (leafy && canopy.leavesOn(level, smaller) <= mostMerged) {
            shed(at, level, smaller, hash, radius);
        } else if (leafy || remaining == 0 || !ink(at, kind, level, smaller, hash)) {
            open(at, kind, level, smaller, hash);
        }
    }

    /** Parts a subtree from its leaves, which are few enough to be drawn as one. Small wood joins them. */
    private void shed(int at, int level, int smaller, int hash, double radius) {
        double count = canopy.leavesOn(level, smaller);
        int remaining = rule.depth - level;
        double width = queue.numbers[at + Frames.WIDTH];
        double rise = count == 1 ? rule.elongation : subtrees.inkCentres[6 * remaining + 1];
        boolean tiny = mostMerged > 1 ? radius < longestLeaf : radius * pixelsPerUnit < SMALLEST_AMONG_LEAVES;
        if (tiny && width < longestLeaf / 4) {
            double wood = width * width * subtrees.inkAreas[remaining] / leafArea;
            double brownness = (1 - baseColours.meanGreenness(level, smaller)) * wood / (count + wood);
            // Where many shoots have only a leaf or two, a few of them stand for all, as in Cook's stochastic pruning.
            double drawn = Math.max(count + wood, mostMerged / 2);
            if (PathHash.uniform(hash, 2) * drawn < count + wood) {
                leaves.add(at, hash, rise, drawn, queue.numbers[at + TINT], brownness);
            }
            return;
        }
        leaves.add(at, hash, rise, count, queue.numbers[at + TINT], 0);
        int wood = queue.newSlot();
        Frames.copy(queue.numbers, at, wood * DepthQueue.NUMBERS);
        queue.numbers[wood * DepthQueue.NUMBERS + TINT] = queue.numbers[at + TINT];
        enqueue(wood, Part.SUBTREE, level, smaller, hash, false);
    }

    private boolean shows(int at, int remaining, double margin) {
        double[] spheres = subtrees.spheres;
        int sphere = 4 * remaining;
        double x = Frames.point(queue.numbers, at, 0, spheres[sphere], spheres[sphere + 1], spheres[sphere + 2]);
        double y = Frames.point(queue.numbers, at, 1, spheres[sphere], spheres[sphere + 1], spheres[sphere + 2]);
        double radius = queue.numbers[at + Frames.WIDTH] * spheres[sphere + 3] + margin;
        return visibility.shows(x - radius, y - radius, x + radius, y + radius);
    }

    /** Lays a subtree down as ink if it is small enough, and says whether it was. */
    private boolean ink(int at, int kind, int level, int smaller, int hash) {
        double[] numbers = queue.numbers;
        int remaining = rule.depth - level;
        double width = numbers[at + Frames.WIDTH];
        double radius = width * subtrees.inkRadii[remaining];
        double area = width * width * subtrees.inkAreas[remaining] * subtrees.foreshortening(remaining, numbers, at);
        double[] centres = subtrees.inkCentres;
        int centre = 6 * remaining + (rule.flipsAt(hash) ? 3 : 0);
        double x = Frames.point(numbers, at, 0, centres[centre], centres[centre + 1], centres[centre + 2]);
        double y = Frames.point(numbers, at, 1, centres[centre], centres[centre + 1], centres[centre + 2]);
        if (!cutOff.inks(radius * inkShrinking, area * inkShrinking * inkShrinking)
                && !cutOff.inksOccluded(x, y, radius, area)) {
            return false;
        }
        if (kind != Part.SPRIG) {
            double z = Frames.point(numbers, at, 2, centres[centre], centres[centre + 1], centres[centre + 2]);
            twigs.moveTo(x, y, z, numbers[at + TINT]);
        }
        int colour = twigs.colour(baseColours.meanGreenness(level, smaller));
        if (cutOff.isDot(radius)) {
            target.shapes().dot(x, y, area, colour);
        } else {
            target.shapes().ink(x, y, radius, area, colour);
        }
        return true;
    }

    private void open(int at, int kind, int level, int smaller, int hash) {
        double[] numbers = queue.numbers;
        double pixels = numbers[at + Frames.WIDTH] * pixelsPerUnit;
        boolean small = kind == Part.SPRIG || pixels * subtrees.sphereRadius(rule.depth - level) < SMALLEST_SORTED;
        int childKind = small && kind == Part.SUBTREE && pixels < THINNEST_ROUND ? Part.SPRIG : kind;
        if (childKind != kind) {
            double rise = subtrees.spheres[4 * (rule.depth - level) + 1];
            twigs.moveTo(
                    Frames.point(numbers, at, 0, 0, rise, 0),
                    Frames.point(numbers, at, 1, 0, rise, 0),
                    Frames.point(numbers, at, 2, 0, rise, 0),
                    numbers[at + TINT]);
        }
        if (childKind == Part.SPRIG) {
            twigs.paintLimb(at);
        } else if (pixels >= THINNEST_ROUND) {
            limbs.add(at, level, hash);
        } else if (kind == Part.SUBTREE || pixels > THINNEST_AMONG_LEAVES) {
            twigs.add(at, hash, numbers[at + TINT]);
        }
        for (int index = 0; level < rule.depth && index < 2; index++) {
            int slot = queue.newSlot();
            int into = slot * DepthQueue.NUMBERS;
            int childHash = PathHash.child(hash, index);
            Frames.compose(numbers, at, skeleton.child(skeleton.firstWay(hash) + index), into);
            numbers[into + TINT] = numbers[at + TINT] + BaseColours.tintOf(childHash, numbers[into + Frames.WIDTH]);
            enqueue(slot, childKind, level + 1, smaller + index, childHash, small);
        }
    }

    private void enqueue(int slot, int kind, int level, int smaller, int hash, boolean unsorted) {
        int whole = slot * DepthQueue.WHOLES;
        queue.wholes[whole] = kind;
        queue.wholes[whole + LEVEL] = level;
        queue.wholes[whole + SMALLER] = smaller;
        queue.wholes[whole + HASH] = hash;
        if (unsorted) {
            queue.addUrgent(slot);
            return;
        }
        double[] spheres = subtrees.spheres;
        int sphere = 4 * (rule.depth - level);
        int at = slot * DepthQueue.NUMBERS;
        double z = Frames.point(queue.numbers, at, 2, spheres[sphere], spheres[sphere + 1], spheres[sphere + 2]);
        double radius = queue.numbers[at + Frames.WIDTH] * spheres[sphere + 3];
        // A subtree that will not be sorted further is drawn all at once, and so belongs at its middle.
        double reach = kind == Part.LEAFY_SUBTREE
                ? radius + canopy.leafLength / 2
                : radius * pixelsPerUnit < SMALLEST_SORTED ? 0 : radius;
        queue.add(slot, z + reach + DepthQueue.tieBreak(hash, detail));
    }
}
