package org.arboretum.web.measure;

import org.arboretum.fit.Diameters;
import org.arboretum.message.Message;

/** One way of getting diameters. */
interface DiameterSource {
    /**
     * The diameters as they stand, which may be none.
     *
     * @throws org.arboretum.BadInputException if what the user gave cannot be read
     */
    Diameters read();

    /** The exponent that the branches are known to have, or NaN. */
    default double truth() {
        return Double.NaN;
    }

    /** What is known of where the diameters come from, or nothing. */
    default Message origin() {
        return Message.EMPTY;
    }

    /** Runs {@code then} once {@link #read} has the present diameters. */
    default void whenReady(Runnable then) {
        then.run();
    }
}
