package org.arboretum.family.branching.spatial;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;
import org.arboretum.mesh.MeshJob;
import org.arboretum.mesh.MeshOptions;
import org.arboretum.mesh.RoundCone;
import org.arboretum.mesh.Solid;
import org.arboretum.mesh.UnionSurface;
import org.arboretum.message.MeshMessages;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;

/**
 * A tree for a printer: the limbs that are thick enough, as chains of round cones along the {@linkplain Loft lofts} that
 * the picture draws, on a round foot. Lengths are in trunk widths with y up, unless they are said to be millimetres.
 */
final class PrintPlan implements MeshPlan {
    /** More than a cube's diagonal, so that no limb can fall through the grid, and enough to make it round. */
    private static final double CUBES_ACROSS_THINNEST = 2.5;

    private static final double CUBES_ACROSS_FOOT = 1.5;

    /** A tree of thick limbs gets a finer grid than they need, if the budget allows, so that it is smooth. */
    private static final double USUAL_CUBES_ACROSS_TREE = 200;

    /** No limb of that thickness needs fewer triangles, so no more limbs than the budget over this can fit. */
    private static final int LEAST_TRIANGLES_A_LIMB = 60;

    /** The foot is wide enough for the print to come back from a tilt whose tangent is this: 17°. */
    private static final double TILT = 0.3;

    /** A print of fewer limbs than this hardly looks like its tree. */
    private static final int FEW_LIMBS = 125;

    /** Unless the user says how much, a slender tree is thickened until it keeps this many limbs. */
    private static final int AMPLE_LIMBS = 1500;

    private static final double MOST_THICKENING_UNASKED = 8;

    /** About the usual thinnest twig over the usual height. */
    private static final double USUAL_SHARE = 0.0055;

    /** The thinnest twigs that a refusal may offer, in millimetres. */
    private static final double[] ROUND_THICKNESSES = {0.4, 0.6, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 7, 10, 15, 20};

    /** A length of a limb, between two balls. */
    private record Segment(Vector3 from, double fromRadius, Vector3 to, double toRadius) {}

    private final Crown crown;
    private final MeshOptions options;
    private final double thicken;
    private final Pruning pruning;
    private final List<Segment> segments = new ArrayList<>();
    private final Message obstacle;

    /** In millimetres. */
    private final double footThickness;

    /** The height at which the trunk meets the foot. It is below 0 where limbs hang lower than the trunk's base. */
    private double ground;

    private double millimetres;

    /** That of the thinnest twig that can be printed. */
    private double leastRadius;

    private double cube;
    private double reach;
    private Vector3 footCentre = Vector3.ZERO;
    private double footRadius;

    PrintPlan(Crown crown, MeshOptions options) {
        this.crown = crown;
        this.options = options;
        footThickness = Math.max(1.2, options.height() / 40);
        double leastShare = options.thinnest() / (options.height() - footThickness);
        thicken = Double.isNaN(options.thicken()) ? thickeningFor(crown.skeleton, leastShare) : options.thicken();
        pruning = new Pruning(crown.skeleton, leastShare / thicken, options.triangles() / LEAST_TRIANGLES_A_LIMB);
        if (options.thinnest() > options.height() / 5) {
            obstacle = MeshMessages.tooCoarse(options.height(), options.thinnest());
        } else if (pruning.limbs.isEmpty()) {
            obstacle = MeshMessages.trunkTooThin(options.height(), options.thinnest());
        } else if (pruning.overflowed || !layOut()) {
            obstacle = MeshMessages.printOverBudget(
                    options.height(), options.thinnest(), MeshPlan.count(options.triangles()));
        } else {
            obstacle = Message.EMPTY;
        }
    }

    @Override
    public Message obstacle() {
        return obstacle;
    }

    /** A coarser print keeps the tree's outline, which a smaller depth does not. */
    @Override
    public Message remedy() {
        for (double thinnest : ROUND_THICKNESSES) {
            MeshOptions coarser = new MeshOptions(
                    options.format(), options.triangles(), options.height(), thinnest, options.thicken());
            if (thinnest > options.thinnest() && new PrintPlan(crown, coarser).obstacle.isEmpty()) {
                return MeshMessages.thinnestFits(thinnest);
            }
        }
        return Message.EMPTY;
    }

    @Override
    public MeshJob start(Tree tree) {
        List<Solid> solids = new ArrayList<>();
        for (Segment segment : segments) {
            solids.add(new RoundCone(
                    onGrid(segment.from),
                    Math.max(segment.fromRadius, leastRadius) / cube,
                    onGrid(segment.to),
                    Math.max(segment.toRadius, leastRadius) / cube));
        }
        Vector3 centre = onGrid(footCentre);
        solids.add(Solid.disc(centre.x(), centre.y(), footRadius / cube, footThickness / millimetres / cube));
        List<Message> changes = new ArrayList<>();
        if (pruning.limbs.size() < Math.pow(2, crown.skeleton.rule.depth + 1) - 1) {
            changes.add(MeshMessages.printPruned(
                    Decimals.roundToDigits(options.thinnest() / thicken, 2), pruning.limbs.size()));
        }
        if (pruning.thinnest < 2 * leastRadius) {
            changes.add(MeshMessages.printThickened(options.thinnest()));
        } else if (pruning.limbs.size() < FEW_LIMBS && !changes.isEmpty()) {
            changes.add(MeshMessages.printSparse());
        }
        if (ground < 0) {
            changes.add(MeshMessages.printRaised(Decimals.roundToDigits(-ground * millimetres, 2)));
        }
        return new PrintJob(new UnionSurface(solids, reach / cube), options, changes);
    }

