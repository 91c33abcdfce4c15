package org.arboretum.site.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.site.content.StandaloneFile;
import org.arboretum.site.io.Numbers;
import org.arboretum.site.scores.Seeds;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Reads a dataset's description: a YAML file with one grid, or with several under {@code sets}. */
public final class DatasetFile {
    private static final List<String> SET_KEYS = List.of("tree", "grid", "class", "seeds");
    private static final List<String> KEYS = List.of("format", "tree", "grid", "class", "seeds", "sets");

    private final StandaloneFile file;
    private final Fields top;
    private final Problems problems;

    private DatasetFile(StandaloneFile file, Fields top, Problems problems) {
        this.file = file;
        this.top = top;
        this.problems = problems;
    }

    /**
     * The sweeps that could be read; the rest are among the problems.
     *
     * @param seeds overrides the file's number of seeds, unless it is null
     */
    public static List<Sweep> read(StandaloneFile file, @Nullable Integer seeds, Problems problems) {
        Fields top = file.fields("dataset", KEYS);
        if (top == null) {
            return List.of();
        }
        DatasetFile reader = new DatasetFile(file, top, problems);
        List<Fields> sets = new ArrayList<>();
        for (Node node : top.list("sets")) {
            Fields set = new Fields(node, "A set", problems);
            set.allowOnly("set", SET_KEYS);
            sets.add(set);
        }
        reader.warnOfUnusedDefaults(sets);
        List<Sweep> sweeps = (sets.isEmpty() ? List.of(top) : sets)
                .stream()
                        .flatMap(set -> Stream.ofNullable(reader.sweep(set, seeds)))
                        .toList();
        file.warnOfIgnoredValues();
        return sweeps;
    }

    public static int parseSeeds(String name, String text) {
        return Numbers.whole(name, text, 1, Sweep.MOST_PICTURES);
    }

    private void warnOfUnusedDefaults(List<Fields> sets) {
        for (String key : List.of("grid", "class", "seeds")) {
            if (!sets.isEmpty() && top.node(key) != null && sets.stream().allMatch(set -> set.node(key) != null)) {
                problems.warn(top.origin(key), "Every set has its own " + key + ", so this one is ignored.");
            }
        }
    }

    private @Nullable Sweep sweep(Fields set, @Nullable Integer seedsGiven) {
        List<Node> layers = Stream.of(top, set)
                .distinct()
                .flatMap(fields -> Stream.ofNullable(fields.node("tree")))
                .toList();
        Tree base = file.tree(layers, set.origin("tree"));
        if (base == null) {
            return null;
        }
        List<Sweep.Dimension> dimensions = dimensions(base, owner(set, "grid"));
        int seeds = owner(set, "seeds").read("seeds", text -> parseSeeds("seeds", text), Seeds.USUAL_COUNT);
        String className = owner(set, "class").text("class");
        return problems.attempt(set.origin(), () -> {
            Sweep sweep = Sweep.of(base, dimensions, seedsGiven == null ? seeds : seedsGiven, className);
            file.noteUse(layers, parameter -> sweep.uses(parameter.name()));
            return sweep;
        });
    }

    private List<Sweep.Dimension> dimensions(Tree base, Fields set) {
        Node node = set.node("grid");
        if (node == null) {
            return List.of();
        }
        Fields grid = new Fields(node, "A grid", problems);
        List<Sweep.Dimension> dimensions = new ArrayList<>();
        for (String name : grid.all().keySet()) {
            List<String> values = grid.list(name).stream()
                    .map(value -> Fields.textOf(name, value, problems))
                    .toList();
            Sweep.Dimension dimension =
                    problems.attempt(grid.origin(name), () -> Sweep.Dimension.of(base.family(), name, values));
            if (dimension != null) {
                dimensions.add(dimension);
            }
        }
        return dimensions;
    }

    /** A set takes from the top of the file what it does not say itself. */
    private Fields owner(Fields set, String key) {
        return set.node(key) != null ? set : top;
    }
}
