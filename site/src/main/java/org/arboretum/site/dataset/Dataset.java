package org.arboretum.site.dataset;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.arboretum.param.Parameter;
import org.arboretum.site.io.PortableNames;
import org.arboretum.site.scores.Seeds;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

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

    /** Why Windows or macOS could not give each class a folder of its own; null if they could. */
    @Nullable
    String classTrouble() {
        Map<String, String> spellings = new HashMap<>();
        // Values are spelled in lower case, so without a capital in a pattern, a million names need not be kept.
        boolean capitals = sweeps.stream()
                .map(sweep -> sweep.className().pattern())
                .anyMatch(pattern -> !pattern.equals(Words.lower(pattern)));
        for (Sweep sweep : sweeps) {
            int step = sweep.className().parameters().contains(Parameter.SEED.name()) ? 1 : sweep.seeds();
            for (int index = 0; index < sweep.size(); index += step) {
                String name = sweep.className().of(sweep.tree(index));
                String fault = PortableNames.faultOnWindows(name);
                String earlier = capitals ? spellings.putIfAbsent(PortableNames.folded(name), name) : null;
                if (fault != null) {
                    return "The class " + Words.quote(name) + " cannot name a folder everywhere. " + fault;
                }
                if (earlier != null && !earlier.equals(name)) {
                    return "The classes " + Words.quote(earlier) + " and " + Words.quote(name)
                            + " differ only in letter case, so they share one folder on Windows and macOS.";
                }
            }
        }
        return null;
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
