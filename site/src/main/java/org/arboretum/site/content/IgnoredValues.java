package org.arboretum.site.content;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.arboretum.param.Parameter;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;

/** Finds the values that an author chose, and that have no effect on any of the trees which take them. */
final class IgnoredValues {
    private record Setting(String name, TreeValues.Value value) {}

    private final Map<Setting, Boolean> hasEffect = new LinkedHashMap<>();

    /** Notes a tree that is made of these values. */
    void note(TreeValues values, Tree tree) {
        note(values, parameter -> !tree.family().ignores(tree, parameter));
    }

    /** Notes values that may have an effect later, as when a reader moves a control. */
    void excuse(TreeValues values) {
        note(values, parameter -> true);
    }

    void note(TreeValues values, Predicate<Parameter> used) {
        Family family = values.family();
        if (family == null) {
            return;
        }
        for (Parameter parameter : family.parameters()) {
            TreeValues.Value value = values.values().get(parameter.name());
            if (value != null && value.chosen()) {
                hasEffect.merge(new Setting(parameter.name(), value), used.test(parameter), Boolean::logicalOr);
            }
        }
    }

    /** Call it once every tree is noted. A tree that was refused might have used a value, so errors come alone. */
    void reportTo(Problems problems) {
        hasEffect.forEach((setting, used) -> {
            if (!used && !problems.hasErrorsIn(setting.value.origin().file())) {
                problems.warn(setting.value.origin(), setting.name + " is ignored. " + Warnings.NO_EFFECT);
            }
        });
    }
}
