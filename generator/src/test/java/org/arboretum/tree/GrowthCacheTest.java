package org.arboretum.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.testing.CachingAssets;
import org.junit.jupiter.api.Test;

class GrowthCacheTest {
    private static final int LARGEST_PICTURE = 2048 * 2048;

    private record Name(String text) implements GrowthCache.Key<String> {}

    private final GrowthCache cache = new GrowthCache();
    private final List<String> made = new ArrayList<>();

    @Test
    void theFourLargePicturesUsedLastAreKept() {
        for (String name : "a b c d a e a c d b".split(" ")) {
            assertThat(cache.get(new Name(name), LARGEST_PICTURE, () -> make(name)))
                    .isEqualTo(name);
        }

        assertThat(made).containsExactly("a", "b", "c", "d", "e", "b");
    }

    @Test
    void onlyCachingAssetsKeepAnything() {
        for (Assets assets : List.of(Assets.NONE, new CachingAssets())) {
            assets.cache().get(new Name("a"), 1, () -> make("first"));
            assets.cache().get(new Name("a"), 1, () -> make("again"));
        }

        assertThat(made).containsExactly("first", "again", "first");
    }

    private String make(String name) {
        made.add(name);
        return name;
    }
}
