package org.arboretum.web.dom;

import org.arboretum.colour.Colours;

/** A colour as a style sheet writes it. */
public final class CssColour {
    private CssColour() {}

    /** Empty for no colour, so that the style sheet's chequers show. */
    public static String of(int colour) {
        return colour == Colours.NONE ? "" : "#" + Colours.hex(colour);
    }
}
