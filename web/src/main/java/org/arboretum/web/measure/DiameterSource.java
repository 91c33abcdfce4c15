package org.arboretum.web.measure;

import org.arboretum.fit.Diameters;

/** One way of getting diameters. */
interface DiameterSource {
    /**
     * The diameters as they stand, which may be none.
     *
     * @throws org.arboretum.BadInputException if what the user gave cannot be read
     */
    Diameters read();

    /** Runs {@code then} once {@link #read} has the present diameters. */
    default void whenReady(Runnable then) {
        then.run();
    }
}
