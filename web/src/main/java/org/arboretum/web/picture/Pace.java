package org.arboretum.web.picture;

/** How quickly pictures follow each other, and so how long a draft may take. */
enum Pace {
    DRAG(9, 8),
    ANIMATION(18, 24);

    /** In milliseconds. On the page's thread a draft must leave time for the rest of its frame. */
    final double onPage;

    final double inWorker;

    Pace(double onPage, double inWorker) {
        this.onPage = onPage;
        this.inWorker = inWorker;
    }
}
