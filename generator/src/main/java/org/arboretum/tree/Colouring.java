package org.arboretum.tree;

/** How varied a tree's colours are, which decides how few a picture of it can bear. */
public enum Colouring {
    /** One ramp from trunk to tips. */
    RAMP,
    /** Several parts, such as leaves, petals and bark, each with shades of its own. */
    MIXED,
    /** A photograph or a graded sky, which shows bands with few colours. */
    CONTINUOUS
}
