package org.arboretum.site.content;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Reads the rows or the columns of a grid: one parameter, and a list of its values. */
final class AxisReader {
    static final List<String> TICK_KEYS = List.of("value", "label", "note");

    private final Origin origin;
    private final String name;
    private final List<Node> entries;
    private final Problems problems;

    private AxisReader(Origin origin, String name, List<Node> entries, Problems problems) {
        this.origin = origin;
        this.name = name;
        this.entries = entries;
        this.problems = problems;
    }

    /** The section's axis under this key, or null if it has none that can be used. */
    static @Nullable AxisReader of(Fields section, String key, Problems problems) {
        Node node = section.node(key);
        if (node == null) {
            return null;
        }
        if (node instanceof Node.Mapping mapping && mapping.fields().size() == 1) {
            Fields fields = new Fields(node, key, problems);
            String name = mapping.fields().keySet().iterator().next();
            if (!fields.list(name).isEmpty()) {
                return new AxisReader(fields.origin(name), name, fields.list(name), problems);
            }
        }
        problems.error(
                section.origin(key), key + " must be one parameter with a list of values, as in {depth: [1, 2, 3]}.");
        return null;
    }

    String name() {
        return name;
    }

    int size() {
        return entries.size();
    }

    /** The base tree as this row or column changes it. */
    TreeValues apply(int index, TreeValues base) {
        Node entry = entries.get(index);
        if (!(entry instanceof Node.Mapping)) {
            return base.with(
                    name, new TreeValues.Value(entry.origin(), Fields.textOf(name, entry, problems)), problems);
        }
        Fields fields = new Fields(entry, "An entry", problems);
        if (fields.node("family") != null) {
            problems.error(fields.origin("family"), "A grid has one family. Name it under the section's tree:.");
            return base;
        }
        TreeValues changed = base.with(entry, TICK_KEYS, problems);
        return fields.node("value") == null
                ? changed
                : changed.with(name, new TreeValues.Value(fields.origin("value"), fields.joined("value")), problems);
    }

    /** The labelled axis, given a finished tree of each row or column. */
    @Nullable
    Axis axis(List<Tree> trees) {
        Parameter parameter =
                problems.attempt(origin, () -> Tree.parameter(trees.get(0).family(), name));
        if (parameter == null) {
            return null;
        }
        List<Axis.Tick> ticks = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Message label = Axis.shown(parameter, trees.get(i));
            if (entries.get(i) instanceof Node.Mapping entry) {
                Fields fields = new Fields(entry, "An entry", problems);
                String own = fields.line("label", ReadContext.LONGEST_TITLE);
                ticks.add(new Axis.Tick(
                        own.isEmpty() ? label : Message.verbatim(own),
                        fields.line("note", ReadContext.LONGEST_TITLE),
                        own.matches(".*\\p{L}{2}.*|.*=.*")));
            } else {
                ticks.add(new Axis.Tick(label, "", false));
            }
        }
        return new Axis(parameter, ticks);
    }
}
