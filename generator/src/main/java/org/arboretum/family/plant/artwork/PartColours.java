package org.arboretum.family.plant.artwork;

/**
 * The colours of a leaf, a petal or a fruit.
 *
 * @param glaze is brushed thinly over the body, most of all at its foot
 * @param line is for its outline and veins
 */
record PartColours(int body, int glaze, int line) {}
