package org.arboretum.codec;

import java.util.Arrays;

/** Numbers a picture's distinct colours and counts their pixels, with no boxing. */
final class Histogram {
    /** The eye sees a small error in a smooth sky as a band, so pixels deep in a run of one colour count for more. */
    private static final int FLAT_RUN = 8;

    private static final int FLAT_WEIGHT = 64;

    private int[] colours = new int[1024];
    private int[] counts = new int[1024];
    /** An open-addressed table of each colour's number plus one. */
    private int[] slots = new int[2048];

    private int size;

    /** Counts the pixels, and gives back each one's colour number. */
    int[] add(int[] pixels) {
        int[] numbers = new int[pixels.length];
        int number = 0;
        int run = 0;
        for (int i = 0; i < pixels.length; i++) {
            if (i == 0 || pixels[i] != pixels[i - 1]) {
                number = numberOf(pixels[i]);
                run = 0;
            }
            counts[number] += ++run > FLAT_RUN ? FLAT_WEIGHT : 1;
            numbers[i] = number;
        }
        return numbers;
    }

    int size() {
        return size;
    }

    int colour(int number) {
        return colours[number];
    }

    int count(int number) {
        return counts[number];
    }

    private int numberOf(int colour) {
        if (size == colours.length) {
            colours = Arrays.copyOf(colours, 2 * size);
            counts = Arrays.copyOf(counts, 2 * size);
            slots = new int[4 * size];
            for (int number = 0; number < size; number++) {
                slots[slotOf(colours[number])] = number + 1;
            }
        }
        int slot = slotOf(colour);
        if (slots[slot] == 0) {
            colours[size] = colour;
            slots[slot] = ++size;
        }
        return slots[slot] - 1;
    }

    private int slotOf(int colour) {
        int slot = (colour * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
        while (slots[slot] != 0 && colours[slots[slot] - 1] != colour) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
