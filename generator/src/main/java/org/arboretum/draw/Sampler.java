package org.arboretum.draw;

/** Reads a {@link Texture} at one footprint. What follows from the footprint alone is worked out beforehand. Each thread needs its own. */
@FunctionalInterface
public interface Sampler {
    /** As {@link Texture#sample}. */
    int sample(double column, double row);
}
