package org.arboretum.site.image;

/** A linear map of colours, three by three. */
final class Matrix {
    private final double[] cells;

    /** Row by row. */
    Matrix(double... cells) {
        this.cells = cells;
    }

    static Matrix scaling(double... gains) {
        return new Matrix(gains[0], 0, 0, 0, gains[1], 0, 0, 0, gains[2]);
    }

    double[] apply(double... colour) {
        return new double[] {row(0, colour), row(1, colour), row(2, colour)};
    }

    /** One channel of {@link #apply}, which allocates nothing. */
    double row(int row, double[] colour) {
        return at(row, 0) * colour[0] + at(row, 1) * colour[1] + at(row, 2) * colour[2];
    }

    /** The map that does {@code first} and then this one. */
    Matrix times(Matrix first) {
        double[] product = new double[9];
        for (int i = 0; i < product.length; i++) {
            product[i] = row(i / 3, new double[] {first.at(0, i % 3), first.at(1, i % 3), first.at(2, i % 3)});
        }
        return new Matrix(product);
    }

    Matrix inverse() {
        double determinant = row(0, new double[] {cofactor(0, 0), cofactor(0, 1), cofactor(0, 2)});
        double[] inverse = new double[9];
        for (int i = 0; i < inverse.length; i++) {
            inverse[i] = cofactor(i % 3, i / 3) / determinant;
        }
        return new Matrix(inverse);
    }

    private double cofactor(int row, int column) {
        return at((row + 1) % 3, (column + 1) % 3) * at((row + 2) % 3, (column + 2) % 3)
                - at((row + 1) % 3, (column + 2) % 3) * at((row + 2) % 3, (column + 1) % 3);
    }

    private double at(int row, int column) {
        return cells[3 * row + column];
    }
}
