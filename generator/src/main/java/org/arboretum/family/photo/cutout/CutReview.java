package org.arboretum.family.photo.cutout;

import static org.arboretum.family.photo.cutout.ColourModel.NAT;

/** Looks for signs that a cut-out is wrong. It changes no pixel, so its limits may be tuned freely. */
final class CutReview {
    private CutReview() {}

    /** For the subject that a colour key leaves. */
    static Doubt ofKey(ScalarField subject, Surroundings surroundings) {
        int on = Mask.shared(subject.values, surroundings.backdrop.values);
        int backdrop = Mask.area(surroundings.backdrop);
        int area = Mask.area(subject);
        if (surroundings.hasSheet ? on > 0.7 * backdrop : area - on > 0.3 * (subject.values.length - backdrop)) {
            return surroundings.hasSheet ? Doubt.PAPER_EDGE : Doubt.GROUND;
        }
        int largest = Mask.area(Mask.pieces(subject, surroundings.picture.field(), 1));
        return largest < 0.7 * area ? Doubt.SEVERAL_PIECES : Doubt.NONE;
    }

    /**
     * For a graph cut.
     *
     * @param finished what the finished cut-out covers, at the coarse size
     * @param guessed whether the stroke was found unaided, and so may lie on the wrong thing
     */
    static Doubt ofCut(StrokeCut cut, ScalarField finished, boolean guessed) {
        Surroundings surroundings = cut.surroundings;
        WorkingPicture picture = surroundings.picture;
        int side = picture.longerSide;
        int[] subject = cut.coarse.subject.values;
        int[] toSubject = Mask.distances(cut.coarse.subject, 1);
        int[] toKeep = Mask.distances(picture.drawn(cut.hints.keep()), 1);
        int[] toDrop = Mask.distances(picture.drawn(cut.hints.drop()), 1);
        int[] candidates = surroundings.candidates().values;
        int[] attached = Mask.pieces(surroundings.unlike, cut.coarse.subject, 1).values;
        // Pixels of the subject whose colours hardly favour it, or are the surroundings' own.
        int vague = 0;
        int familiar = 0;
        // Pixels outside it that look like it, that stand out, and that stand out and are joined to it.
        int alike = 0;
        int others = 0;
        int missed = 0;
        // Pixels of the subject far from every stroke: off the backdrop, and at the picture's edge.
        int strayed = 0;
        int atBorder = 0;
        int uncovered = 0;
        // The columns of the crown. Below it, only what sticks out to the side is taken for ground.
        int left = picture.width;
        int right = 0;
        int lowest = 0;
        for (int at = 0; at < picture.size; at++) {
            int backdrop = surroundings.backdrop.values[at];
            if (subject[at] != 0) {
                vague += cut.coarse.evidence[at] < 2 * NAT ? 1 : 0;
                familiar += 1 - surroundings.unlike.values[at];
            }
            if (finished.values[at] != 0) {
                boolean far = toKeep[at] > side * Mask.STEP / 10;
                int column = at % picture.width;
                if (at < (surroundings.horizon - side / 10) * picture.width) {
                    left = Math.min(left, column - side / 25);
                    right = Math.max(right, column + side / 25);
                }
                boolean low = at >= (surroundings.horizon - side / 20) * picture.width;
                boolean off = surroundings.hasGround() ? low && (column < left || column > right) : backdrop == 0;
                lowest = at / picture.width;
                strayed += far && off ? 1 : 0;
                atBorder += far && picture.margin(at) == 1 ? 1 : 0;
            }
            if (toSubject[at] > 2 * Mask.STEP && toDrop[at] > toKeep[at]) {
                alike += cut.coarse.evidence[at] > 0 ? backdrop : 0;
                others += candidates[at] & backdrop;
                missed += candidates[at] & attached[at] & backdrop;
            }
            uncovered += toKeep[at] > 0 ? 0 : toSubject[at] > side * Mask.STEP / 25 ? 2 : -1;
        }
        double area = Mask.area(cut.coarse.subject);
        if (area <= picture.size / 2000.0
                || guessed && alike > area && others + 2 * vague > area && others + alike > 2.5 * area) {
            return Doubt.NO_SUBJECT;
        }
        if (strayed > Math.max(side / 6.0, 0.01 * area)) {
            return surroundings.hasSheet ? Doubt.PAPER_EDGE : Doubt.GROUND;
        }
        if (!surroundings.hasSheet && Sheet.in(cut.coarse.subject, picture) != null && familiar > 0.1 * area) {
            return Doubt.PAPER_EDGE;
        }
        // A trunk that ends at the horizon has probably been lost against the ground.
        boolean footless = guessed && surroundings.hasGround() && lowest < surroundings.horizon + side / 100;
        if (footless || missed > 0.25 * area || uncovered > 0 || guessed && others > 0.6 * area) {
            return Doubt.MISSING_PARTS;
        }
        if (alike > 0.4 * area || atBorder > 0 && !surroundings.isClear) {
            return Doubt.BUSY_BACKGROUND;
        }
        return vague > 0.28 * area || familiar > 0.3 * area ? Doubt.SIMILAR_COLOURS : Doubt.NONE;
    }
}
