package org.arboretum.draw;

import org.arboretum.detail.LevelOfDetail;
import org.arboretum.detail.Visibility;

/** All that one walk draws into and asks: where its shapes and textures go, what can be seen, and how finely. */
public record RenderTarget(ShapeSink shapes, TextureSink textures, Visibility visibility, LevelOfDetail detail) {}
