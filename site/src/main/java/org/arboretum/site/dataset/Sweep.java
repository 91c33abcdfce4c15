package org.arboretum.site.dataset;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.arboretum.BadInputException;
import org.arboretum.param.Parameter;
import org.arboretum.site.scores.Seeds;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;

/**
 * A grid of parameter sets, each with some seeds. Its trees are numbered and made on demand, never held.
 *
 * @param seeds how many seeds each parameter set takes, counting up from the base tree's
 */
public record Sweep(Tree base, List<Dimension> dimensions, int seeds, ClassName className) {
    public static final int MOST_PICTURES = 1_000_000;

    /** A parameter and its values, in their canonical spelling. */
    public record Dimension(String name, List<String> values) {
        public static Dimension of(Family family, String name, List<String> given) {
            Parameter parameter = Tree.parameter(family, name);
            if (parameter.role() == Parameter.Role.SEED) {
                throw new BadInputException("The seed is no part of the grid. Give the number of seeds instead.");
            }
            if (given.isEmpty()) {
                throw new BadInputException(parameter.name() + " has no values. List some.");
            }
            Set<String> values = new LinkedHashSet<>();
            for (String value : given) {
                if (!values.add(parameter.kind().canonical(parameter.name(), value))) {
                    throw new BadInputException(
                            parameter.name() + " has the value " + Words.quote(value) + " twice. Keep one.");
                }
            }
            return new Dimension(parameter.name(), List.copyOf(values));
        }
    }

    /**
     * A family without a seed gets one picture for each parameter set.
     *
     * @param classPattern see {@link ClassName}; empty makes each parameter set a class
     */
    public static Sweep of(Tree base, List<Dimension> dimensions, int seeds, String classPattern) {
        List<String> names = dimensions.stream().map(Dimension::name).toList();
        double pictures = Seeds.vary(base) ? seeds : 1;
        for (Dimension dimension : dimensions) {
            if (Collections.frequency(names, dimension.name) > 1) {
                throw new BadInputException(dimension.name + " is varied twice. Put its values in one list.");
            }
            pictures *= dimension.values.size();
        }
        refuseBeyondLimit(pictures);
        return new Sweep(
                base, dimensions, Seeds.vary(base) ? seeds : 1, ClassName.of(classPattern, base.family(), names));
    }

    public static void refuseBeyondLimit(double pictures) {
        if (pictures > MOST_PICTURES) {
            throw new BadInputException("This makes " + Decimals.format(pictures) + " pictures. The limit is "
                    + MOST_PICTURES + ": use fewer values or seeds.");
        }
    }

    int size() {
        return dimensions.stream()
                .mapToInt(dimension -> dimension.values.size())
                .reduce(seeds, Math::multiplyExact);
    }

    /** The seed changes fastest, then the last dimension. */
    Tree tree(int index) {
        Map<String, String> values = new LinkedHashMap<>();
        int[] choices = choices(index);
        for (int i = 0; i < choices.length; i++) {
            values.put(dimensions.get(i).name, dimensions.get(i).values.get(choices[i]));
        }
        try {
            return Seeds.later(base.with(values), index % seeds);
        } catch (BadInputException e) {
            throw new BadInputException((values.isEmpty() ? "" : "At " + values + ": ") + e.getMessage());
        }
    }

    /** Whether the parameter has an effect on any of the trees. */
    public boolean uses(String name) {
        Parameter parameter = Tree.parameter(base.family(), name);
        return IntStream.range(0, size() / seeds).anyMatch(set -> !base.family().ignores(tree(set * seeds), parameter));
    }

    /** Whether each class has a picture for either side of a split. */
    public boolean canBeSplit() {
        return position(0).size() > 1;
    }

    /** Where a picture stands among those of its class. */
    Split.Position position(int index) {
        int[] choices = choices(index);
        int group = 0;
        int rank = index % seeds;
        int size = seeds;
        for (int i = 0; i < choices.length; i++) {
            int count = dimensions.get(i).values.size();
            if (className.parameters().contains(dimensions.get(i).name)) {
                group = group * count + choices[i];
            } else {
                rank = rank * count + choices[i];
                size *= count;
            }
        }
        return new Split.Position(group, rank, size);
    }

    private int[] choices(int index) {
        int[] choices = new int[dimensions.size()];
        int rest = index / seeds;
        for (int i = choices.length - 1; i >= 0; i--) {
            choices[i] = rest % dimensions.get(i).values.size();
            rest /= dimensions.get(i).values.size();
        }
        return choices;
    }
}
