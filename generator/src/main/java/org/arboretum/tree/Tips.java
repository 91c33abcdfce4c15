package org.arboretum.tree;

import org.arboretum.draw.Walk;

/** The ends of a tree's last twigs, as points of its picture. There may be far too many to list. */
public interface Tips {
    /** Offers a disc that holds every tip, and then smaller discs within each one that the sink opens. */
    Walk walk(Sink sink);

    /**
     * How large the crown is that would grow on a typical tip of an endless tree, as a share of the whole crown. Below
     * that size the tips are mere points. It is infinite for a tree that does not contract.
     */
    double ungrownShare();

    /** Looks at the tips, a cluster at a time. */
    @FunctionalInterface
    interface Sink {
        /** Takes a disc that holds at least one tip, and says whether to look inside. One tip has a radius of 0. */
        boolean opens(double x, double y, double radius);
    }
}
