package org.arboretum.raster;

import java.util.Arrays;
import java.util.Random;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;

/** A view of a tree, and checks on its picture that need no reference: a pan, and larger pictures. */
record CloseUp(Tree tree, Model model, Box view) {
    private static final int BLOCK = 4;
    private static final int LARGER = 4;

    /** Zooms in sixfold so many times, each time where there is most foliage that is neither solid nor clear. */
    static CloseUp intoFoliage(Tree tree, int zooms, Random random) {
        Model model = tree.grow(Assets.NONE);
        Box view = model.view();
        for (int zoom = 0; zoom < zooms; zoom++) {
            Box best = view;
            long most = -1;
            for (int attempt = 0; attempt < 24; attempt++) {
                double x = view.x0() + view.width() * random.nextDouble();
                double y = view.y0() + view.height() * random.nextDouble();
                Box candidate = new Box(x, y, x, y).grownBy(view.longerSide() / 12);
                int[] pixels = Drawing.of(new Scene(model, Viewport.showing(candidate, 24, 24), Colours.NONE))
                        .pixels();
                long partial = Arrays.stream(pixels)
                        .filter(pixel -> pixel >>> 24 > 30 && pixel >>> 24 < 240)
                        .count();
                best = partial > most ? candidate : best;
                most = Math.max(most, partial);
            }
            view = best;
        }
        return new CloseUp(tree, model, view);
    }

    /** The percentage of pixels that a pan by whole pixels changes by over 40 of 255. It moves every tile's edge. */
    double changedByPan(int side) {
        int across = 101;
        int down = 77;
        Viewport viewport = Viewport.showing(view, side, side);
        Bitmap before = draw(viewport);
        Bitmap after = draw(viewport.part(across, down, side - across, side - down));
        int changed = 0;
        for (int row = 0; row < after.height(); row++) {
            for (int column = 0; column < after.width(); column++) {
                changed += farthest(mean(before, column + across, row + down, 1), mean(after, column, row, 1)) > 40
                        ? 1
                        : 0;
            }
        }
        return 100.0 * changed / after.pixels().length;
    }

    /** How a picture differs from one drawn four times larger. */
    Comparison againstLarger(int side) {
        Bitmap picture = draw(Viewport.showing(view, side, side));
        Bitmap larger = draw(Viewport.showing(view, LARGER * side, LARGER * side));
        int wrong = 0;
        double ink = 0;
        double trueInk = 0;
        for (int row = 0; row < side; row += BLOCK) {
            for (int column = 0; column < side; column += BLOCK) {
                double[] ours = mean(picture, column, row, BLOCK);
                double[] truth = mean(larger, LARGER * column, LARGER * row, LARGER * BLOCK);
                wrong += farthest(ours, truth) > 30 ? 1 : 0;
                ink += 765 - ours[0] - ours[1] - ours[2];
                trueInk += 765 - truth[0] - truth[1] - truth[2];
            }
        }
        return new Comparison(100.0 * wrong * BLOCK * BLOCK / side / side, trueInk == 0 ? 1 : ink / trueInk);
    }

    /** The mean difference in a channel, over the pixels that have ink, from a picture drawn eight times larger. */
    double errorPerPixel(int side) {
        int larger = 8;
        Bitmap picture = draw(Viewport.showing(view, side, side));
        Bitmap truth = draw(Viewport.showing(view, larger * side, larger * side));
        double error = 0;
        int channels = 0;
        for (int pixel = 0; pixel < side * side; pixel++) {
            double[] ours = mean(picture, pixel % side, pixel / side, 1);
            double[] theirs = mean(truth, pixel % side * larger, pixel / side * larger, larger);
            for (int channel = 0; channel < 3 && Math.min(ours[0], theirs[0]) < 254.5; channel++) {
                error += Math.abs(ours[channel] - theirs[channel]);
                channels++;
            }
        }
        return error / channels;
    }

    /**
     * The differences.
     *
     * @param wrongBlocks the percentage of 4×4 blocks that differ by over 30 of 255
     * @param ink the ratio of their darkness
     */
    record Comparison(double wrongBlocks, double ink) {}

    @Override
    public String toString() {
        return tree.text() + "&view=" + view.text();
    }

    private Bitmap draw(Viewport viewport) {
        return Drawing.of(new Scene(model, viewport, 0xffffffff));
    }

    private static double[] mean(Bitmap picture, int left, int top, int side) {
        double[] mean = new double[3];
        for (int i = 0; i < side * side; i++) {
            int pixel = picture.at(left + i % side, top + i / side);
            for (int channel = 0; channel < 3; channel++) {
                mean[channel] += (pixel >> 8 * channel & 0xff) / (double) (side * side);
            }
        }
        return mean;
    }

    private static double farthest(double[] a, double[] b) {
        return Math.max(Math.abs(a[0] - b[0]), Math.max(Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2])));
    }
}
