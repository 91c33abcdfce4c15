package org.arboretum.family.branching.spatial;

import org.arboretum.colour.Colours;
import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;

/** The colours of a .glb. Most viewers cast no shadows, so the inside of the crown is painted darker, to keep its depth. */
final class SceneColours {
    private final BaseColours baseColours;
    private final Shader shader;

    SceneColours(Crown crown, Tree tree) {
        baseColours = new BaseColours(tree);
        shader = new Shader(crown.lighting().daylight(), Similarity3.IDENTITY);
    }

    /** @param side which of its ring's vertices it is; each has its own shade, which streaks the bark along the limb */
    int bark(Vector3 point, double width, int side) {
        int colour = Colours.mix(baseColours.bark, baseColours.foliage(0), baseColours.greenness(width));
        return Colours.mix(Colours.OPAQUE, colour, 0.7 + 0.2 * exposure(point) + 0.25 * PathHash.uniform(side, 0));
    }

    int leaf(Vector3 point, double tint) {
        double exposure = exposure(point);
        return Colours.mix(Colours.OPAQUE, baseColours.foliage(tint + shader.paleness()), 0.5 + 0.5 * exposure);
    }

    int tuft(Vector3 point, Limb limb, double tint) {
        double greenness = baseColours.meanGreenness(limb.level(), limb.smaller());
        return Colours.mix(bark(point, 1, 0), leaf(point, tint), greenness);
    }

    private double exposure(Vector3 point) {
        shader.moveTo(point.x(), point.y(), point.z());
        return shader.exposure();
    }
}
