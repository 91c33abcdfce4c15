package org.arboretum.family.photo.cutout;

import static org.arboretum.family.photo.cutout.ColourModel.NAT;

import java.util.List;

/** What the strokes and the surroundings say about each pixel, before any cut is made. */
final class Seeds {
    /** A leaning that no colour and no neighbour outweighs. */
    static final int CERTAIN = 1000 * NAT;

    final WorkingPicture picture;

    /** The keep strokes, moved onto the subject. */
    final ScalarField subject;

    /** Each pixel's weight in the first model of the background. */
    final int[] background;

    /** How much each pixel leans to the subject, whatever its colour. */
    final int[] leanings;

    /** The pixels that may be shadows, and so teach little about the subject. */
    final int[] dimmed;

    /** The pixels that stand out from a clear backdrop and are joined to a stroke. */
    final int[] presumed;

    private final Surroundings surroundings;

    /** All that is near a keep stroke, and what stands out and is joined to that. */
    private final ScalarField corridor;

    private final int[] joined;
    private final int[] shadows;

    Seeds(Surroundings surroundings, CutoutHints hints) {
        this.surroundings = surroundings;
        picture = surroundings.picture;
        ScalarField drawn = picture.drawn(hints.keep());
        corridor = Mask.grown(drawn, picture.longerSide / 60.0);
        joined = Mask.pieces(surroundings.unlike, corridor, 1.5).values;
        // A stroke that runs along a shadow shows that it is none.
        boolean mistaken = Mask.shared(drawn.values, surroundings.shadows.likely)
                > 2 * Mask.shared(drawn.values, surroundings.candidates().values);
        shadows = mistaken ? new int[picture.size] : surroundings.shadows.likely;
        dimmed = mistaken ? shadows : surroundings.shadows.possibleBeside(Mask.grown(drawn, 2));
        subject = picture.field();
        background = new int[picture.size];
        leanings = new int[picture.size];
        presumed = new int[picture.size];
        int[] toDrop = Mask.distances(picture.drawn(hints.drop()), 1);
        weigh(Mask.distances(drawn, 1), toDrop, picture.trace(hints.keep().get(0)));
        snap(hints.keep(), Mask.shared(corridor.values, joined) > 2 * Mask.area(drawn));
        for (int at = 0; at < picture.size; at++) {
            if (toDrop[at] <= Math.max(Mask.STEP, picture.longerSide * Mask.STEP / 200)) {
                subject.values[at] = 0;
                leanings[at] = -CERTAIN;
            }
        }
    }

    /** Pixels lean to the background at the border, on the ground, in shadow, near a drop stroke and far from the rest. */
    private void weigh(int[] toKeep, int[] toDrop, double[] stem) {
        int side = picture.longerSide * Mask.STEP;
        double trunk = picture.longerSide / 25.0;
        int ahead = stem.length / 8 * 2;
        boolean stands = surroundings.hasGround() || stem[1] - stem[ahead + 1] > Math.abs(stem[0] - stem[ahead]);
        double ground = isBareAtHorizon(stem) ? surroundings.horizon : Math.max(surroundings.horizon, stem[1] - trunk);
        for (int at = 0; at < picture.size; at++) {
            int row = at / picture.width;
            int nearDrop = Math.max(0, Math.min(toKeep[at], side / 15) - toDrop[at]);
            int likely = nearDrop > 0 ? 0 : joined[at] & ~dimmed[at];
            presumed[at] = surroundings.isClear ? likely & surroundings.backdrop.values[at] : 0;
            boolean atBorder = toKeep[at] > side / 20 && picture.margin(at) <= picture.longerSide / 100;
            boolean outer = presumed[at] == 0 && (atBorder || (stands && row > stem[1] + trunk));
            boolean onGround =
                    row >= ground && toKeep[at] > side / 25 && Math.abs(at % picture.width - stem[0]) > trunk;
            leanings[at] = NAT * (presumed[at] - 3 * shadows[at] - (onGround ? 8 : outer ? 2 : 0))
                    - NAT * (2 * Math.min(toKeep[at], side) + 60 * nearDrop) / side;
            int undecided = likely | (corridor.values[at] & ~dimmed[at]);
            background[at] = toDrop[at] <= Mask.STEP ? 12 : outer || onGround || shadows[at] != 0 ? 2 : 1 - undecided;
        }
    }

    /** Whether the horizon passes behind the lower half of the first stroke, where there is only a trunk. */
    private boolean isBareAtHorizon(double[] stem) {
        int wide = 0;
        for (int column = 0; column < picture.width; column++) {
            boolean near = Math.abs(column - stem[0]) < picture.longerSide / 6.0;
            wide += near ? joined[(surroundings.horizon - 1) * picture.width + column] : 0;
        }
        return wide < picture.longerSide / 12 && 2 * surroundings.horizon > stem[1] + stem[stem.length - 1];
    }

    /** Where the subject stands out along the strokes, the rest of what they pass over is taken for a slip. */
    private void snap(List<Stroke> strokes, boolean standsOut) {
        int[] gains = new ColourModel(picture, background, 8, 0).costs(0.3, 0, 22 * NAT);
        int[] costs = new ColourModel(picture, corridor.values, 8, 0).costs(1, 0, 19 * NAT);
        for (int at = 0; at < picture.size; at++) {
            int most = standsOut && surroundings.backdrop.values[at] > joined[at] ? 0 : dimmed[at] != 0 ? NAT : 3 * NAT;
            gains[at] = shadows[at] != 0 ? -2 * NAT : Math.max(-NAT, Math.min(most, gains[at] - costs[at]));
        }
        int[] nearby = new ScalarField(picture.width, picture.height, gains).blurred(1).values;
        for (int i = 0; i < strokes.size(); i++) {
            // A later stroke mends the cut-out, so it is taken nearly as it is drawn, and whatever lies under it.
            for (int at :
                    StrokeSnap.snapped(picture, strokes.get(i), nearby, picture.longerSide / (i == 0 ? 32 : 150))) {
                if (at >= 0 && (i > 0 || Math.min(gains[at], nearby[at]) > NAT / 4)) {
                    subject.values[at] = 1;
                    leanings[at] = i > 0 ? CERTAIN : 4 * NAT;
                }
            }
        }
    }
}
