package org.arboretum.draw;

/** One pass over a tree's shapes into one target. It pauses between calls, and is cancelled by dropping it. */
@FunctionalInterface
public interface Walk {
    /**
     * Goes on for about this many steps. A step is the work of one small shape or one look at a subtree.
     *
     * @return whether the walk has ended
     */
    boolean advance(int steps);

    default void finish() {
        boolean ended = false;
        while (!ended) {
            ended = advance(Integer.MAX_VALUE);
        }
    }
}
