package org.arboretum.site.dataset;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.arboretum.site.scores.Seeds;
import org.arboretum.tree.Tree;

/**
 * All that decides a dataset's files.
 *
 * @param side the width and height of each picture
 */
public record Dataset(List<Sweep> sweeps, Split split, int side) {
    /** One picture. */
    record Example(int index, String split, String className, Tree tree) {
        /** From the dataset's folder. */
        String file() {
            return split + "/" + className + "/" + String.format(Locale.ROOT, "%06d", index) + ".png";
        }
    }

    public Dataset {
        Sweep.refuseBeyondLimit(sweeps.stream().mapToDouble(Sweep::size).sum());
    }

    public int size() {
        return sweeps.stream().mapToInt(Sweep::size).sum();
    }

    Example example(int index) {
        int rest = index;
        for (Sweep sweep : sweeps) {
            if (rest < sweep.size()) {
                Tree tree = sweep.tree(rest);
                String side = split.validates(sweep.position(rest)) ? "validation" : "train";
                return new Example(index, side, sweep.className().of(tree), tree);
            }
            rest -= sweep.size();
        }
        throw new IndexOutOfBoundsException(index);
    }

    /** The varied parameters that none of their sweep's trees uses, so that pictures repeat. */
    public List<String> unusedParameters() {
        return sweeps.stream()
                .flatMap(sweep -> sweep.dimensions().stream()
                        .filter(dimension -> dimension.values().size() > 1)
                        .map(Sweep.Dimension::name)
                        .filter(name -> !sweep.uses(name)))
                .toList();
    }

    /** Whether several seeds are asked of a tree that they do not change, so that pictures repeat. */
    public boolean repeats() {
        return sweeps.stream()
                .anyMatch(sweep -> sweep.seeds() > 1
                        && IntStream.range(0, sweep.size() / sweep.seeds())
                                .anyMatch(set -> Seeds.areIgnored(sweep.tree(set * sweep.seeds()))));
    }
}
