package org.arboretum.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.testing.CachingAssets;
import org.arboretum.tree.Assets;
import org.arboretum.tree.InfoJson;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a cache keeps from earlier trees never shows in a later one. */
class CachedGrowthTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "garden?plants=12|plants=13 plants=16 plants=12 season=0.7 gust=0.4 wind=2 growth=0.8 breadth=2.5"
                        + " background=night planting=meadow seed=4",
                "plant|season=0.7 gust=0.4 wind=2 growth=0.6 step=3 wind=0 angle=70 seed=9 leafsize=1.2 foliage=336699",
                "window?style=carved&leaf=0.1|palette=ocean style=backlit leaf=0.12 thickness=0.1 exponent=3 area=0.03"
                        + " depth=2 stem=left outline=star style=leafy depth=auto area=auto",
                "photo?generations=5|curl=9 tint=aa3311 image=twigs leaf=green image=oak"
            })
    void aTreeIsTheSameWhateverWasGrownBeforeIt(String start, String changes) {
        Assets shared = new CachingAssets();
        Tree tree = Link.parse(start).tree();
        pixels(tree, tree.grow(shared));

        for (String change : List.of(changes.split(" "))) {
            int equals = change.indexOf('=');
            tree = tree.with(change.substring(0, equals), change.substring(equals + 1));
            Model fresh = tree.grow(Assets.NONE);
            int[] expected = pixels(tree, fresh);

            // The first time meets the last tree's parts, and the others its own.
            for (int time = 0; time < 3; time++) {
                Model cached = tree.grow(shared);
                assertThat(cached.view()).as(change).isEqualTo(fresh.view());
                assertThat(pixels(tree, cached)).as(change).isEqualTo(expected);
            }
            assertThat(InfoJson.json(tree, tree.grow(shared))).as(change).isEqualTo(InfoJson.json(tree, fresh));
        }
    }

    private static int[] pixels(Tree tree, Model model) {
        return Drawing.of(Scene.of(tree, model, null, 96, 96)).pixels();
    }
}
