package org.arboretum.family.photo.cutout;

/**
 * How likely each colour is among some of a picture's pixels: a mixture of Gaussians. Their weights vary from place to
 * place, so that a table's brown counts as background on the table, and hardly on the paper in the middle.
 */
final class ColourModel {
    /** Costs are negative logarithms of likelihoods, in sixteenths of a nat. */
    static final int NAT = 16;

    private static final int CELLS = 24;

    private final WorkingPicture picture;
    private final int[] samples;
    private final Gaussian[] gaussians;

    /** For each entry of the palette: the weight of its samples, and the Gaussian that it belongs to. */
    private final int[] weights;

    private final int[] owners;

    /**
     * Splits the widest cluster across its longest axis until there are enough, as Michael Orchard and Charles Bouman
     * do in "Color Quantization of Images". So nothing is left to chance.
     *
     * @param samples each pixel's weight, which is 0 for most
     * @param light by what share a colour may be brighter or darker than its samples
     */
    ColourModel(WorkingPicture picture, int[] samples, int count, double light) {
        this.picture = picture;
        this.samples = samples;
        gaussians = new Gaussian[count];
        weights = new int[picture.paletteSize];
        owners = new int[weights.length];
        for (int at = 0; at < samples.length; at++) {
            weights[picture.entries[at]] += samples[at];
        }
        for (int made = 1; made < count; made++) {
            fit(0);
            int widest = 0;
            for (int k = 1; k < made; k++) {
                widest = gaussians[k].scatter() > gaussians[widest].scatter() ? k : widest;
            }
            for (int entry = 0; entry < weights.length; entry++) {
                if (weights[entry] > 0
                        && owners[entry] == widest
                        && gaussians[widest].isBeyond(picture.palette[entry])) {
                    owners[entry] = made;
                }
            }
        }
        for (int round = 0; round < 2; round++) {
            fit(0);
            reassign();
        }
        fit(light);
    }

    private void fit(double light) {
        for (int k = 0; k < gaussians.length; k++) {
            gaussians[k] = new Gaussian();
        }
        for (int entry = 0; entry < weights.length; entry++) {
            if (weights[entry] > 0) {
                gaussians[owners[entry]].add(picture.palette[entry], weights[entry]);
            }
        }
        for (Gaussian gaussian : gaussians) {
            gaussian.settle(light);
        }
    }

    private void reassign() {
        for (int entry = 0; entry < weights.length; entry++) {
            int least = Integer.MAX_VALUE;
            for (int k = 0; k < gaussians.length && weights[entry] > 0; k++) {
                int cost = gaussians[k].cost(picture.palette[entry]) + gaussians[k].weightCost;
                if (cost < least) {
                    least = cost;
                    owners[entry] = k;
                }
            }
        }
    }

    static int costOf(double likelihood) {
        // The offset keeps round numbers, whose logarithms may differ in the last bit, away from a step.
        return (int) Math.floor(0.37 - NAT * Math.log(likelihood + 1e-30));
    }

    /**
     * The cost of each pixel's colour.
     *
     * @param spread the share of each Gaussian's weight that counts everywhere, and not only near its samples
     * @param rare a Gaussian with less than this share of the samples is left out
     * @param most the cost of a colour that is like no sample
     */
    int[] costs(double spread, double rare, int most) {
        int count = gaussians.length;
        int[] byEntry = new int[weights.length * count];
        for (int i = 0; i < byEntry.length; i++) {
            byEntry[i] = gaussians[i % count].cost(picture.palette[i / count]);
        }
        int[] cells = cells();
        int[] byCell = weightCosts(cells, spread, rare);
        int[] costs = new int[picture.size];
        for (int at = 0; at < costs.length; at++) {
            int entry = picture.entries[at] * count;
            int cell = cells[at] * count;
            int least = most;
            for (int k = 0; k < count; k++) {
                least = Math.min(least, byEntry[entry + k] + byCell[cell + k]);
            }
            costs[at] = least;
        }
        return costs;
    }

    private int[] cells() {
        int[] cells = new int[picture.size];
        int side = picture.longerSide / CELLS + 1;
        for (int at = 0; at < cells.length; at++) {
            cells[at] = at / picture.width / side * CELLS + at % picture.width / side;
        }
        return cells;
    }

    /** The cost of each Gaussian's weight in each cell. The last field of sums holds all the Gaussians together. */
    private int[] weightCosts(int[] cells, double spread, double rare) {
        int count = gaussians.length;
        ScalarField[] sums = new ScalarField[count + 1];
        for (int k = 0; k <= count; k++) {
            sums[k] = new ScalarField(CELLS, CELLS);
        }
        double total = 1;
        for (int at = 0; at < cells.length; at++) {
            sums[owners[picture.entries[at]]].values[cells[at]] += 64 * samples[at];
            sums[count].values[cells[at]] += 64 * samples[at];
            total += samples[at];
        }
        for (int k = 0; k <= count; k++) {
            sums[k] = sums[k].blurred(2).blurred(2);
        }
        // Where samples are few, the weights are those of the whole picture.
        double prior = 0.05 * 64 * total / (CELLS * CELLS);
        int[] costs = new int[CELLS * CELLS * count];
        for (int i = 0; i < costs.length; i++) {
            double everywhere = gaussians[i % count].weight / total;
            double here =
                    (sums[i % count].values[i / count] + prior * everywhere) / (sums[count].values[i / count] + prior);
            costs[i] = costOf(everywhere < rare ? 0 : spread * everywhere + (1 - spread) * here);
        }
        return costs;
    }
}
