package org.arboretum.family.branching.spatial;

/** The outline of a leaf that is 1 long, and how it hangs. */
enum LeafShape {
    /** A broad leaf with a pointed tip. */
    BLADE(0.55, 0.3, new double[] {
        0, 0.008, 0.1, 0.01, 0.14, 0.1, 0.22, 0.19, 0.33, 0.25, 0.46, 0.27, 0.6, 0.245, 0.73, 0.18, 0.86, 0.09, 1, 0
    }),
    /** A conifer's shoot, with a row of needles on each side. */
    SPRAY(1.3, 0.35, new double[] {
        0, 0.03, 0.22, 0.26, 0.14, 0.03, 0.37, 0.27, 0.28, 0.03, 0.51, 0.26, 0.42, 0.03, 0.65, 0.24, 0.56, 0.03, 0.78,
        0.2, 0.69, 0.03, 0.9, 0.14, 0.82, 0.03, 1, 0
    });

    /** How strongly it follows its twig, and hangs down, against a random direction of length 1. */
    final double following;

    final double drooping;

    /** One half, from the stalk to the tip: for each corner, how far it lies along the midrib and how far from it. */
    @SuppressWarnings("ImmutableEnumChecker") // It is only read, and a list would box its numbers in a hot loop.
    final double[] outline;

    final double area;

    LeafShape(double following, double drooping, double[] outline) {
        this.following = following;
        this.drooping = drooping;
        this.outline = outline;
        double sum = 0;
        for (int i = 2; i < outline.length; i += 2) {
            sum += (outline[i] - outline[i - 2]) * (outline[i + 1] + outline[i - 1]);
        }
        area = sum;
    }
}
