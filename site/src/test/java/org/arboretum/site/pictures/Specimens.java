package org.arboretum.site.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.arboretum.geometry.Box;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.param.Parameter;
import org.arboretum.param.TextKind;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;

/** Collects a plate's specimens from the families' declarations, so that a new family or style appears by itself. */
final class Specimens {
    private Specimens() {}

    static List<Specimen> families() {
        return Families.ALL.stream()
                .map(family -> Specimen.of(family.title().english(), family.name(), onPaper(Link.firstPreset(family))))
                .toList();
    }

    static List<Specimen> presets(String name) {
        Family family = Families.named(name);
        return family.presets().stream()
                .map(preset -> Specimen.of(preset.title().english(), "", onPaper(Link.treeOf(family, preset))))
                .toList();
    }

    /** The tree with every value that the parameter offers. */
    static List<Specimen> styles(String text, String parameter) {
        return styles(text, parameter, Map.of());
    }

    /** @param flattering for some of the styles, other values that show them at their best */
    static List<Specimen> styles(String text, String parameter, Map<String, String> flattering) {
        return eachStyle(text, parameter, flattering, UnaryOperator.identity());
    }

    /** The same, without the room that a tree's own view keeps for its animations. */
    static List<Specimen> closeUps(String text, String parameter, Map<String, String> flattering) {
        return eachStyle(
                text,
                parameter,
                flattering,
                link -> link.withView(
                        Model.withMargin(Specimen.grow(link.tree()).bounds())));
    }

    /** The tree with each of these values, all to one scale. */
    static List<Specimen> series(String text, String parameter, String... values) {
        Tree tree = Link.parse(text).tree();
        Box view = Arrays.stream(values)
                .map(value -> Specimen.grow(tree.with(parameter, value)).view())
                .reduce(Box::union)
                .orElseThrow();
        return Arrays.stream(values)
                .map(value -> Specimen.of(
                        "",
                        parameter + "=" + value,
                        Link.of(tree.with(parameter, value)).withView(view).text()))
                .toList();
    }

    static List<String> options(Parameter parameter) {
        return (parameter.kind() instanceof TextKind text
                        ? text.builtIns()
                        : parameter.kind().menu())
                .options();
    }

    private static List<Specimen> eachStyle(
            String text, String parameter, Map<String, String> flattering, UnaryOperator<Link> framing) {
        List<Specimen> specimens = new ArrayList<>();
        for (String value : options(Tree.parameter(Link.parse(text).tree().family(), parameter))) {
            String styled = Specimen.with(text, parameter + "=" + value + " " + flattering.getOrDefault(value, ""));
            specimens.add(
                    Specimen.of("", value, framing.apply(Link.parse(styled)).text()));
        }
        return specimens;
    }

    private static String onPaper(Tree tree) {
        return (tree.value("background").equals("white") ? tree.with("background", "paper") : tree).text();
    }
}
