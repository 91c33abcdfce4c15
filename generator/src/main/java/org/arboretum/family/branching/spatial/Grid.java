package org.arboretum.family.branching.spatial;

/** Values at the corners of a block of cells, in level layers from the lowest up. Places are counted in cells. */
final class Grid {
    final int side;
    final int layers;
    final float[] values;

    Grid(int side, int layers) {
        this.side = side;
        this.layers = layers;
        values = new float[side * side * layers];
    }

    /** The share of light that gets through so much cover. It is near exp(-cover), with a longer tail, and much quicker. */
    static double transmittance(double cover) {
        return 1 / (1 + cover * (1 + 0.5 * cover));
    }

    /** Shares an amount between the eight corners round a place, which must lie between two layers. */
    void add(double column, double row, double layer, double amount) {
        double above = amount * (layer - (int) layer);
        addToLayer(column, row, (int) layer, amount - above);
        addToLayer(column, row, (int) layer + 1, above);
    }

    /** The same for four corners in one layer. Outside the grid the amount is lost. */
    void addToLayer(double column, double row, int layer, double amount) {
        if (column >= 0 && row >= 0 && column < side - 1 && row < side - 1) {
            int at = (layer * side + (int) row) * side + (int) column;
            double right = column - (int) column;
            double far = amount * (row - (int) row);
            values[at] += (float) ((amount - far) * (1 - right));
            values[at + 1] += (float) ((amount - far) * right);
            values[at + side] += (float) (far * (1 - right));
            values[at + side + 1] += (float) (far * right);
        }
    }

    /** Interpolates between eight corners. A place outside the grid reads the nearest one inside. */
    double at(double column, double row, double layer) {
        double x = within(column, side);
        double z = within(row, side);
        double y = within(layer, layers);
        int at = (((int) y) * side + (int) z) * side + (int) x;
        double below = inLayer(at, x - (int) x, z - (int) z);
        return below + (y - (int) y) * (inLayer(at + side * side, x - (int) x, z - (int) z) - below);
    }

    private double inLayer(int at, double right, double far) {
        double near = values[at] + right * (values[at + 1] - values[at]);
        return near + far * (values[at + side] + right * (values[at + side + 1] - values[at + side]) - near);
    }

    private static double within(double place, int count) {
        return place > 0 ? (place < count - 1.001 ? place : count - 1.001) : 0;
    }
}
