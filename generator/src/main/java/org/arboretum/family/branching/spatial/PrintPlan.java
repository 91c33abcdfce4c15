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

    private static final double LEAST_CUBES_ACROSS_TREE = 200;

    /** No limb of that thickness needs fewer triangles, so no more limbs than the budget over this can fit. */
    private static final int LEAST_TRIANGLES_A_LIMB = 60;

    /** The foot is wide enough for the print to come back from a tilt whose tangent is this: 17°. */
    private static final double TILT = 0.3;

    /** A length of a limb, between two balls. */
    private record Segment(Vector3 from, double fromRadius, Vector3 to, double toRadius) {}

    private final Crown crown;
    private final MeshOptions options;
    private final Pruning pruning;
    private final List<Segment> segments = new ArrayList<>();
    private final Message obstacle;

    /** In millimetres. */
    private final double footThickness;

    /** The height at which the trunk meets the foot. It is below 0 where limbs hang lower than the trunk's base. */
    private double ground;

    private double millimetres;
    private double cube;
    private double reach;
    private Vector3 footCentre = Vector3.ZERO;
    private double footRadius;

    PrintPlan(Crown crown, MeshOptions options) {
        this.crown = crown;
        this.options = options;
        footThickness = Math.max(1.2, options.height() / 40);
        pruning = new Pruning(
                crown.skeleton,
                options.thinnest() / (options.height() - footThickness),
                options.triangles() / LEAST_TRIANGLES_A_LIMB);
        if (pruning.limbs.isEmpty()) {
            obstacle = MeshMessages.trunkTooThin(options.height(), options.thinnest());
        } else if (pruning.overflowed || layOut() > options.triangles()) {
            obstacle = MeshMessages.printOverBudget(options.height(), options.thinnest(), options.triangles());
        } else {
            obstacle = Message.EMPTY;
        }
    }

    @Override
    public Message obstacle() {
        return obstacle;
    }

    @Override
    public MeshJob start(Tree tree) {
        List<Solid> solids = new ArrayList<>();
        for (Segment segment : segments) {
            solids.add(new RoundCone(
                    onGrid(segment.from), segment.fromRadius / cube, onGrid(segment.to), segment.toRadius / cube));
        }
        Vector3 centre = onGrid(footCentre);
        solids.add(Solid.disc(centre.x(), centre.y(), footRadius / cube, footThickness / millimetres / cube));
        List<Message> changes = new ArrayList<>();
        if (pruning.limbs.size() < Math.pow(2, crown.skeleton.rule.depth + 1) - 1) {
            changes.add(MeshMessages.printPruned(options.thinnest(), pruning.limbs.size()));
        }
        if (ground < 0) {
            changes.add(MeshMessages.printRaised(Decimals.roundToDigits(-ground * millimetres, 2)));
        }
        return new PrintJob(new UnionSurface(solids, reach / cube), options, changes);
    }

    /** Places the limbs and the foot, chooses the grid, and gives an upper estimate of the triangles. */
    private double layOut() {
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
        double top = 0;
        double area = 0;
        double mass = 0;
        Vector3 moment = Vector3.ZERO;
        for (Segment segment : segments) {
            double length = segment.to.minus(segment.from).length();
            double radius = (segment.fromRadius + segment.toRadius) / 2;
            top = Math.max(top, segment.to.y() + segment.toRadius);
            reach = Math.max(reach, segment.to.length() + segment.toRadius);
            area += 2 * Math.PI * radius * length;
            mass += radius * radius * length;
            moment = moment.plus(segment.from.plus(segment.to).times(radius * radius * length / 2));
        }
        for (Limb limb : pruning.limbs) {
            area += Math.PI / 2 * limb.width() * limb.width();
        }
        millimetres = (options.height() - footThickness) / (top - ground);
        double thickness = footThickness / millimetres;
        cube = Math.min(Math.min(pruning.thinnest, thickness) / CUBES_ACROSS_THINNEST, reach / LEAST_CUBES_ACROSS_TREE);

        // The foot lies under both the trunk and the centre of mass, with room to spare round each.
        Vector3 centre = moment.times(1 / mass);
        footCentre = new Vector3(centre.x() / 2, 0, centre.z() / 2);
        double spare = Math.max(TILT * (centre.y() - ground + thickness), (top - ground) / 6);
        footRadius = footCentre.length() + Math.max(spare, 1.5 * Loft.FOOT_RADIUS);
        reach = Math.max(reach - ground + thickness, footCentre.length() + footRadius);

        // Each edge of the grid that the surface crosses makes two triangles, and a slanting surface crosses the most.
        double footArea = 2 * Math.PI * footRadius * (footRadius + 2 * thickness);
        return 2 * (Math.sqrt(3) * area + footArea) / (cube * cube);
    }

    private void addLimb(Limb limb, boolean forks) {
        boolean trunk = limb.level() == 0;
        Loft joint = crown.lofts.get(trunk ? Loft.FOOT : limb.way());
        Vector3 drop = new Vector3(0, trunk ? ground : 0, 0);
        int pieces = limb.width() > 2 * pruning.thinnest || pruning.limbs.size() < 100 ? 12 : 5;
        Ring last = Ring.of(joint, 0, limb.parent());
        for (int piece = 1; piece <= pieces; piece++) {
            Ring ring = Ring.of(joint, piece / (double) pieces, limb.parent());
            segments.add(new Segment(last.centre().plus(drop), last.radius(), ring.centre().plus(drop), ring.radius()));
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
