package org.arboretum.testing;

import org.arboretum.tree.Assets;
import org.arboretum.tree.GrowthCache;

/** For many trees that need no files. It keeps one cache, as a host does. */
public record CachingAssets(GrowthCache cache) implements Assets {
    public CachingAssets() {
        this(new GrowthCache());
    }
}
