package org.arboretum.shape;

import org.arboretum.detail.LevelOfDetail;
import org.arboretum.geometry.Box;

/** Something of one colour that a {@link ShapeList} keeps. It never changes, so several threads may draw it. */
public interface Shape {
    /** A box that holds the whole shape. It is quick to find, and need not be tight. */
    Box looseBounds();

    /** About how much it covers, hairlines included. */
    double area(LevelOfDetail detail);

    int colour();

    void draw(Pen pen);
}
