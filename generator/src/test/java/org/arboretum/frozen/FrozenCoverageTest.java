package org.arboretum.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.FractalTree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A link holds a value only if its picture fails when that value alone is changed. Every value needs such a link. */
class FrozenCoverageTest {
    /** From the end of the file, where the links that were made for one value are small and quick to draw. */
    private static final List<FrozenLink> LINKS = new ArrayList<>(FrozenLink.all());

    /** A tree shares its painted and cut-out pictures with those that are made from it. */
    private static final Map<FrozenLink, FractalTree> TREES = new HashMap<>();

    static {
        Collections.reverse(LINKS);
    }

    static Stream<DeclaredParameter> withNames() {
        return DeclaredParameter.all().filter(parameter -> !parameter.names().isEmpty());
    }

    static Stream<DeclaredParameter> withFreeValues() {
        return DeclaredParameter.all().filter(DeclaredParameter::takesFreeValues);
    }

    @ParameterizedTest
    @MethodSource("withNames")
    void everyNamedChoiceIsHeldByALink(DeclaredParameter parameter) {
        assertThat(parameter.names().stream().filter(choice -> !isHeld(parameter, choice)))
                .as("Choices of %s that need a link in site/src/test/frozen/links.txt", parameter)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("withFreeValues")
    void everyNumberColourAndTextIsHeldAwayFromItsDefault(DeclaredParameter parameter) {
        Stream<FrozenLink> candidates = linksOf(parameter).filter(link -> {
            String value = parameter.valueIn(link);
            return !value.equals(parameter.defaultValue()) && !parameter.names().contains(value);
        });

        assertThat(candidates.anyMatch(link -> failsWith(link, parameter, parameter.defaultValue())))
                .as("A value of %s other than its default needs a link in site/src/test/frozen/links.txt", parameter)
                .isTrue();
    }

    private static boolean isHeld(DeclaredParameter parameter, String choice) {
        List<String> others = Stream.of(
                        Stream.of(parameter.defaultValue()),
                        parameter.names().stream(),
                        linksOf(parameter).map(parameter::valueIn))
                .flatMap(values -> values)
                .filter(value -> !value.equals(choice))
                .distinct()
                .toList();
        return others.stream()
                .anyMatch(other -> linksOf(parameter)
                        .filter(link -> parameter.valueIn(link).equals(choice))
                        .anyMatch(link -> failsWith(link, parameter, other)));
    }

    private static Stream<FrozenLink> linksOf(DeclaredParameter parameter) {
        return LINKS.stream().filter(link -> link.family().equals(parameter.family()));
    }

    private static boolean failsWith(FrozenLink link, DeclaredParameter parameter, String value) {
        FractalTree changed;
        try {
            changed = TREES.computeIfAbsent(link, FrozenLink::tree).with(parameter.name(), value);
        } catch (BadInputException impossibleWithItsOtherValues) {
            return false;
        }
        return !link.differenceOf(changed).isSlight();
    }
}
