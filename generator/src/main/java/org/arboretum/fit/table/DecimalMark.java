package org.arboretum.fit.table;

/** What stands between a number's whole part and its fraction. */
public enum DecimalMark {
    /** Whichever the table shows. A number that still has two readings is refused. */
    AUTO,
    POINT,
    COMMA
}