    /**
     * 1 for any tree but one so slender that even the usual print would be little more than a pole. So a small or a
     * coarse print of any other tree just loses twigs.
     */
    private static double thickeningFor(Skeleton skeleton, double leastShare) {
        double all = Math.pow(2, skeleton.rule.depth + 1) - 1;
        // A print whose trunk is too thin would not bear a crown.
        if (new Pruning(skeleton, leastShare, 1).limbs.isEmpty()
                || new Pruning(skeleton, USUAL_SHARE, FEW_LIMBS).limbs.size() >= Math.min(all, FEW_LIMBS)) {
            return 1;
        }
        double share = Math.min(leastShare, USUAL_SHARE);
        double factor = 1;
        while (factor < MOST_THICKENING_UNASKED
                && new Pruning(skeleton, share / factor, AMPLE_LIMBS).limbs.size() < Math.min(all, AMPLE_LIMBS)) {
            factor += 0.25;
        }
        return factor;
    }

    /** Places the limbs and the foot, chooses the grid, and says whether the budget allows one that is fine enough. */
    private boolean layOut() {
        // A limb is known by its frame, which its children hold too.
        Set<Similarity3> forking = new HashSet<>();
        for (Limb limb : pruning.limbs) {
            ground = Math.min(ground, Pruning.lowest(limb, crown.skeleton.rule.elongation));
            if (limb.level() > 0) {
                forking.add(limb.parent());
            }
        }
        for (Limb limb : pruning.limbs) {
            addLimb(limb, forking.contains(limb.frame()));
        }
        // A thickened twig reaches up by its new radius, which is known only in millimetres.
        double room = options.height() - footThickness;
        millimetres = room / Loft.FOOT_RADIUS;
        for (Segment segment : segments) {
            double rise = Math.max(segment.to.y() - ground, 1e-9);
            millimetres = Math.min(millimetres, room / (rise + segment.toRadius));
            millimetres = Math.min(millimetres, (room - options.thinnest() / 2) / rise);
        }
        leastRadius = options.thinnest() / 2 / millimetres;
        double area = 2 * Math.PI * Loft.FOOT_RADIUS * Loft.FOOT_RADIUS;
        double mass = 0;
        Vector3 moment = Vector3.ZERO;
        for (Segment segment : segments) {
            double length = segment.to.minus(segment.from).length();
            double radius = Math.max(leastRadius, (segment.fromRadius + segment.toRadius) / 2);
            reach = Math.max(reach, segment.to.length() + 2 * radius);
            area += 2 * Math.PI * radius * length;
            mass += radius * radius * length;
            moment = moment.plus(segment.from.plus(segment.to).times(radius * radius * length / 2));
        }
        for (Limb limb : pruning.limbs) {
            area += 2 * Math.PI * Math.pow(Math.max(leastRadius, limb.width() / 2), 2);
        }
        double thickness = footThickness / millimetres;

        // The foot lies under both the trunk and the centre of mass, with room to spare round each.
        Vector3 centre = moment.times(1 / mass);
        footCentre = new Vector3(centre.x() / 2, 0, centre.z() / 2);
        double spare = Math.max(TILT * (centre.y() - ground + thickness), room / millimetres / 6);
        footRadius = footCentre.length() + Math.max(spare, 1.25 * Math.max(Loft.FOOT_RADIUS, leastRadius));
        reach = Math.max(reach - ground + thickness, footCentre.length() + footRadius);

        // Each edge of the grid that the surface crosses makes two triangles, and a slanting surface crosses the most.
        // A small disc may hold a few more points of the grid than its area says.
        double footArea = 2 * Math.PI * footRadius * (1.03 * footRadius + 2 * thickness);
        double finestCube = Math.sqrt(2 * (Math.sqrt(3) * area + footArea) / options.triangles());
        double thinnest = Math.max(pruning.thinnest, 2 * leastRadius);
        double coarsestCube = Math.min(thinnest / CUBES_ACROSS_THINNEST, thickness / CUBES_ACROSS_FOOT);
        cube = Math.min(coarsestCube, Math.max(finestCube, reach / USUAL_CUBES_ACROSS_TREE));
        return finestCube <= coarsestCube;
    }

    private void addLimb(Limb limb, boolean forks) {
        boolean trunk = limb.level() == 0;
        Loft joint = crown.lofts.get(trunk ? Loft.FOOT : limb.way());
        Vector3 drop = new Vector3(0, trunk ? ground : 0, 0);
        // Balls along the trunk's flare would make a collar, so it is one cone.
        int pieces = trunk ? 1 : limb.width() > 2 * pruning.thinnest || pruning.limbs.size() < FEW_LIMBS ? 12 : 5;
        Ring last = Ring.of(joint, 0, limb.parent());
        for (int piece = 1; piece <= pieces; piece++) {
            Ring ring = Ring.of(joint, piece / (double) pieces, limb.parent());
            segments.add(new Segment(
                    last.centre().plus(drop), last.radius(), ring.centre().plus(drop), ring.radius()));
            last = ring;
        }
        Loft shaft = crown.lofts.get(Loft.SHAFT);
        Vector3 end = limb.at(forks ? shaft.to : Math.max(shaft.to, crown.skeleton.rule.elongation - 0.5));
        segments.add(new Segment(last.centre().plus(drop), last.radius(), end, last.radius()));
    }

    /** In cubes, with z up from the bed. It is a turn and no mirror, so the tree twists the same way. */
    private Vector3 onGrid(Vector3 point) {
        return new Vector3(point.x(), -point.z(), point.y() - ground + footThickness / millimetres).times(1 / cube);
    }
}
