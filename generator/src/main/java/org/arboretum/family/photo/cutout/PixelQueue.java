package org.arboretum.family.photo.cutout;

/** Pixels that wait their turn, first come first served. A pixel that is waiting is not added again. */
final class PixelQueue {
    private final int[] ring;
    private final boolean[] waiting;
    private int first;
    private int count;

    PixelQueue(int pixels) {
        ring = new int[pixels];
        waiting = new boolean[pixels];
    }

    boolean isEmpty() {
        return count == 0;
    }

    void add(int at) {
        if (!waiting[at]) {
            waiting[at] = true;
            ring[(first + count++) % ring.length] = at;
        }
    }

    int remove() {
        int at = ring[first];
        first = (first + 1) % ring.length;
        count--;
        waiting[at] = false;
        return at;
    }
}
