package org.arboretum.family.branching.spatial;

import java.util.List;
import org.arboretum.geometry.Vector3;
import org.arboretum.mesh.Mesh;

/**
 * The limbs of a .glb, as tubes over the {@linkplain Loft lofts} that the picture draws. A tube runs on into the larger
 * child without a seam, and the smaller child's starts just inside it.
 */
final class WoodMesh {
    /** So that the two tubes of a fork do not flicker where they would lie on each other. */
    private static final double INSIDE = 0.96;

    /**
     * The vertices at the open end of a tube.
     *
     * @param phase the angle of the first one, in the frame of the limb that they belong to
     */
    record Rim(int first, int sides, double phase) {}

    final Mesh mesh = new Mesh();

    private final ScenePlan plan;
    private final SceneColours colours;
    private final List<Loft> lofts;

    WoodMesh(ScenePlan plan, SceneColours colours) {
        this.plan = plan;
        this.colours = colours;
        lofts = plan.crown.lofts;
    }

    /** Closes the trunk from below. The sole has vertices of its own, so that its edge stays sharp. */
    Rim addSole(Limb trunk) {
        Ring ground = Ring.of(lofts.get(Loft.FOOT), 0, trunk.frame());
        join(rim(ground.shrunk(0), 1, 0), rim(ground, plan.sides(0, 0), 0));
        return rim(ground, plan.sides(0, 0), 0);
    }

    /** Adds a limb up to where its children's joints start, or to its tip if neither has a tube. */
    Rim add(Limb limb, Rim parent) {
        int sides = plan.sides(limb.level(), limb.smaller());
        boolean trunk = limb.level() == 0;
        Loft joint = lofts.get(trunk ? Loft.FOOT : limb.way());
        Rim rim = limb.way() % 2 == 0
                ? parent
                : rim(Ring.of(joint, 0, limb.parent()).shrunk(INSIDE), sides, parent.phase);
        int bands = ScenePlan.bands(sides);
        for (int band = 1; band <= bands; band++) {
            rim = extend(rim, Ring.of(joint, band / (double) bands, limb.parent()), sides);
        }
        // The limb's own frame is rolled by the twist, and its vertices must not roll with it.
        rim = new Rim(rim.first, sides, rim.phase + (trunk ? 0 : plan.crown.skeleton.twist));
        if (plan.hasShafts) {
            rim = extend(rim, Ring.of(lofts.get(Loft.SHAFT), 1, limb.frame()), sides);
        }
        if (plan.sides(limb.level() + 1, limb.smaller()) == 0) {
            Loft cap = lofts.get(Loft.CAP);
            for (int band = 0; band < 3 && sides >= ScenePlan.LEAST_DOMED_SIDES; band++) {
                rim = extend(rim, Ring.of(cap, band / 3.0, limb.frame()), sides);
            }
            rim = extend(rim, Ring.of(cap, 1, limb.frame()), 1);
        }
        return rim;
    }

    private Rim extend(Rim from, Ring ring, int sides) {
        Rim to = rim(ring, sides, from.phase);
        join(from, to);
        return to;
    }

    private Rim rim(Ring ring, int sides, double phase) {
        int first = mesh.vertices();
        for (int side = 0; side < sides; side++) {
            Vector3 point = ring.point(phase + 2 * Math.PI * side / sides);
            mesh.addVertex(point, colours.bark(point, 2 * ring.radius(), side));
        }
        return new Rim(first, sides, phase);
    }

    /** Zips two rims together, with one triangle for each side of either. A rim of one vertex is a point. */
    private void join(Rim lower, Rim upper) {
        int below = lower.sides == 1 ? 1 : 0;
        int above = upper.sides == 1 ? 1 : 0;
        while (below < lower.sides || above < upper.sides) {
            int a = lower.first + below % lower.sides;
            int b = upper.first + above % upper.sides;
            if ((2 * below + 1) * upper.sides <= (2 * above + 1) * lower.sides) {
                mesh.addTriangle(a, b, lower.first + ++below % lower.sides);
            } else {
                mesh.addTriangle(a, b, upper.first + ++above % upper.sides);
            }
        }
    }
}
