package org.arboretum.site.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.link.LinkOption;
import org.arboretum.link.Overlay;
import org.arboretum.link.ParsedLink;
import org.arboretum.message.Message;
import org.arboretum.param.ColourKind;
import org.arboretum.param.Kind;
import org.arboretum.param.PaletteKind;
import org.arboretum.param.Parameter;
import org.arboretum.param.TextKind;
import org.arboretum.site.csv.TreeCells;
import org.arboretum.site.io.Failures;
import org.arboretum.site.yaml.DecimalCommas;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A tree in the making: what a gallery, a section, an axis and an entry have said so far. Each value remembers its
 * line until the tree is whole.
 *
 * @param refused whether a mistake has been reported already, so that no tree can come of this
 */
record TreeValues(@Nullable Family family, Map<String, Value> values, WrittenOptions options, boolean refused) {
    static final TreeValues NONE = new TreeValues(null, Map.of(), WrittenOptions.NONE, false);
    private static final TreeValues REFUSED = new TreeValues(null, Map.of(), WrittenOptions.NONE, true);

    /** @param chosen false where it is one of a whole tree's values, which the playground writes out, used or not */
    record Value(Origin origin, String text, boolean chosen) {
        Value(Origin origin, String text) {
            this(origin, text, true);
        }
    }

    /** These values overlaid with a mapping's, but for the keys in {@code others}; or else a whole text form. */
    TreeValues with(@Nullable Node node, List<String> others, Problems problems) {
        if (node == null) {
            return this;
        }
        if (node instanceof Node.Scalar scalar) {
            ParsedLink link = problems.attempt(node.origin(), () -> ParsedLink.of(scalar.text()));
            return link == null ? REFUSED : of(link, node.origin(), problems);
        }
        Fields fields = new Fields(node, "A tree", problems);
        TreeValues result = node instanceof Node.Mapping ? withFamily(fields, problems) : REFUSED;
        Family known = result.family;
        boolean whole = known != null
                && known.parameters().stream()
                        .filter(Parameter::original)
                        .map(Parameter::name)
                        .allMatch(fields.all()::containsKey);
        for (Map.Entry<String, Node.Field> field : fields.all().entrySet()) {
            String key = field.getKey();
            if (!key.equals("family") && !others.contains(key)) {
                boolean blank = fields.node(key) == null && !(field.getValue().value() instanceof Node.Sequence);
                String text = blank ? "" : fields.joined(key);
                result = result.with(key, new Value(field.getValue().origin(), text, !whole), problems);
            }
        }
        return result;
    }

    TreeValues with(String name, Value value, Problems problems) {
        if (name.equals(LinkOption.VIEW.key())) {
            Box view = problems.attempt(value.origin, () -> Box.parseView(value.text));
            return view == null
                    ? new TreeValues(family, values, options, true)
                    : withOption(LinkOption.VIEW, view.text(), value.origin);
        }
        for (LinkOption option : List.of(LinkOption.PLAY, LinkOption.SHOW)) {
            if (name.equals(option.key())) {
                return withOption(option, Words.lower(value.text), value.origin);
            }
        }
        for (LinkOption option : Overlay.OPTIONS) {
            if (name.equals(option.key())) {
                return withOption(option, value.text, value.origin);
            }
        }
        Map<String, Value> changed = new LinkedHashMap<>(values);
        changed.put(name, value);
        // Checked now as well as later, in case no tree ends up using it.
        if (family != null) {
            canonical(family, name, value, problems);
        }
        return new TreeValues(family, changed, options, refused);
    }

    /** The finished tree, or null once its mistakes have been reported. */
    @Nullable
    Link finish(Origin origin, ContentFolder folder, Problems problems) {
        Family known = family;
        if (known == null) {
            if (!refused) {
                List<String> names = Families.ALL.stream().map(Family::name).toList();
                problems.error(
                        origin,
                        "This tree has no family. Add family: with "
                                + Message.anyName(names).english() + ".");
            }
            return null;
        }
        Map<String, String> checked = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            String text = canonical(known, name, value, problems);
            if (text != null && Tree.parameter(known, name).kind() instanceof TextKind kind && kind.namesFile(text)) {
                text = problems.attempt(value.origin, () -> existing(value.text, folder));
            }
            if (text != null) {
                checked.put(name, text);
            }
        });
        Tree tree = refused || checked.size() < values.size()
                ? null
                : problems.attempt(origin, () -> Tree.of(known, checked));
        if (tree == null) {
            return null;
        }
        ParsedLink parsed = ParsedLink.of(tree, options.texts());
        parsed.invalid()
                .forEach(invalid -> problems.warn(
                        options.origin(invalid.option()), invalid.warning().english()));
        return parsed.link();
    }

    private TreeValues withOption(LinkOption option, String text, Origin origin) {
        return new TreeValues(family, values, options.with(option, text, origin), refused);
    }

    /** A link is whole, and shows the same tree wherever it is pasted. */
    private static TreeValues of(ParsedLink parsed, Origin origin, Problems problems) {
        // Reported now as well as later, in case no tree ends up using them.
        parsed.invalid()
                .forEach(invalid -> problems.warn(origin, invalid.warning().english()));
        Link link = parsed.link();
        Map<String, Value> values = new LinkedHashMap<>();
        for (Parameter parameter : link.tree().family().parameters()) {
            values.put(parameter.name(), new Value(origin, link.tree().value(parameter), false));
        }
        return new TreeValues(link.tree().family(), values, WrittenOptions.allAt(origin, parsed.written()), false);
    }

    /** Values that were meant for one family are not handed on to another. */
    private TreeValues withFamily(Fields fields, Problems problems) {
        if (fields.node("family") == null) {
            return this;
        }
        Family named = problems.attempt(fields.origin("family"), () -> Families.named(fields.text("family")));
        if (named == null) {
            return REFUSED;
        }
        return new TreeValues(named, family == null || family.equals(named) ? values : Map.of(), options, refused);
    }

    private static String existing(String name, ContentFolder folder) {
        String tidy = FileNames.tidy(name);
        folder.digest(tidy);
        return tidy;
    }

    /** A tree inherits its family unseen, so a parameter of another family may mean that one was left out. */
    private static Parameter parameter(Family family, String name) {
        try {
            return Tree.parameter(family, name);
        } catch (BadInputException unknown) {
            List<String> owners = Families.ALL.stream()
                    .filter(other -> TreeCells.has(other, name))
                    .map(Family::name)
                    .toList();
            throw owners.isEmpty()
                    ? unknown
                    : new BadInputException(Failures.reason(unknown) + " For " + name + ", write family: "
                            + Message.anyName(owners).english() + ".");
        }
    }

    private static @Nullable String canonical(Family family, String name, Value value, Problems problems) {
        return problems.attempt(value.origin, () -> {
            DecimalCommas.refuseAsKey(name, value.text);
            if (value.text.isEmpty() && name.matches(".*[ :=].*")) {
                throw new BadInputException(Words.quote(name)
                        + " has no value. Write name: value with a space, and put text that holds commas in quotes.");
            }
            Kind kind = parameter(family, name).kind();
            if (value.text.isEmpty() && !(kind instanceof TextKind)) {
                throw new BadInputException(name + " has no value. It must be " + kind.allowed() + "."
                        + (kind instanceof ColourKind || kind instanceof PaletteKind
                                ? " Leave out the #, which starts a comment."
                                : ""));
            }
            return kind.canonical(name, value.text);
        });
    }
}
