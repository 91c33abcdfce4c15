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
        int uncovered = 0;
        for (int at = 0; at < picture.size; at++) {
            int backdrop = surroundings.backdrop.values[at];
            if (subject[at] != 0) {
                vague += cut.coarse.evidence[at] < 2 * NAT ? 1 : 0;
                familiar += 1 - surroundings.unlike.values[at];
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
                || (guessed && alike > area && others + 2 * vague > area && others + alike > 2.5 * area)) {
            return Doubt.NO_SUBJECT;
        }
        Doubt outline = ofOutline(finished, toKeep, surroundings, guessed);
        if (outline != Doubt.NONE) {
            return outline;
        }
        if (!surroundings.hasSheet && Sheet.in(cut.coarse.subject, picture) != null && familiar > 0.1 * area) {
            return Doubt.PAPER_EDGE;
        }
        if (missed > 0.25 * area || uncovered > 0 || (guessed && others > 0.6 * area)) {
            return Doubt.MISSING_PARTS;
        }
        if (alike > 0.4 * area) {
            return Doubt.BUSY_BACKGROUND;
        }
        return vague > 0.28 * area || familiar > 0.3 * area ? Doubt.SIMILAR_COLOURS : Doubt.NONE;
    }

    /** Judges how far the subject reaches: off its backdrop, out of the picture, and down to the ground. */
    private static Doubt ofOutline(ScalarField subject, int[] toKeep, Surroundings surroundings, boolean guessed) {
        WorkingPicture picture = surroundings.picture;
        int side = picture.longerSide;
        int strayed = 0;
        int atBorder = 0;
        int lowest = 0;
        // The columns of the crown. Below it, only what sticks out to the side is taken for ground.
        int left = picture.width;
        int right = 0;
        for (int at = 0; at < picture.size; at++) {
            if (subject.values[at] != 0) {
                boolean far = toKeep[at] > side * Mask.STEP / 10;
                int column = at % picture.width;
                lowest = at / picture.width;
                if (lowest < surroundings.horizon - side / 10) {
                    left = Math.min(left, column - side / 25);
                    right = Math.max(right, column + side / 25);
                }
                boolean aside = lowest >= surroundings.horizon - side / 20 && (column < left || column > right);
                strayed += far && (surroundings.hasGround() ? aside : surroundings.backdrop.values[at] == 0) ? 1 : 0;
                atBorder += far && picture.margin(at) == 1 ? 1 : 0;
            }
        }
        if (strayed > Math.max(side / 6.0, 0.01 * Mask.area(subject))) {
            return surroundings.hasSheet ? Doubt.PAPER_EDGE : Doubt.GROUND;
        }
        // A trunk is easily lost against the ground, above all in black and white.
        boolean footless = lowest < surroundings.horizon + side / (surroundings.shadows.hasColour ? 100 : 10);
        if (guessed && surroundings.hasGround() && footless) {
            return Doubt.MISSING_PARTS;
        }
        return atBorder > 0 && !surroundings.isClear ? Doubt.BUSY_BACKGROUND : Doubt.NONE;
    }
}
