package org.arboretum.shape;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A model's shapes, made when they are first needed, so that its figures and its view do not wait for them. Like {@link
 * org.arboretum.tree.GrowthCache} it takes no lock: threads that race make the same shapes twice.
 */
public final class LazyShapes {
    private final Supplier<ShapeList> maker;
    private volatile @Nullable ShapeList made;

    /** @param maker must not refuse the tree, since by then the tree counts as grown */
    public LazyShapes(Supplier<ShapeList> maker) {
        this.maker = maker;
    }

    public ShapeList get() {
        ShapeList shapes = made;
        if (shapes == null) {
            shapes = maker.get();
            made = shapes;
        }
        return shapes;
    }
}
