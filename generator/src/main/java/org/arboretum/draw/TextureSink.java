package org.arboretum.draw;

import org.arboretum.geometry.Affine;

/** Takes a tree's pictures, front to back, in one order with its {@linkplain ShapeSink shapes}. */
@FunctionalInterface
public interface TextureSink {
    /** The placement maps the texture's column and row, counted from its top-left corner, to the tree's plane. */
    void texture(Texture texture, Affine placement);
}
