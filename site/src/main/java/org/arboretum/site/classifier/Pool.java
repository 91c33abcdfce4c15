package org.arboretum.site.classifier;

/** How a segmenter's cells count towards one score for the picture. */
public enum Pool {
    /** Each by the ink that it holds. */
    INK,
    /** All alike. */
    ALL
}
