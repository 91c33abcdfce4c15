package org.arboretum.family.branching.spatial;

import java.util.List;
import org.arboretum.mesh.Mesh;
import org.arboretum.mesh.MeshJob;
import org.arboretum.mesh.MeshOptions;
import org.arboretum.mesh.Stl;
import org.arboretum.mesh.UnionSurface;
import org.arboretum.message.MeshMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;

/**
 * Makes an .stl of a {@link PrintPlan}'s solids.
 *
 * @param changes how the print differs from the tree
 */
record PrintJob(UnionSurface surface, MeshOptions options, List<Message> changes) implements MeshJob {
    @Override
    public boolean advance() {
        boolean whole = surface.advance();
        if (whole && surface.mesh().triangles() > options.triangles()) {
            // The plan only estimated them.
            throw new ValidationException(MeshMessages.overBudget(MeshPlan.count(options.triangles())));
        } else if (whole) {
            // The mesh itself is measured, since the grid shaves a little off the highest twig.
            surface.mesh().scale(options.height() / surface.mesh().most(2));
        }
        return whole;
    }

    @Override
    public double progress() {
        return surface.progress();
    }

    @Override
    public int[] words() {
        return Stl.words(surface.mesh());
    }

    @Override
    public Message note() {
        Mesh mesh = surface.mesh();
        Message size = MeshMessages.printSize(
                options.height(),
                Math.ceil(mesh.most(0) - mesh.least(0)),
                Math.ceil(mesh.most(1) - mesh.least(1)),
                MeshPlan.count(mesh.triangles()));
        return changes.isEmpty() ? size : Message.sentences(size, Message.sentences(changes));
    }
}
