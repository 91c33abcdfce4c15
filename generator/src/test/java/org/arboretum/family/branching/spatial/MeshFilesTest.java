package org.arboretum.family.branching.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Vector3;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.mesh.MeshFormat;
import org.arboretum.mesh.MeshJob;
import org.arboretum.mesh.MeshOptions;
import org.arboretum.mesh.PrintedSolid;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MeshFilesTest {
    @ParameterizedTest
    @CsvSource({
        "flip=off&twist=0, 40, '', 'Twigs under about 0.8 mm are too thin to print and are left out'",
        "e=3&b=1.5&angle=170&twist=0&v=1.4&depth=4, 21.5, '', 'longer, so that no branch hangs below'",
        "e=5&b=2.4&balance=1&flip=off&twist=137.5, 40, &thicken=4, 'thickened to 0.8 mm'",
        "e=0.1&b=3&angle=5&depth=3, 10, '', 'is 10 mm high'"
    })
    void aPrintIsOnePieceOfItsHeightThatStands(String values, double height, String settings, String note) {
        MeshJob job = finish(start(values, MeshFormat.STL, "triangles=60000&height=" + height + settings));
        PrintedSolid print = new PrintedSolid(job.words()).assertOneClosedShell();

        assertThat(print.vertices.stream().mapToDouble(Vector3::z).min()).hasValue(0);
        assertThat(print.vertices.stream().mapToDouble(Vector3::z).max()).hasValue(height);
        assertThat(print.tippingAngle()).isGreaterThan(15);
        assertThat(job.note().english()).contains(note);
    }

    @ParameterizedTest
    @CsvSource({
        "e=2&b=2.7&v=1.07&depth=70&balance=1, height=40, true",
        "e=2&b=2.7&v=1.07&depth=70&balance=1, height=40&thicken=1, false",
        "seed=1, height=40, false"
    })
    void onlyASlenderTreeIsThickenedUnasked(String values, String settings, boolean thickened) {
        String note = finish(start(values, MeshFormat.STL, settings + "&triangles=60000"))
                .note()
                .english();

        assertThat(note).contains("are left out");
        assertThat(note.contains("thickened to 0.8 mm")).as(note).isEqualTo(thickened);
    }

    @Test
    void aPrintThatIsNearlyAllFootKeepsItsBudget() {
        MeshJob job = finish(start("e=0.01&depth=0", MeshFormat.STL, "height=10&triangles=20000"));

        assertThat(job.words()[20]).isBetween(10_000, 20_000);
    }

    @Test
    void aPrintIsNotTheTreesMirrorImage() {
        // Without flips, at a twist of 90°, the tree's centre lies to the left and towards the viewer, who stands at
        // −y.
        PrintedSolid print =
                new PrintedSolid(finish(start("flip=off&twist=90", MeshFormat.STL, "height=25&triangles=30000"))
                        .words());

        assertThat(print.centreOfMass().x()).isLessThan(-0.2);
        assertThat(print.centreOfMass().y()).isLessThan(-0.05);
    }

    @ParameterizedTest
    @CsvSource({"b=1, 0.02", "b=1.618, 0.02", "b=2&v=1.3&depth=12, 0.01", "e=12&angle=150, 0.005"})
    void noLimbThatIsKeptIsTooThinAndHardlyAnyThickerIsLeftOut(String values, double share) {
        Skeleton skeleton = new Skeleton(Link.parse("spatial?" + values).tree());
        double e = skeleton.rule.elongation;
        Pruning pruning = new Pruning(skeleton, share, 100_000);
        double top =
                pruning.limbs.stream().mapToDouble(limb -> limb.at(e).y()).max().orElseThrow();
        double bottom = Math.min(
                0,
                pruning.limbs.stream().mapToDouble(limb -> limb.at(e).y()).min().orElseThrow());

        assertThat(pruning.limbs).allSatisfy(limb -> assertThat(limb.width()).isGreaterThan(share * (top - bottom)));
        assertThat(pruning.limbs.stream()
                        .filter(limb -> limb.level() < skeleton.rule.depth)
                        .flatMap(limb -> Stream.of(limb.child(skeleton, 0), limb.child(skeleton, 1))))
                .filteredOn(child -> child.width() > 1.2 * share * (top - bottom))
                .isNotEmpty()
                .isSubsetOf(pruning.limbs);
    }

    @ParameterizedTest
    @CsvSource({"depth=0", "depth=5&e=20&b=1", "depth=14&leaf=4&foliage=needles&b=3", "depth=7&e=0.1&foliage=bare"})
    void aModelFitsABudgetOfExactlyItsTrianglesAndIs15MetresLong(String values) {
        String json = json(finish(start(values, MeshFormat.GLB, "triangles=1000000")));
        int triangles = Pattern.compile("\"count\":(\\d+),\"componentType\":5125")
                .matcher(json)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)) / 3)
                .sum();
        double[] box = new double[6];
        Pattern.compile("\"min\":\\[(.*?)],\"max\":\\[(.*?)]")
                .matcher(json)
                .results()
                .forEach(found -> {
                    for (int axis = 0; axis < 3; axis++) {
                        box[axis] = Math.min(
                                box[axis], Double.parseDouble(found.group(1).split(",", -1)[axis]));
                        box[3 + axis] = Math.max(
                                box[3 + axis], Double.parseDouble(found.group(2).split(",", -1)[axis]));
                    }
                });

        assertThat(Math.max(box[3] - box[0], Math.max(box[4] - box[1], box[5] - box[2])))
                .isCloseTo(15, within(1e-4));
        assertThat(Link.parse("spatial?" + values).tree().grow(Assets.NONE)).satisfies(model -> {
            assertThat(model.mesh(new MeshOptions(MeshFormat.GLB, triangles, 0, 0, 0)))
                    .isNotNull();
            assertThatThrownBy(() -> model.mesh(new MeshOptions(MeshFormat.GLB, triangles - 1, 0, 0, 0)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageEndingWith(String.format(Locale.ROOT, "raise the budget to %,d.", triangles));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "GLB, v=1.1, 20000, ''",
        "STL, e=6, 150000, &height=400&thinnest=0.2",
        "STL, v=1.3&b=3, 200000, &height=50"
    })
    void aRefusalNamesTheDepthThatReallyFits(MeshFormat format, String values, int budget, String more) {
        String settings = "triangles=" + budget + more;
        Throwable refusal = catchThrowable(() -> start(values + "&depth=100", format, settings));

        assertThat(refusal).isInstanceOf(BadInputException.class).hasMessageMatching(".* Depth \\d+ would fit\\..*");
        int depth = Integer.parseInt(refusal.getMessage().replaceAll(".* Depth (\\d+).*", "$1"));
        String note = finish(start(values + "&depth=" + depth, format, settings))
                .note()
                .english();
        assertThat(Integer.parseInt(note.replace(",", "").replaceAll(".*triangles[a-z ]* is (\\d+).*", "$1")))
                .isBetween(1000, budget);
        assertThatThrownBy(() -> start(values + "&depth=" + (depth + 1), format, settings))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void aRefusedPrintNamesAThinnestTwigThatKeepsTheDepth() {
        String settings = "height=60&triangles=30000";
        String refusal =
                catchThrowable(() -> start("seed=4", MeshFormat.STL, settings)).getMessage();

        assertThat(refusal).matches(".* To keep the depth, raise the thinnest twig to [\\d.]+ mm\\.");
        String thinnest = refusal.replaceAll(".* to ([\\d.]+) mm\\.", "$1");
        assertThat(finish(start("seed=4", MeshFormat.STL, settings + "&thinnest=" + thinnest))
                        .words()[20])
                .isBetween(1000, 30_000);
    }

    @ParameterizedTest
    @EnumSource
    void everyPresetFitsTheUsualBudget(MeshFormat format) {
        Family family = new SpatialFamily();

        assertThat(family.presets())
                .allSatisfy(preset -> assertThatNoException()
                        .isThrownBy(() ->
                                Link.treeOf(family, preset).grow(Assets.NONE).mesh(MeshOptions.of(format, Map.of()))));
    }

    @Test
    void aTrunkTooThinToPrintIsRefused() {
        assertThatThrownBy(() -> start("e=100", MeshFormat.STL, "height=50"))
                .hasMessageContainingAll("trunk would be thinner than 0.8 mm", "No smaller depth would help");
    }

    @Test
    void aFlatTreeSaysThatItHasNoMesh() {
        assertThat(Families.ALL).filteredOn(Family::hasMesh).map(Family::name).containsExactly("spatial");
        assertThatThrownBy(
                        () -> Link.parse("vee").tree().grow(Assets.NONE).mesh(MeshOptions.of(MeshFormat.GLB, Map.of())))
                .hasMessageContaining("is flat");
    }

    private static MeshJob start(String values, MeshFormat format, String settings) {
        Map<String, String> typed = Arrays.stream(settings.split("&"))
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return Link.parse("spatial?" + values).tree().grow(Assets.NONE).mesh(MeshOptions.of(format, typed));
    }

    private static MeshJob finish(MeshJob job) {
        for (double before = 0; !job.advance(); before = job.progress()) {
            assertThat(job.progress()).isBetween(before, 1.0);
        }
        return job;
    }

    private static String json(MeshJob job) {
        int[] words = job.words();
        ByteBuffer file = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        file.asIntBuffer().put(words);
        return new String(file.array(), 20, words[3], StandardCharsets.US_ASCII);
    }
}
