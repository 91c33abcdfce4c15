package org.arboretum.family.branching.spatial;

/** The kinds of part that wait in a {@link DepthQueue}. The kind is the first of a slot's whole numbers. */
final class Part {
    /** A subtree with all its leaves. */
    static final int LEAFY_SUBTREE = 0;

    /** A subtree that has no leaves, or whose leaves already wait by themselves. */
    static final int SUBTREE = 1;

    /** A piece of a thick limb's surface. */
    static final int PATCH = 2;

    /** A piece of a patch that is small enough to have one colour and one depth. */
    static final int FACET = 3;

    /** A short piece of a limb that is too thin to look round. */
    static final int TWIG = 4;

    static final int LEAF = 5;

    /** A part of a subtree so small that it is drawn all at once, in one light. */
    static final int SPRIG = 6;

    private Part() {}
}
