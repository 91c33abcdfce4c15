package org.arboretum.link;

import org.arboretum.text.Words;

/** What a link may hold besides its tree's values. No family may give a parameter one of these names. */
public enum LinkOption {
    VIEW,
    CONTROLS,
    PIN,
    SHOW,
    PLAY,
    MEASURES,
    UNIT,
    TRACE,
    HOLD,
    LANG;

    /** Its spelling in a link. */
    public String key() {
        return Words.lower(name());
    }
}
