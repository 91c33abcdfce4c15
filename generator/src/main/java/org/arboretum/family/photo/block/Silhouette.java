package org.arboretum.family.photo.block;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Sampler;
import org.arboretum.draw.Texture;
import org.arboretum.family.photo.cutout.ScalarField;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.SupportFunction;

/** A cut-out's opacity on a grid of cells, coarse enough to search quickly, with an empty cell all round. */
public final class Silhouette {
    /** A cell is solid from this opacity on. It is low, so that a twig thinner than a cell stays in one piece. */
    public static final int SOLID = 56;

    public static final int HULL_DIRECTIONS = 360;

    private static final double CELLS = 360;

    public final int width;
    public final int height;
    public final ScalarField opacity;

    /** A cell's side, in the picture's pixels. */
    public final double cell;

    private final Texture texture;
    private final Box part;

    Silhouette(Texture texture) {
        this(
                texture,
                new Box(0, 0, texture.width(), texture.height()),
                Math.max(1, Math.max(texture.width(), texture.height()) / CELLS));
    }

    /** @param part what the grid covers, in the picture's pixels */
    public Silhouette(Texture texture, Box part, double cell) {
        this.texture = texture;
        this.part = part;
        this.cell = cell;
        width = (int) Math.ceil(part.width() / cell - 1e-9) + 2;
        height = (int) Math.ceil(part.height() / cell - 1e-9) + 2;
        opacity = new ScalarField(width, height);
        Sampler sampler = texture.sampler(cell);
        for (int row = 1; row < height - 1; row++) {
            for (int column = 1; column < width - 1; column++) {
                opacity.values[row * width + column] = sampler.sample(column(column + 0.5), row(row + 0.5)) >>> 24;
            }
        }
    }

    /** Whether there is something, and also room around it. */
    public boolean hasSubject() {
        return area() >= 16 && area() <= 0.95 * (width - 2) * (height - 2);
    }

    /** In cells. */
    public double area() {
        double sum = 0;
        for (int value : opacity.values) {
            sum += value;
        }
        return sum / 255;
    }

    /** The picture's column at a place on the grid. */
    double column(double across) {
        return part.x0() + (across - 1) * cell;
    }

    double row(double down) {
        return part.y0() + (down - 1) * cell;
    }

    /** The share of the picture's width at the middle of a cell. */
    public double x(double across) {
        return column(across + 0.5) / texture.width();
    }

    public double y(double down) {
        return row(down + 0.5) / texture.height();
    }

    /** The hull of all that is not quite transparent, in the picture's pixels. */
    SupportFunction hull() {
        SupportFunction hull = new SupportFunction(HULL_DIRECTIONS);
        for (int row = 0; row < height; row++) {
            int first = faintEnd(row, 1);
            if (first >= 0) {
                int last = faintEnd(row, -1);
                for (int corner = 0; corner < 4; corner++) {
                    hull.include(column(corner < 2 ? first : last + 1), row(row + (corner & 1)));
                }
            }
        }
        return hull;
    }

    /** The first cell of a row that is not empty, coming from the left (1) or the right (-1); -1 if there is none. */
    private int faintEnd(int row, int step) {
        for (int column = step > 0 ? 0 : width - 1; column >= 0 && column < width; column += step) {
            if (opacity.values[row * width + column] > 0) {
                return column;
            }
        }
        return -1;
    }

    /** Which cells are in the largest connected piece. Breaks of a cell or two are bridged. */
    public boolean[] body() {
        List<Integer> sizes = new ArrayList<>();
        int[] labels = opacity.blurred(1).patches(SOLID / 4, true, sizes);
        int largest = 0;
        for (int label = 1; label < sizes.size(); label++) {
            largest = sizes.get(label) > sizes.get(largest) ? label : largest;
        }
        boolean[] body = new boolean[labels.length];
        for (int at = width; at < labels.length - width; at++) {
            body[at] = labels[at] == largest && at % width > 0 && at % width < width - 1;
        }
        return body;
    }
}
