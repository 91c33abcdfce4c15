package org.arboretum.web.worker;

/** How soon a request is served, from the soonest. */
public enum Priority {
    /** What the visitor's hand waits for: a tree's facts, a draft or a cut-out. */
    INTERACTIVE,
    /** Growth that only an idle worker does, so that it is ready to share a picture. */
    PREPARATION,
    SHARP,
    EXPORT,
    /** Thumbnails, which wait until the page is quiet. */
    BACKGROUND
}
