package org.arboretum.family.branching;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.link.Link;
import org.arboretum.tree.Tree;

/** The paper's 35 Pythagorean, 64 generalised and 20 golden trees, at its depths. */
final class PaperGrids {
    private PaperGrids() {}

    static List<Tree> all() {
        List<Tree> trees = new ArrayList<>();
        for (double e : new double[] {0.1, 0.2, 0.5, 1, 2, 5, 10}) {
            for (double b : new double[] {1, 1.5, 2, 5, 10}) {
                trees.add(tree("angle=90&depth=26&e=" + e + "&b=" + b));
            }
        }
        for (double b : new double[] {1, 1.25, 1.5, 2}) {
            for (double v : new double[] {0.9, 1, 1.1, 1.25}) {
                for (int angle = 120; angle >= 30; angle -= 30) {
                    trees.add(tree("e=5&b=" + b + "&v=" + v + "&angle=" + angle));
                }
            }
        }
        for (int angle = 35; angle <= 80; angle += 5) {
            trees.add(tree("turns=triangle&angle=" + angle));
            trees.add(tree("turns=golden&angle=" + angle));
        }
        return trees;
    }

    static Tree tree(String values) {
        return Link.parse("branching?" + values).tree();
    }
}
