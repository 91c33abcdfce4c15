package org.arboretum.family.photo.cutout;

import java.util.ArrayList;
import java.util.List;

/**
 * Decides which pixels are the subject: those far from the background's colour, less shadows, specks and the rim of a
 * scan, plus the parts that only happen to have that colour.
 */
final class SubjectMask {
    static final int SUBJECT = 255;

    private final ScalarField distances;
    private final ScalarField mask;
    private final int level;
    private final int radius;

    SubjectMask(ScalarField distances, boolean[] shadows, int level, int radius) {
        this.distances = distances;
        this.level = level;
        this.radius = radius;
        mask = new ScalarField(distances.width, distances.height);
        for (int at = 0; at < mask.values.length; at++) {
            mask.values[at] = distances.values[at] >= level && !shadows[at] ? SUBJECT : 0;
        }
    }

    ScalarField cleaned() {
        dropRim();
        fillHoles();
        dropSpecks();
        return mask;
    }

    /** Near the picture's edge, only what comes from further in is kept. */
    private void dropRim() {
        int rim = Math.min(mask.width, mask.height) / 200;
        for (int row = 0; row < mask.height; row++) {
            int inner = Math.max(rim, Math.min(mask.height - 1 - rim, row)) * mask.width;
            for (int column = 0; column < mask.width; column++) {
                mask.values[row * mask.width + column] &=
                        mask.values[inner + Math.max(rim, Math.min(mask.width - 1 - rim, column))];
            }
        }
    }

    /** Drops what is both small and apart. A blurred mask finds the patches, so a twig's broken pieces stay. */
    private void dropSpecks() {
        List<Integer> sizes = new ArrayList<>();
        int[] labels = mask.blurred(2 * radius).patches(SUBJECT / 10, true, sizes);
        int largest = 0;
        for (int size : sizes) {
            largest = Math.max(largest, size);
        }
        for (int at = 0; at < labels.length; at++) {
            if (mask.values[at] != 0 && sizes.get(labels[at]) < largest / 8) {
                mask.values[at] = 0;
            }
        }
    }

    /**
     * Parts of a subject may have the background's colour. They are told from a true gap by being tiny, or by being
     * mottled: a gap lies well within the level, as the background does.
     */
    private void fillHoles() {
        List<Integer> sizes = new ArrayList<>();
        int[] labels = mask.patches(SUBJECT, false, sizes);
        int[] clear = new int[sizes.size()];
        for (int at = 0; at < labels.length; at++) {
            clear[labels[at]] += distances.values[at] < 0.45 * level ? 1 : 0;
        }
        boolean[] filled = new boolean[clear.length];
        for (int label = 1; label < clear.length; label++) {
            int size = sizes.get(label);
            double needed = size < labels.length / 100 ? 0.2 * size + 6 * radius * radius : 0.02 * size;
            filled[label] = clear[label] < needed && size < labels.length / 2;
        }
        for (int at = 0; at < labels.length; at++) {
            mask.values[at] = filled[labels[at]] ? SUBJECT : mask.values[at];
        }
    }
}
