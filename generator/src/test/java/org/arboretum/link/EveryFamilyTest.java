package org.arboretum.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.message.Language;
import org.arboretum.param.Choice;
import org.arboretum.param.ColourKind;
import org.arboretum.param.PaletteKind;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.param.TextKind;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Quality;
import org.arboretum.raster.Scene;
import org.arboretum.raster.TilePainter;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.InfoJson;
import org.arboretum.tree.Model;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every family owes the rest of the product. A new family is tested here as soon as it is listed. */
class EveryFamilyTest {
    /** For a longer search: -Drounds=2000. */
    private static final int ROUNDS = Integer.getInteger("rounds", 25);

    private static final List<String> NONSENSE =
            List.of("", "NaN", "-1", "1e308", "0", "1e-300", "auto", "<b>", "1/0", "9999999999", "M0 0", "a.svg");

    static List<String> names() {
        return Families.ALL.stream().map(Family::name).toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void itsDeclarationsAreSound(String name) {
        List<Parameter> parameters = Families.named(name).parameters();

        assertThat(parameters.stream().map(Parameter::name))
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(
                        Stream.of(LinkOption.values()).map(LinkOption::key).toList())
                .contains("background");
        for (Parameter parameter : parameters) {
            assertThat(parameter.help().english()).as(parameter.name()).endsWith(".");
            assertThat(parameter.kind().canonical(parameter.name(), parameter.defaultValue()))
                    .isEqualTo(parameter.defaultValue());
            if (parameter.kind() instanceof Range range) {
                assertThat(List.of(range.min(), range.sliderMin(), range.sliderMax(), range.max()))
                        .as(parameter.name())
                        .isSorted();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyPresetFillsItsPicture(String name) {
        Family family = Families.named(name);
        for (Preset preset : family.presets()) {
            Tree tree = Link.treeOf(family, preset);
            Model model = tree.grow(Assets.NONE);
            int[] pixels = Drawing.of(Scene.of(tree, model, null, 96, 96)).pixels();

            assertThat(model.warnings()).as(preset.title().english()).isEmpty();
            assertThat(Arrays.stream(pixels)
                            .filter(pixel -> pixel != tree.background())
                            .count())
                    .as(preset.title().english())
                    .isGreaterThan(96 * 96 / 50);
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void randomValuesGiveATreeOrOneLine(String name) {
        Family family = Families.named(name);
        Random random = new Random(name.hashCode());
        int drawn = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, String> values = randomValues(family, random, round % 4 == 0);
            try {
                use(Tree.of(family, values), new Random(round));
                drawn++;
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).as(values.toString()).hasLineCount(1);
            } catch (RuntimeException | StackOverflowError crash) {
                throw new AssertionError(name + " " + values, crash);
            }
        }

        assertThat(drawn).isGreaterThan(ROUNDS / 5);
    }

    @Test
    void changingAnIgnoredValueLeavesThePictureTheSame() {
        Set<String> compared = new TreeSet<>();
        for (Family family : Families.ALL) {
            Random random = new Random(family.name().hashCode());
            for (int round = 0; round < ROUNDS; round++) {
                Tree tree = changed(Link.treeOf(family, any(family.presets(), random)), random);
                for (Parameter parameter : family.parameters()) {
                    Tree other = family.ignores(tree, parameter) ? withAnother(tree, parameter, random) : tree;
                    if (!other.equals(tree)) {
                        assertThat(Arrays.equals(smallPicture(other), smallPicture(tree)))
                                .as("%s=%s in %s", parameter.name(), other.value(parameter), tree.text())
                                .isTrue();
                        compared.add(family.name() + " " + parameter.name());
                    }
                }
            }
        }
        assertThat(compared).contains("branching seed", "photo seed", "plant p1", "plant bark", "window leaf");
    }

    /** Choices decide what is ignored, so half of them are moved. Some numbers go back to auto, to free the rest. */
    private static Tree changed(Tree start, Random random) {
        Tree tree = start;
        for (Parameter parameter : start.family().parameters()) {
            if (parameter.kind() instanceof Choice && random.nextBoolean()) {
                tree = tree.family().adjust(tree, parameter, randomValue(parameter, random));
            }
        }
        for (Parameter parameter : start.family().parameters()) {
            if (parameter.kind() instanceof Range range && range.automatic() && random.nextBoolean()) {
                tree = withIfPossible(tree, parameter, Range.AUTO);
            }
        }
        return tree;
    }

    /** The tree itself, if no other value is found that goes with the rest. */
    private static Tree withAnother(Tree tree, Parameter parameter, Random random) {
        Tree other = tree;
        for (int attempt = 0; attempt < 20 && other.equals(tree); attempt++) {
            other = withIfPossible(tree, parameter, randomValue(parameter, random));
        }
        return other;
    }

    private static Tree withIfPossible(Tree tree, Parameter parameter, String value) {
        try {
            return tree.with(parameter.name(), value);
        } catch (BadInputException impossible) {
            return tree;
        }
    }

    private static int[] smallPicture(Tree tree) {
        return Drawing.of(Scene.of(tree, tree.grow(Assets.NONE), null, 32, 32)).pixels();
    }

    private static void use(Tree tree, Random random) {
        Model model = tree.grow(Assets.NONE);
        Box view = model.view();
        assertThat(view.width() * view.height()).as(tree.text()).isPositive().isFinite();
        assertThat(InfoJson.json(tree, model)).as(tree.text()).doesNotContain("\"bounds\": [null");
        assertThat(model.description().english()).as(tree.text()).isNotBlank();
        model.diagrams()
                .forEach(diagram -> assertThat(diagram.svg(Language.ENGLISH)).startsWith("<svg"));
        new Drawing(Scene.of(tree, model, null, 64, 48), Quality.DRAFT, new TilePainter()).finish();
        new Drawing(Scene.of(tree, model, closeUp(view, random), 32, 24), Quality.DRAFT, new TilePainter()).finish();
        for (Animation animation : model.animations()) {
            assertThatCode(() -> animation.frame(tree, random.nextInt(3) / 2.0))
                    .as(tree.text())
                    .doesNotThrowAnyException();
        }
    }

    private static Box closeUp(Box view, Random random) {
        double side = view.longerSide() * Math.pow(10, -9 * random.nextDouble());
        double x = view.x0() + view.width() * random.nextDouble();
        double y = view.y0() + view.height() * random.nextDouble();
        return new Box(x, y, x + side, y + side);
    }

    private static Map<String, String> randomValues(Family family, Random random, boolean spoiled) {
        Map<String, String> values = new LinkedHashMap<>();
        double share = random.nextDouble();
        for (Parameter parameter : family.parameters()) {
            if (random.nextDouble() < share) {
                values.put(parameter.name(), randomValue(parameter, random));
            }
        }
        if (spoiled) {
            values.put(any(family.parameters(), random).name(), any(NONSENSE, random));
        }
        return values;
    }

    private static String randomValue(Parameter parameter, Random random) {
        if (parameter.kind() instanceof Range range) {
            double inside = range.min() + (range.max() - range.min()) * random.nextDouble();
            double onSlider = range.sliderMin() + (range.sliderMax() - range.sliderMin()) * random.nextDouble();
            double value = any(List.of(range.min(), range.max(), inside, onSlider, onSlider), random);
            return range.whole() ? Long.toString(Math.round(value)) : Double.toString(value);
        }
        if (parameter.kind() instanceof PaletteKind palette) {
            return any(List.of(any(palette.menu().options(), random), "531-3a4-fd5"), random);
        }
        if (parameter.kind() instanceof Choice choice) {
            return any(choice.options(), random);
        }
        if (parameter.kind() instanceof TextKind text) {
            return text.builtIns().options().isEmpty()
                    ? parameter.defaultValue()
                    : any(text.builtIns().options(), random);
        }
        return any(ColourKind.NAMES, random);
    }

    private static <T> T any(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
