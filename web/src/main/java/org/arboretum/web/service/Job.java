package org.arboretum.web.service;

import org.jspecify.annotations.Nullable;

/** The work on one request, which can pause. */
@FunctionalInterface
public interface Job {
    /** Works for a millisecond or so where the work can be divided, and gives the answer once there is one. */
    @Nullable
    Packet advance();

    /** How far it has come, from 0 to 1. It stays at 0 if the job cannot tell. */
    default double progress() {
        return 0;
    }

    /** Gives back what the job has borrowed, whether or not it was finished. */
    default void close() {}
}
