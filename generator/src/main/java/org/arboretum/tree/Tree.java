package org.arboretum.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.message.Message;
import org.arboretum.message.UnknownName;
import org.arboretum.message.ValueMessages;
import org.arboretum.param.ColourKind;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.text.PercentCoding;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** A family and a checked value for each of its parameters. It never changes. */
public final class Tree {
    private final Family family;
    private final Map<String, String> values;

    /** Kept, since trees are compared by it. Threads that race make the same text. */
    private @Nullable String text;

    private Tree(Family family, Map<String, String> values) {
        this.family = family;
        this.values = values;
    }

    /**
     * The family's tree with these values, and defaults for the rest. Names may be in any letter case.
     *
     * @throws BadInputException for an unknown name or a value that is not allowed
     */
    public static Tree of(Family family, Map<String, String> given) {
        Map<String, String> defaults = new LinkedHashMap<>();
        for (Parameter parameter : family.parameters()) {
            defaults.put(parameter.name(), parameter.defaultValue());
        }
        return new Tree(family, defaults).with(given);
    }

    /** The family's parameter of this name; an unknown name is refused with the nearest right one. */
    public static Parameter parameter(Family family, String name) {
        String wanted = Words.lower(name.trim());
        List<String> names = new ArrayList<>();
        for (Parameter parameter : family.parameters()) {
            if (parameter.name().equals(wanted)) {
                return parameter;
            }
            names.add(parameter.name());
        }
        Message problem = ValueMessages.unknownParameter(family.name(), Words.quote(name));
        for (Parameter parameter : family.parameters()) {
            if (Words.split(Words.lower(parameter.label().english()), ' ').contains(wanted)) {
                throw UnknownName.refusal(problem, parameter.name(), names);
            }
        }
        throw UnknownName.refusal(problem, name, names);
    }

    public Tree with(String name, String value) {
        return with(Map.of(name, value));
    }

    /** Changes several values at once, so that only the result has to be a possible tree. */
    public Tree with(Map<String, String> changes) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        for (Map.Entry<String, String> change : changes.entrySet()) {
            Parameter parameter = parameter(family, change.getKey());
            changed.put(parameter.name(), parameter.kind().canonical(parameter.name(), change.getValue()));
        }
        Tree tree = new Tree(family, changed);
        family.check(tree);
        return tree;
    }

    public Family family() {
        return family;
    }

    public Model grow(Assets assets) {
        return family.grow(this, assets);
    }

    /** The value in its canonical spelling. */
    public String value(String name) {
        String value = values.get(name);
        return value != null ? value : value(parameter(family, name));
    }

    public String value(Parameter parameter) {
        return value(parameter.name());
    }

    public boolean is(Parameter parameter, String value) {
        return value(parameter).equals(value);
    }

    public boolean isAuto(Parameter parameter) {
        return is(parameter, Range.AUTO);
    }

    /** The value of a numeric parameter, or NaN where it is "auto". */
    public double number(Parameter parameter) {
        return Decimals.parse(value(parameter));
    }

    public int whole(Parameter parameter) {
        return (int) number(parameter);
    }

    public int colour(Parameter parameter) {
        return ColourKind.colourOf(value(parameter));
    }

    public int background() {
        return ColourKind.colourOf(value("background"));
    }

    /** The text form. It spells out every value, so that a new default never changes a published tree. */
    public String text() {
        String known = text;
        if (known == null) {
            known = spell();
            text = known;
        }
        return known;
    }

    private String spell() {
        List<String> pairs = new ArrayList<>();
        for (Map.Entry<String, String> entry : values.entrySet()) {
            pairs.add(entry.getKey() + "=" + PercentCoding.encode(entry.getValue()));
        }
        return family.name() + "?" + String.join("&", pairs);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tree tree && text().equals(tree.text());
    }

    @Override
    public int hashCode() {
        return text().hashCode();
    }

    @Override
    public String toString() {
        return text();
    }
}
