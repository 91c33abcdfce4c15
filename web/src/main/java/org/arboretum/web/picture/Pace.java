package org.arboretum.web.picture;

/** How quickly pictures follow each other, and so how long a draft may take. */
enum Pace {
    DRAG(9, 8),
    /** A tree in space costs more for each pixel, and is hard to make out at the size that a flat one bears. */
    TURN(13, 17),
    ANIMATION(18, 24);

    /** In milliseconds. On the page's thread a draft must leave time for the rest of its frame. */
    final double onPage;

    final double inWorker;

    Pace(double onPage, double inWorker) {
        this.onPage = onPage;
        this.inWorker = inWorker;
    }
}
