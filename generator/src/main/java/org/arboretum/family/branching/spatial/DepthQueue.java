package org.arboretum.family.branching.spatial;

import java.util.Arrays;
import org.arboretum.detail.LevelOfDetail;

/**
 * The parts of a tree that wait to be drawn, the nearest first. A part has a slot, with a run of {@link #numbers} and a run
 * of {@link #wholes} whose meaning depends on its kind.
 */
final class DepthQueue {
    static final int NUMBERS = 16;
    static final int WHOLES = 4;

    /** One step of a walk takes at most this many slots. */
    private static final int MOST_AT_ONCE = 80;

    /** Past this many waiting parts new ones are no longer sorted, so that a walk never needs more than 10 MB. */
    private static final int CROWDED = 60_000;

    private static final int FIRST_SLOTS = 512;

    /** Both are replaced by {@link #take}, and by nothing else. */
    double[] numbers = new double[NUMBERS * FIRST_SLOTS];

    int[] wholes = new int[WHOLES * FIRST_SLOTS];

    /** A binary heap of slots, with the greatest z first. */
    private int[] heap = new int[FIRST_SLOTS];

    private double[] nearness = new double[FIRST_SLOTS];
    private int waiting;

    /** A stack of the parts that go before all those in the heap. */
    private int[] urgent = new int[FIRST_SLOTS];

    private int urgentCount;
    private int[] free = new int[FIRST_SLOTS];
    private int freeCount;
    private int used;
    private double disorder;

    /** A tiny change of depth, so that the order of parts that lie in one plane never hangs on rounding. */
    static double tieBreak(int hash, LevelOfDetail detail) {
        return detail.lengthOf(hash * 1e-11);
    }

    boolean isEmpty() {
        return waiting + urgentCount == 0;
    }

    /** The most depth by which a part has jumped the queue for lack of room, since this was last asked. */
    double takeDisorder() {
        double most = disorder;
        disorder = 0;
        return most;
    }

    int newSlot() {
        return freeCount > 0 ? free[--freeCount] : used++;
    }

    void release(int slot) {
        free[freeCount++] = slot;
    }

    /** Adds a part of which nothing is nearer than this z. */
    void add(int slot, double z) {
        if (waiting > CROWDED) {
            disorder = Math.max(disorder, nearness[0] - z);
            addUrgent(slot);
            return;
        }
        int at = waiting++;
        while (at > 0 && nearness[(at - 1) >> 1] < z) {
            move((at - 1) >> 1, at);
            at = (at - 1) >> 1;
        }
        heap[at] = slot;
        nearness[at] = z;
    }

    /** Adds a part to be taken next, whatever its depth. */
    void addUrgent(int slot) {
        urgent[urgentCount++] = slot;
    }

    /** The next part's slot, which the caller must release or add again. */
    int take() {
        if (used - freeCount + MOST_AT_ONCE > heap.length) {
            grow();
        }
        if (urgentCount > 0) {
            return urgent[--urgentCount];
        }
        int nearest = heap[0];
        double z = nearness[--waiting];
        int at = 0;
        for (int child = 1; child < waiting; child = 2 * at + 1) {
            child += nearness[child + 1] > nearness[child] ? 1 : 0;
            if (nearness[child] <= z) {
                break;
            }
            move(child, at);
            at = child;
        }
        move(waiting, at);
        return nearest;
    }

    private void move(int from, int to) {
        heap[to] = heap[from];
        nearness[to] = nearness[from];
    }

    private void grow() {
        int slots = 2 * heap.length;
        numbers = Arrays.copyOf(numbers, NUMBERS * slots);
        wholes = Arrays.copyOf(wholes, WHOLES * slots);
        heap = Arrays.copyOf(heap, slots);
        nearness = Arrays.copyOf(nearness, slots);
        urgent = Arrays.copyOf(urgent, slots);
        free = Arrays.copyOf(free, slots);
    }
}
