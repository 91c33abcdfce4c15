package org.arboretum.family.branching.spatial;

import java.util.Arrays;
import org.arboretum.geometry.Vector3;

/**
 * How much of the sun and of the sky reaches each place in a tree. The sun is fixed to the ground, so every view shares
 * this. The grids lean towards the sun, so that a ray runs straight down one of their columns.
 */
final class Daylight {
    /** The sun stands high, on the left of someone who faces the tree and a little behind them. */
    static final Vector3 SUN = new Vector3(-0.62, 1, 0.55).unit();

    /** The sky's grid has this many times fewer cells each way. */
    static final int COARSER = 2;

    private static final int SIDE = 72;
    private static final int LAYERS = 48;

    /** Empty cells all round the tree. */
    private static final int BORDER = 2;

    /** The sky's light comes from many sides, and is scattered onwards, so cover stops this much less of it. */
    private static final double SKY_COVER = 0.55;

    /** The cover between each place and the sun. */
    final Grid sunCover = new Grid(SIDE, LAYERS);

    /** The share of the sky's light that reaches each place. */
    final Grid sky = new Grid(SIDE / COARSER, LAYERS / COARSER);

    /** The column, the row and the layer of a point are its dot products with these, plus the offsets. */
    final Vector3[] axes = {
        new Vector3(1, -SUN.x() / SUN.y(), 0), new Vector3(0, -SUN.z() / SUN.y(), 1), new Vector3(0, 1, 0)
    };

    final double[] offsets = new double[3];

    /** The sides of a cell of {@link #sunCover}. */
    final double[] cell = new double[3];

    Daylight(Occluders occluders) {
        fit(occluders, 2, LAYERS, 0);
        // In cells narrower than they are high, a flat crown would show the layers as bands.
        fit(occluders, 0, SIDE, cell[2]);
        fit(occluders, 1, SIDE, cell[2]);
        Grid areas = new Grid(sky.side, sky.layers);
        double[] points = occluders.points;
        double perArea = 1 / (cell[0] * cell[1] * SUN.y());
        for (int at = 0; at < occluders.size; at += Occluders.STRIDE) {
            double column = place(points, at, 0);
            double row = place(points, at, 1);
            double layer = place(points, at, 2);
            // Its cover starts a little below it, so that nothing shades itself.
            sunCover.add(column, row, layer - 1.25, points[at + 3] * perArea);
            areas.add(column / COARSER, row / COARSER, layer / COARSER, points[at + 3]);
        }
        float[] cover = sunCover.values;
        for (int at = cover.length - SIDE * SIDE - 1; at >= 0; at--) {
            cover[at] += cover[at + SIDE * SIDE];
        }
        int side = sky.side;
        double volume = cell[0] * cell[1] * cell[2] * COARSER * COARSER / SKY_COVER;
        shine(areas, -side * side, sky.layers, 1, side, cell[2] / volume, 0.36);
        for (int sign = -1; sign <= 1; sign += 2) {
            shine(areas, sign, side, side, side * side, cell[0] / volume, 0.16);
            shine(areas, sign * side, side, 1, side * side, cell[1] / volume, 0.16);
        }
    }

    private double place(double[] points, int at, int axis) {
        return Frames.dot(points, at, axes[axis].x(), axes[axis].y(), axes[axis].z()) + offsets[axis];
    }

    private void fit(Occluders occluders, int axis, int corners, double smallestCell) {
        double least = -0.5;
        double most = 0.5;
        for (int at = 0; at < occluders.size; at += Occluders.STRIDE) {
            double place = place(occluders.points, at, axis);
            least = place < least ? place : least;
            most = place > most ? place : most;
        }
        cell[axis] = Math.max(smallestCell, (most - least) / (corners - 2 - 2 * BORDER));
        axes[axis] = axes[axis].times(1 / cell[axis]);
        offsets[axis] = BORDER - least / cell[axis];
    }

    /**
     * Adds the light of one part of the sky, which crosses the grid slice by slice and spreads as it goes.
     *
     * @param forward the step in the grid's values from one slice to the next
     * @param across the step along a slice's rows; {@code down} is that between them
     */
    private void shine(Grid areas, int forward, int slices, int across, int down, double coverPerArea, double share) {
        int side = sky.side;
        int rows = down == side ? side : sky.layers;
        int stride = side + 2;
        float[] light = new float[stride * (rows + 2)];
        Arrays.fill(light, 1);
        float[] next = Arrays.copyOf(light, light.length);
        for (int slice = 0; slice < slices; slice++) {
            int first = forward > 0 ? slice * forward : (slice - slices + 1) * forward;
            for (int row = 0; row < rows; row++) {
                int at = first + row * down;
                int end = (row + 1) * stride + 1 + side;
                for (int i = end - side; i < end; i++, at += across) {
                    double arriving =
                            0.2 * (light[i] + light[i - 1] + light[i + 1] + light[i - stride] + light[i + stride]);
                    double area = areas.values[at];
                    double leaving = area == 0 ? arriving : arriving * Grid.transmittance(area * coverPerArea);
                    next[i] = (float) leaving;
                    sky.values[at] += (float) (share * (arriving + leaving) / 2);
                }
            }
            float[] spare = light;
            light = next;
            next = spare;
        }
    }
}
