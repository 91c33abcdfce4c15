package org.arboretum.web.service;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The models that were grown last, since one picture asks for its model once for every tile. */
final class ModelCache {
    /** A tree, a frame of its animation, a pinned tree and a thumbnail. */
    private static final int KEPT = 4;

    private final Map<String, GrownModel> recent = new LinkedHashMap<>();

    GrownModel get(String key, Supplier<GrownModel> grower) {
        GrownModel kept = recent.remove(key);
        GrownModel grown = kept != null ? kept : grower.get();
        recent.put(key, grown);
        if (recent.size() > KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return grown;
    }
}
