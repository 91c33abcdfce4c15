package org.arboretum.family.branching;

import org.arboretum.tree.PathHash;

/** Mass, centre and wind load as plain sums over every branch. It takes only scales, turns and coins from the product. */
final class PlainMass {
    double mass;
    /** Of the tips' drag about the ground, which bends the trunk. */
    double windMoment;

    private final double[] moment = new double[3];
    private final Rule rule;
    private final double twist;

    PlainMass(Rule rule, double twistDegrees) {
        this.rule = rule;
        twist = Math.toRadians(twistDegrees);
        add(new double[] {0.5, 0, 0}, aboutZ(0), 1, rule.rootHash, rule.depth);
    }

    /** In the tree's coordinates. */
    double[] centre() {
        return new double[] {moment[0] / mass, moment[1] / mass, moment[2] / mass};
    }

    private void add(double[] base, double[][] rotation, double width, int hash, int remaining) {
        double e = rule.elongation;
        mass += width * width * width;
        for (int i = 0; i < 3; i++) {
            moment[i] += width * width * width * (base[i] + width * rotation[i][1] * e / 2);
        }
        if (remaining == 0) {
            windMoment += width * width * (base[1] + width * rotation[1][1] * e);
            return;
        }
        boolean swapped = rule.flips && PathHash.heads(hash);
        for (int index = 0; index < 2; index++) {
            double side = (index == 0) == swapped ? 1 : -1;
            double scale = index == 0 ? rule.large : rule.small;
            double[][] turn = aboutZ(-side * (index == 0 ? rule.largeTurn : rule.smallTurn));
            double x = side / 2 - side * scale / 2 * turn[0][0];
            double y = e - side * scale / 2 * turn[1][0];
            double[] next = new double[3];
            for (int i = 0; i < 3; i++) {
                next[i] = base[i] + width * (rotation[i][0] * x + rotation[i][1] * y);
            }
            double[][] turned = product(rotation, twist == 0 ? turn : product(turn, aboutY(twist)));
            add(next, turned, width * scale, PathHash.child(hash, index), remaining - 1);
        }
    }

    private static double[][] aboutZ(double angle) {
        return new double[][] {{Math.cos(angle), -Math.sin(angle), 0}, {Math.sin(angle), Math.cos(angle), 0}, {0, 0, 1}
        };
    }

    private static double[][] aboutY(double angle) {
        return new double[][] {{Math.cos(angle), 0, Math.sin(angle)}, {0, 1, 0}, {-Math.sin(angle), 0, Math.cos(angle)}
        };
    }

    private static double[][] product(double[][] a, double[][] b) {
        double[][] product = new double[3][3];
        for (int i = 0; i < 9; i++) {
            product[i / 3][i % 3] = a[i / 3][0] * b[0][i % 3] + a[i / 3][1] * b[1][i % 3] + a[i / 3][2] * b[2][i % 3];
        }
        return product;
    }
}
