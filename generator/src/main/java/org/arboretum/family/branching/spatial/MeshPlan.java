package org.arboretum.family.branching.spatial;

import org.arboretum.mesh.MeshFormat;
import org.arboretum.mesh.MeshJob;
import org.arboretum.mesh.MeshOptions;
import org.arboretum.message.MeshMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.Count;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Tree;

/** What a 3D file would hold. It is quick to find, so a file that cannot be made is refused before any work. */
interface MeshPlan {
    /** Why the file cannot be made; empty if it can. */
    Message obstacle();

    /** A setting that was tried, and lifts the obstacle with the tree left as it is; empty if none is known. */
    Message remedy();

    MeshJob start(Tree tree);

    /**
     * Starts on the file, if it can be made.
     *
     * @throws ValidationException with the obstacle, a depth at which there is none, and the remedy
     */
    static MeshJob startOrRefuse(Tree tree, Crown crown, MeshOptions options) {
        MeshPlan plan = of(crown, options);
        if (plan.obstacle().isEmpty()) {
            return plan.start(tree);
        }
        // Only a depth that was tried and passed is ever named.
        GrowthCache cache = new GrowthCache();
        int fitting = -1;
        int failing = crown.skeleton.rule.depth;
        while (failing - fitting > 1) {
            int depth = (fitting + failing) / 2;
            Crown shallower = Crown.of(tree.with("depth", Integer.toString(depth)), cache);
            if (of(shallower, options).obstacle().isEmpty()) {
                fitting = depth;
            } else {
                failing = depth;
            }
        }
        Message refusal = Message.sentences(
                plan.obstacle(), fitting < 0 ? MeshMessages.noDepthFits() : MeshMessages.depthFits(fitting));
        Message remedy = plan.remedy();
        throw new ValidationException(remedy.isEmpty() ? refusal : Message.sentences(refusal, remedy));
    }

    /** A number of triangles, with its thousands set apart. */
    static Message count(int triangles) {
        return Message.numeral(Count.of(triangles).grouped());
    }

    private static MeshPlan of(Crown crown, MeshOptions options) {
        return options.format() == MeshFormat.GLB ? new ScenePlan(crown, options) : new PrintPlan(crown, options);
    }
}
