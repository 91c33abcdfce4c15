package org.arboretum.draw;

/** Anything that can stream shapes. A picture is drawn in tiles, so many walks may run, on several threads. */
@FunctionalInterface
public interface Drawable {
    Walk walk(RenderTarget target);
}
