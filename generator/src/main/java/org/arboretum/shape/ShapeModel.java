package org.arboretum.shape;

import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Walk;
import org.arboretum.geometry.Box;
import org.arboretum.tree.Model;

/** A tree that is small enough to keep all its shapes in a list. */
public interface ShapeModel extends Model {
    ShapeList shapes();

    @Override
    default Walk walk(RenderTarget target) {
        return shapes().walk(target);
    }

    @Override
    default Box bounds() {
        return shapes().bounds();
    }

    @Override
    default Box view() {
        return Model.withMargin(shapes().looseBounds());
    }
}
