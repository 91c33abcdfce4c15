package org.arboretum.family.branching.spatial;

import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;
import org.arboretum.mesh.Mesh;
import org.arboretum.tree.PathHash;

/** The flat parts of a .glb: every leaf of the picture, and a tuft for each subtree that is too fine for tubes. */
final class FoliageMesh {
    static final int TUFT_TRIANGLES = 3;

    /** A leaf's corners, as across, along and out of its face, and then its triangles. It is folded along its midrib. */
    private static final double[] BLADE_CORNERS = {
        0, 0.06, 0, 0.26, 0.32, 0.07, 0.22, 0.7, 0.05, 0, 1, -0.06, -0.22, 0.7, 0.05, -0.26, 0.32, 0.07
    };

    private static final int[] BLADE_TRIANGLES = {0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5};

    /** Two pairs of broad needles on the midrib, and a third pair that makes the tip. */
    private static final double[] SPRAY_CORNERS = {
        0, 0, 0, 0, 0.32, 0, 0, 0.62, 0, 0, 1, -0.04, 0.29, 0.36, 0.06, -0.29, 0.36, 0.06, 0.26, 0.66, 0.05, -0.26,
        0.66, 0.05, 0.17, 0.92, 0.02, -0.17, 0.92, 0.02
    };

    private static final int[] SPRAY_TRIANGLES = {0, 4, 1, 0, 1, 5, 1, 6, 2, 1, 2, 7, 2, 8, 3, 2, 3, 9};

    /** Enough forks for a path to come close to the end of its subtree. */
    private static final int TUFT_FORKS = 10;

    final Mesh leaves = new Mesh();
    final Mesh tufts = new Mesh();

    private final Crown crown;
    private final SceneColours colours;

    FoliageMesh(Crown crown, SceneColours colours) {
        this.crown = crown;
        this.colours = colours;
    }

    static int leafTriangles(LeafShape shape) {
        return (shape == LeafShape.SPRAY ? SPRAY_TRIANGLES : BLADE_TRIANGLES).length / 3;
    }

    void addLeaf(Limb twig, double tint) {
        Canopy canopy = crown.canopy;
        Similarity3 pose = LeafPose.on(twig.frame(), crown.skeleton.rule.elongation, twig.hash(), canopy.shape);
        double[] corners = canopy.shape == LeafShape.SPRAY ? SPRAY_CORNERS : BLADE_CORNERS;
        int[] triangles = canopy.shape == LeafShape.SPRAY ? SPRAY_TRIANGLES : BLADE_TRIANGLES;
        int colour = colours.leaf(pose.origin(), tint + 0.3 * (PathHash.uniform(twig.hash(), 1) - 0.5));
        int first = leaves.vertices();
        for (int i = 0; i < corners.length; i += 3) {
            Vector3 corner = new Vector3(corners[i], corners[i + 1], corners[i + 2]);
            leaves.addVertex(pose.point(corner.times(canopy.leafLength)), colour);
        }
        for (int i = 0; i < triangles.length; i += 3) {
            leaves.addTriangle(first + triangles[i], first + triangles[i + 1], first + triangles[i + 2]);
        }
    }

    /** Slim fans from a subtree's base to three of its tips, which together show as much area as the subtree would. */
    void addTuft(Limb limb, double tint) {
        Skeleton skeleton = crown.skeleton;
        int remaining = skeleton.rule.depth - limb.level();
        // A flat piece that faces any way shows half its area, on average.
        double area = 2 * limb.width() * limb.width() * crown.subtrees.inkAreas[remaining] / TUFT_TRIANGLES;
        Vector3 base = limb.at(0);
        int colour = colours.tuft(base, limb, tint);
        for (int fan = 0; fan < TUFT_TRIANGLES; fan++) {
            Limb end = limb;
            for (int fork = 1; fork <= Math.min(remaining, TUFT_FORKS); fork++) {
                end = end.child(skeleton, fork == fan ? 1 : 0);
            }
            Vector3 tip = end.at(skeleton.rule.elongation);
            double length = tip.minus(base).length();
            double angle = 2 * Math.PI * PathHash.uniform(limb.hash(), 2 + fan);
            Vector3 side = limb.frame()
                    .step(new Vector3(Math.cos(angle), 0, Math.sin(angle)))
                    .times(Math.min(area / length, length / 4) / limb.width());
            int first = tufts.addVertex(base, colour);
            tufts.addTriangle(first, tufts.addVertex(tip.plus(side), colour), tufts.addVertex(tip.minus(side), colour));
        }
    }
}
