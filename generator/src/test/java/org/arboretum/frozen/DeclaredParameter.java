package org.arboretum.frozen;

import java.util.List;
import java.util.stream.Stream;
import org.arboretum.link.Families;
import org.arboretum.param.Choice;
import org.arboretum.param.ColourKind;
import org.arboretum.param.Kind;
import org.arboretum.param.Range;
import org.arboretum.param.TextKind;

/** A parameter that the code declares today, with the values that it knows by name. */
record DeclaredParameter(String family, String name, String defaultValue, List<String> names, boolean takesFreeValues) {
    static Stream<DeclaredParameter> all() {
        return Families.ALL.stream()
                .flatMap(family -> family.parameters().stream()
                        .map(parameter -> new DeclaredParameter(
                                family.name(),
                                parameter.name(),
                                parameter.defaultValue(),
                                namesOf(parameter.kind(), parameter.defaultValue()),
                                !(parameter.kind() instanceof Choice))));
    }

    String valueIn(FrozenLink link) {
        return link.values().getOrDefault(name, defaultValue);
    }

    @Override
    public String toString() {
        return family + " " + name;
    }

    private static List<String> namesOf(Kind kind, String defaultValue) {
        if (!kind.menu().options().isEmpty()) {
            return kind.menu().options();
        }
        if (kind instanceof ColourKind) {
            return ColourKind.NAMES;
        }
        if (kind instanceof TextKind text) {
            return Stream.concat(text.builtIns().options().stream(), Stream.of(defaultValue))
                    .distinct()
                    .toList();
        }
        return ((Range) kind).automatic() ? List.of(Range.AUTO) : List.of();
    }
}
