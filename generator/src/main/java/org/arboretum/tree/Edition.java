package org.arboretum.tree;

/**
 * Marks what arboretum.js leaves to arboretum-full.js, to stay small. Code that stands under {@code if
 * (Edition.isFull())} is not in that script, and {@code link.ScriptChoice} must know which links need it.
 */
public final class Edition {
    private Edition() {}

    /** True everywhere but in arboretum.js, whose compiler puts false in the place of each call. */
    public static boolean isFull() {
        return true;
    }
}
