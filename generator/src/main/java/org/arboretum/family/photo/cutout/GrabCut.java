package org.arboretum.family.photo.cutout;

import static org.arboretum.family.photo.cutout.ColourModel.NAT;

import java.util.Arrays;
import org.arboretum.draw.Bitmap;

/**
 * Cuts a subject out in the manner of Carsten Rother, Vladimir Kolmogorov and Andrew Blake, "GrabCut: Interactive
 * Foreground Extraction using Iterated Graph Cuts". Models of the two sides' colours give a cut, and the cut gives
 * better models.
 */
final class GrabCut {
    /** The cost of parting two neighbours of one colour. */
    private static final int SMOOTHNESS = 10 * NAT;

    /** The square of the difference in colour at which that cost falls to a quarter. */
    private static final double EDGE = 400;

    final WorkingPicture picture;

    /** How much more each pixel's colour looks like the subject's than like the background's. */
    final int[] evidence;

    ScalarField subject;

    private final ScalarField seeds;
    private final int[] leanings;
    private final int[] dimmed;
    private final int[] presumed;
    private final short[] links;

    /** Cuts at the size of the seeds' own picture. */
    GrabCut(Seeds seeds) {
        this(seeds.picture, seeds);
        subject = seeds.subject;
        int[] inside = new int[picture.size];
        for (int at = 0; at < picture.size; at++) {
            inside[at] = 3 * subject.values[at] * weight(at) + presumed[at];
        }
        cut(inside, seeds.background);
        for (int round = 0; round < 2; round++) {
            relearn(this);
        }
    }

    /** Cuts again at a larger size, where twigs that were too thin for the coarse cut can join it. */
    GrabCut(WorkingPicture fine, Seeds seeds, GrabCut coarse) {
        this(fine, seeds);
        relearn(coarse);
    }

    private GrabCut(WorkingPicture picture, Seeds given) {
        this.picture = picture;
        evidence = new int[picture.size];
        leanings = new int[picture.size];
        dimmed = new int[picture.size];
        presumed = new int[picture.size];
        subject = picture.field();
        seeds = picture.field();
        for (int at = 0; at < picture.size; at++) {
            int from = picture.pixelOf(given.picture, at);
            leanings[at] = given.leanings[from];
            dimmed[at] = given.dimmed[from];
            presumed[at] = given.presumed[from];
            seeds.values[at] = given.subject.values[from];
        }
        links = new short[picture.size * MinCut.SIDES];
        int[] steps = MinCut.steps(picture.width);
        for (int at = 0; at < picture.size; at++) {
            int column = at % picture.width;
            for (int side = 0; side < MinCut.SIDES; side += 2) {
                int next = at + steps[side];
                if (next < picture.size && (side == 2 || column != (side == 6 ? 0 : picture.width - 1))) {
                    // Parting two pixels costs little where their colours differ.
                    double likeness =
                            EDGE / (EDGE + WorkingPicture.difference(picture.colours[at], picture.colours[next]));
                    short cost = (short) (SMOOTHNESS * (side < 4 ? 1 : 0.7) * likeness * likeness);
                    links[at * MinCut.SIDES + side] = cost;
                    links[next * MinCut.SIDES + side + 1] = cost;
                }
            }
        }
    }

    /** Pixels at the edge of a cut are a mix of both sides. Only the nearly pure ones teach the next models. */
    private void relearn(GrabCut last) {
        int[] soft = Arrays.copyOf(picture.colours, picture.colours.length);
        new EdgeMatte(last.picture, last.subject).applyTo(new Bitmap(picture.width, picture.height, soft));
        int[] inside = new int[picture.size];
        int[] outside = new int[picture.size];
        for (int at = 0; at < picture.size; at++) {
            int opacity = soft[at] >>> 24;
            // What stands out is not learnt as background, unless a finer look shows it to be a gap in the subject.
            boolean open = presumed[at] == 0
                    || (last.picture.size < picture.size
                            && last.subject.values[picture.pixelOf(last.picture, at)] != 0);
            inside[at] = opacity > 200 || leanings[at] == Seeds.CERTAIN ? weight(at) : 0;
            outside[at] = leanings[at] == -Seeds.CERTAIN ? 4 : opacity < 80 && open ? 1 + dimmed[at] : 0;
        }
        cut(inside, outside);
    }

    /** A pixel's weight in the model of the subject. */
    private int weight(int at) {
        return leanings[at] == Seeds.CERTAIN ? 24 : dimmed[at] != 0 ? 1 : 4;
    }

    private void cut(int[] samples, int[] background) {
        // A colour that is like neither side is taken for the subject's, such as that of a leaf off the stroke.
        int[] inside = new ColourModel(picture, samples, 6, 0).costs(0.5, 0, 19 * NAT);
        int[] outside = new ColourModel(picture, background, 10, 0).costs(0.1, 0, 24 * NAT);
        int[] excess = new int[picture.size];
        for (int at = 0; at < excess.length; at++) {
            evidence[at] = outside[at] - inside[at];
            excess[at] = evidence[at] + leanings[at];
        }
        ScalarField cut = new ScalarField(
                picture.width,
                picture.height,
                new MinCut(picture.width, excess, Arrays.copyOf(links, links.length)).subject());
        // A thin twig may come out in pieces, so small gaps are bridged, but never across a drop stroke.
        ScalarField joined = Mask.grown(cut, 1 + picture.longerSide / 250.0);
        for (int at = 0; at < excess.length; at++) {
            joined.values[at] &= leanings[at] == -Seeds.CERTAIN ? 0 : 1;
        }
        subject = Mask.area(seeds) == 0 ? seeds : Mask.pieces(cut, seeds, joined);
    }
}
