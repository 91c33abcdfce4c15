package org.arboretum.mesh;

import org.arboretum.message.Message;

/** The making of one 3D file, which can pause. */
public interface MeshJob {
    /** Works for a few milliseconds, and says whether the mesh is whole. */
    boolean advance();

    /** Works without a pause. */
    default MeshJob finish() {
        boolean whole = false;
        while (!whole) {
            whole = advance();
        }
        return this;
    }

    /** From 0 to 1. */
    double progress();

    /** The whole mesh's file, as little-endian words of four bytes. */
    int[] words();

    /** What the whole mesh holds, and what it leaves out. */
    Message note();
}
