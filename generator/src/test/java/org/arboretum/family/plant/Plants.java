package org.arboretum.family.plant;

import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.plant.artwork.Plant;
import org.arboretum.family.plant.artwork.Species;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;

/** Short ways for the tests to grow and draw a plant. */
final class Plants {
    private Plants() {}

    static Tree tree(String values) {
        return Link.parse("plant?" + values).tree();
    }

    static Model model(String values) {
        return tree(values).grow(Assets.NONE);
    }

    static Plant plant(String values, int seed) {
        return new Plant(new Species(tree(values)), PathHash.root(seed));
    }

    static Bitmap picture(Tree tree) {
        return Drawing.of(Scene.of(tree, tree.grow(Assets.NONE), null, 160, 160));
    }

    /** Each node's path hash, level, birth and death. */
    static List<String> history(Plant plant) {
        return plant.growth.nodes.stream()
                .map(node -> node.hash + " " + node.level + " " + node.born + " " + node.died)
                .toList();
    }

    /** How many pixels differ from the top-left one. */
    static int inked(Bitmap picture) {
        int count = 0;
        for (int pixel : picture.pixels()) {
            count += pixel == picture.at(0, 0) ? 0 : 1;
        }
        return count;
    }
}
