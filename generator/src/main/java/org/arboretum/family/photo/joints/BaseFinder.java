package org.arboretum.family.photo.joints;

import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.family.photo.block.Silhouette;
import org.arboretum.family.photo.cutout.ScalarField;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Scalars;

/**
 * The base of the first release, which published links rest on and {@link FootFinder} checks.
 *
 * <p>It comes at the subject from many directions and follows the widest piece that it meets. A stem
 * is wide, keeps its width, has little beside it and a crown beyond it. One below is likelier.
 */
final class BaseFinder {
    private static final int DIRECTIONS = 8;

    /** How much likelier a stem is that the picture's edge cuts, from below and from elsewhere. */
    private static final double CUT_BELOW = 3;

    private static final double CUT = 1.15;

    /** How much of the subject's length is followed. */
    private static final double FOLLOWED = 0.16;

    private final Silhouette silhouette;
    private final boolean[] body;

    /** From (place along a line, minus the line's number) to the grid. The lines are crossed in turn. */
    private final Affine lines;

    private final double angle;
    private final double[] widths;
    private final double[] middles;

    /** From the first solid cell of each line to the last. */
    private final double[] spans;

    private double score;
    private Base base = new Base(0.5, 1, 0);

    private BaseFinder(Silhouette silhouette, boolean[] body, double angle) {
        this.silhouette = silhouette;
        this.body = body;
        this.angle = angle;
        int half = (int) Polar.length(silhouette.width, silhouette.height) / 2;
        lines = Affine.turning(silhouette.width >> 1, silhouette.height >> 1, 1, angle, false)
                .after(Affine.scaling(-half, half, 1));
        widths = new double[2 * half];
        middles = new double[2 * half];
        spans = new double[2 * half];
    }

    /** @param upright whether the stem is known to be below */
    static Base find(Silhouette silhouette, boolean upright) {
        boolean[] body = silhouette.body();
        BaseFinder best = new BaseFinder(silhouette, body, 0).follow();
        for (int direction = 1; direction < DIRECTIONS && !upright; direction++) {
            BaseFinder stem = new BaseFinder(silhouette, body, 360.0 * direction / DIRECTIONS).follow();
            best = stem.score > best.score ? stem : best;
        }
        return best.base;
    }

    private BaseFinder follow() {
        int first = widths.length;
        int last = 0;
        double spread = 0;
        double moment = 0;
        for (int line = 0; line < widths.length; line++) {
            measure(line);
            first = spans[line] > 0 ? Math.min(first, line) : first;
            last = spans[line] > 0 ? line : last;
            spread += spans[line];
            moment += spans[line] * line;
        }
        int count = Math.min(last - first + 1, Math.max(3, (int) (FOLLOWED * (last - first))));
        if (count < 1) {
            return this;
        }
        int[] sorted = new int[count];
        for (int i = 0; i < count; i++) {
            sorted[i] = (int) (2 * widths[first + i] + 0.5);
        }
        double width = Math.max(0.5, ScalarField.quantile(sorted, count, 0.45) / 2.0);
        int foot = -1;
        int top = first;
        double steady = 0;
        for (int line = first; line < first + count; line++) {
            // The foot must have the usual width and keep it, which puts it above any roots.
            double error = Math.abs(widths[line] - width);
            double errorAbove = Math.abs(widths[Math.min(last, line + (int) (width / 5))] - width);
            if (foot < 0
                    ? Math.max(error, errorAbove) <= 0.1 * width + 0.7
                    : error <= 0.22 * width + 0.7 && Math.abs(middles[line] - middles[top]) <= line - top + width / 2) {
                foot = foot < 0 ? line : foot;
                top = line;
                steady += Math.min(1, (widths[line] + 2) / (spans[line] + 1)) / count;
            }
        }
        foot = Math.min(top, Math.max(foot, first) + 1);
        double slope = top > foot ? (middles[top] - middles[foot]) / (top - foot) : 0;
        double x = lines.xOf(middles[foot], -foot);
        double y = lines.yOf(middles[foot], -foot);
        double heading = angle + Math.atan(slope) * Polar.DEGREES;
        double inwards = towardsMiddle(x, y);
        boolean astray = Math.abs(Polar.turn(heading - inwards)) > 45;
        double toEdge = Math.min(Math.min(x, silhouette.width - x), Math.min(y, silhouette.height - y));
        // Only what is longer than it is wide can be a stem.
        double slender = Scalars.clamp((top - foot + 1) / width / 1.3, 0.5, 1);
        double topHeavy = (moment / spread - first) / (last - first + 1);
        double likelihood = (toEdge > 4 + 1.2 * width ? 1 : angle == 0 ? CUT_BELOW : CUT)
                * (angle == 0 ? 1.15 : angle % 90 == 0 ? 1 : 0.9)
                * (astray ? 0.6 : 1);
        score = width / (1 + slope * slope) * Math.sqrt(steady) * slender * topHeavy * likelihood;
        base = new Base(silhouette.x(x), silhouette.y(y), astray ? inwards : heading);
        return this;
    }

    /** The direction from a cell to the subject's centroid. */
    private double towardsMiddle(double x, double y) {
        double right = 0;
        double down = 0;
        for (int at = 0; at < body.length; at++) {
            int row = at / silhouette.width;
            int weight = body[at] ? silhouette.opacity.values[at] : 0;
            right += weight * (at % silhouette.width - x);
            down += weight * (row - y);
        }
        return Polar.heading(right, down);
    }

    /** Finds the widest run of one line. */
    private void measure(int line) {
        double run = 0;
        double moment = 0;
        int start = -1;
        for (int along = 0; along < widths.length; along++) {
            // Not quite a half, so that no cell is chosen by the last bit of a sine.
            int column = (int) (lines.xOf(along, -line) + 0.499);
            int row = (int) (lines.yOf(along, -line) + 0.499);
            int at = row * silhouette.width + column;
            boolean within = column > 0 && column < silhouette.width && row > 0 && row < silhouette.height && body[at];
            int opacity = within ? silhouette.opacity.values[at] : 0;
            double share = opacity < Silhouette.SOLID ? 0 : opacity / 255.0;
            run = share == 0 ? 0 : run + share;
            moment = share == 0 ? 0 : moment + share * along;
            start = start < 0 && share > 0 ? along : start;
            spans[line] = share > 0 ? along - start + 1 : spans[line];
            if (run > widths[line]) {
                widths[line] = run;
                middles[line] = moment / run;
            }
        }
    }
}
