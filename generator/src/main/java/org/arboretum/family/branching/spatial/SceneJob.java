package org.arboretum.family.branching.spatial;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.arboretum.family.branching.spatial.WoodMesh.Rim;
import org.arboretum.mesh.Glb;
import org.arboretum.mesh.Mesh;
import org.arboretum.mesh.MeshJob;
import org.arboretum.message.MeshMessages;
import org.arboretum.message.Message;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Walks a tree as far as its plan has wood or leaves, and makes a .glb of it. */
final class SceneJob implements MeshJob {
    /** The longest side of the tree's box: the size of a tree in a park. */
    private static final double METRES = 15;

    private static final int LIMBS_AT_ONCE = 200;

    /**
     * A limb that waits to be added.
     *
     * @param rim where its tube starts; null within a tuft
     * @param leafy whether its leaves are still to come
     */
    private record Waiting(Limb limb, @Nullable Rim rim, boolean leafy, double tint) {}

    private final ScenePlan plan;
    private final Crown crown;
    private final String link;
    private final WoodMesh wood;
    private final FoliageMesh foliage;
    private final List<Mesh> parts;
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    SceneJob(ScenePlan plan, Tree tree) {
        this.plan = plan;
        crown = plan.crown;
        link = tree.text();
        SceneColours colours = new SceneColours(crown, tree);
        wood = new WoodMesh(plan, colours);
        foliage = new FoliageMesh(crown, colours);
        parts = List.of(wood.mesh, foliage.tufts, foliage.leaves);
        Limb trunk = Limb.trunk(crown.skeleton);
        waiting.push(new Waiting(trunk, wood.addSole(trunk), crown.canopy.hasLeaves(), 0));
    }

    @Override
    public boolean advance() {
        for (int step = 0; step < LIMBS_AT_ONCE && !waiting.isEmpty(); step++) {
            add(waiting.pop());
            if (waiting.isEmpty()) {
                scaleToMetres();
            }
        }
        return waiting.isEmpty();
    }

    @Override
    public double progress() {
        return triangles() / plan.triangles();
    }

    @Override
    public int[] words() {
        return new Glb()
                .add("Wood", wood.mesh, 1, false)
                .add("Twigs", foliage.tufts, 1, true)
                .add("Leaves", foliage.leaves, 0.8, true)
                .words(link);
    }

    @Override
    public Message note() {
        Message size = MeshMessages.sceneSize(MeshPlan.count(triangles()), MeshPlan.count(plan.budget));
        return foliage.tufts.triangles() > 0 ? Message.sentences(size, MeshMessages.sceneTufts()) : size;
    }

    private void add(Waiting next) {
        Limb limb = next.limb;
        Rim rim = null;
        if (next.rim != null && plan.sides(limb.level(), limb.smaller()) > 0) {
            rim = wood.add(limb, next.rim);
        } else if (next.rim != null) {
            foliage.addTuft(limb, next.tint);
        }
        boolean bearsLeaf = next.leafy && crown.canopy.leavesOn(limb.level(), limb.smaller()) == 1;
        if (bearsLeaf) {
            foliage.addLeaf(limb, next.tint);
        }
        boolean leafy = next.leafy && !bearsLeaf;
        for (int index = 0; index < 2 && limb.level() < crown.skeleton.rule.depth && (leafy || rim != null); index++) {
            Limb child = limb.child(crown.skeleton, index);
            waiting.push(new Waiting(child, rim, leafy, next.tint + BaseColours.tintOf(child.hash(), child.width())));
        }
    }

    private void scaleToMetres() {
        double longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double least = 0;
            double most = 0;
            for (Mesh part : parts) {
                least = Math.min(least, part.least(axis));
                most = Math.max(most, part.most(axis));
            }
            longest = Math.max(longest, most - least);
        }
        for (Mesh part : parts) {
            part.scale(METRES / longest);
        }
    }

    private int triangles() {
        int sum = 0;
        for (Mesh part : parts) {
            sum += part.triangles();
        }
        return sum;
    }
}
