package org.arboretum.site.pictures;

import static org.arboretum.site.pictures.Specimens.closeUps;
import static org.arboretum.site.pictures.Specimens.presets;
import static org.arboretum.site.pictures.Specimens.series;
import static org.arboretum.site.pictures.Specimens.styles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.mesh.MeshFormat;
import org.arboretum.param.Choice;
import org.arboretum.param.Parameter;
import org.arboretum.param.TextKind;
import org.arboretum.tree.Family;

/** The manual's contact sheets: each one's file, columns, shape of picture and specimens. */
final class Plates {
    private static final String PAPER = "&background=paper";
    private static final String NIGHT = "background=night";
    private static final String CROWN =
            "branching?e=3.4&b=1.35&angle=70&v=1.045&depth=17&seed=2&forks=filled&palette=summer" + PAPER;
    private static final String LEANING = Specimen.with(CROWN, "e=4 b=1.45 angle=60 depth=14 flip=off");
    private static final String SQUARES = "branching?e=1&b=1&angle=90&depth=10&flip=off&palette=ocean" + PAPER;
    private static final String MAPLE =
            "spatial?e=3.4&b=1.4&angle=52&v=1.15&depth=22&twist=100&flip=off&yaw=40&balance=1" + PAPER;
    private static final String SAPLING =
            "spatial?e=2.8&b=1.15&angle=58&v=1.08&depth=14&twist=105&seed=3&balance=1&leaf=2.5" + PAPER;
    private static final String SPRIG = "plant?odds=ageing&ground=off&bark=77864e&thickness=0.05&seed=13";
    private static final String POSY = SPRIG + "&steps=2&angle=52&flowersize=0.46&leaf=willow";
    private static final String CHERRY = "plant?odds=ageing&steps=18&angle=50&jitter=14&curve=30&shrink=0.85"
            + "&thickness=0.24&flowersize=0.17&petals=f4a9be&leafsize=0.55&leaves=2&bark=6b4d42&seed=13";
    private static final String ARCH = "window?outline=pointed-arch&leaf=0.075&area=0.008" + PAPER;

    private static final Map<String, String> PETALS = Map.of(
            "disc", "petals=c8452f flowersize=0.2",
            "daisy", "petals=f3c633",
            "poppy", "petals=e23d28",
            "rose", "petals=e8708a",
            "star", "petals=5f7fd0",
            "bell", "petals=8c8fd9 flowersize=0.36",
            "berry", "petals=d9442a flowersize=0.26");

    private static final Map<String, String> TINTS = Map.of(
            "oak", "tint=55832f",
            "aspen", "tint=ffd54f " + NIGHT,
            "cholla", "tint=ffd27a " + NIGHT,
            "twigs", "tint=2f6b3a",
            "poinciana", "tint=d93a16",
            "fathauer-aspen", "tint=ffffff " + NIGHT,
            "fathauer-cholla", "tint=7a3b8f");

    static final Map<String, Supplier<Plate>> ALL = Map.ofEntries(
            plate("trees.jpg", 5, 0.9, Plates::banner),
            plate("families.jpg", 4, 1.1, Specimens::families),
            plate("palettes.jpg", 4, 1.25, () -> styles(CROWN, "palette", Map.of("gold", NIGHT, "frost", NIGHT))),
            plate("other-styles.jpg", 5, 1.15, Plates::otherStyles),
            plate("branching.jpg", 4, 1.15, () -> presets("branching")),
            plate("balance.png", 3, 1.15, () -> series(LEANING, "balance", "0", "0.5", "1")),
            plate("sweep.jpg", 5, 1.25, () -> series(SQUARES, "angle", "0", "45", "90", "135", "180")),
            plate("spatial.jpg", 4, 1.05, () -> presets("spatial")),
            plate("spatial-foliage.jpg", 4, 0.95, () -> styles(SAPLING, "foliage")),
            plate("3d-files.jpg", 3, 1.1, Plates::meshes),
            plate("cantor.jpg", 4, 1.1, Plates::cantor),
            plate("plants.jpg", 6, 0.9, () -> presets("plant")),
            plate("plant-flowers.jpg", 5, 1, () -> closeUps(POSY, "flower", PETALS)),
            plate(
                    "plant-leaves.jpg",
                    6,
                    0.85,
                    () -> closeUps(SPRIG + "&steps=1&angle=60&flower=none&leafsize=1.3", "leaf", Map.of())),
            plate("seasons.jpg", 5, 1, () -> series(CHERRY, "season", "0", "0.2", "0.4", "0.7", "0.85")),
            plate("gardens.jpg", 3, 1.5, () -> styles("garden?seed=8&plants=44", "planting", Map.of("alien", NIGHT))),
            plate("window-styles.jpg", 5, 0.75, () -> styles(ARCH, "style")),
            plate(
                    "window-outlines.jpg",
                    7,
                    0.95,
                    () -> styles("window?style=leafy&area=0.016&palette=summer" + PAPER, "outline")),
            plate("vee.jpg", 5, 1.1, () -> presets("vee")),
            plate("photo-blocks.jpg", 4, 1.1, () -> styles("photo", "image", TINTS)),
            plate(
                    "photo-generations.jpg",
                    4,
                    1.1,
                    () -> series("photo?image=oak", "generations", "1", "2", "3", "auto")));

    private Plates() {}

    private static Map.Entry<String, Supplier<Plate>> plate(
            String file, int columns, double aspect, Supplier<List<Specimen>> specimens) {
        return Map.entry(file, () -> new Plate(columns, aspect, specimens.get()));
    }

    private static List<Specimen> banner() {
        return Stream.of(
                        Specimen.with(CROWN, "depth=20 palette=gold " + NIGHT),
                        MAPLE + "&palette=autumn",
                        "window?outline=horseshoe-arch&style=carved&thickness=0.075&palette=gold&" + NIGHT,
                        "photo?tint=55832f",
                        "garden?planting=meadow&breadth=1&plants=26&seed=4")
                .map(text -> Specimen.of("", "", text))
                .toList();
    }

    /** Every choice of style that has no plate of its own. */
    private static List<Specimen> otherStyles() {
        Set<String> shown = Set.of("spatial foliage", "plant flower", "plant leaf", "window style");
        Map<String, String> clearest = Map.of(
                "branching", Specimen.with(SQUARES, "depth=4"),
                "plant", Specimen.with(CHERRY, "steps=9 thickness=0.4 leaves=0"),
                "photo", "photo?generations=4");
        List<Specimen> specimens = new ArrayList<>();
        for (Family family : Families.ALL) {
            String text = clearest.getOrDefault(
                    family.name(), Link.firstPreset(family).text());
            for (Parameter parameter : family.parameters()) {
                if (parameter.role() == Parameter.Role.STYLE
                        && (parameter.kind() instanceof Choice || parameter.kind() instanceof TextKind)
                        && !shown.contains(family.name() + " " + parameter.name())) {
                    Specimens.options(parameter).stream()
                            .map(option -> parameter.name() + "=" + option)
                            .map(value -> Specimen.of(family.title().english(), value, Specimen.with(text, value)))
                            .forEach(specimens::add);
                }
            }
        }
        return specimens;
    }

    private static List<Specimen> cantor() {
        Map<String, String> free = Map.of(
                "none", " c=0.52 p=2",
                "leonardo", " c=0.6",
                "cantor", " p=1.4",
                "thin", " c=1/3",
                "balanced", " c=1/3");
        String text = "cantor?splits=9&palette=autumn" + PAPER;
        Stream<String> locks = styles(text, "lock").stream()
                .map(lock -> "lock=" + lock.values() + free.getOrDefault(lock.values(), ""));
        return Stream.concat(locks, Stream.of("curly=on", "forks=outlined", "splits=3"))
                .map(values -> Specimen.of("", values, Specimen.with(text, values)))
                .toList();
    }

    private static List<Specimen> meshes() {
        String oak = "spatial?e=2.8&b=1.24&angle=62&v=1.12&twist=105&seed=3&balance=1&depth=14&leaf=1.5";
        String spruce = "spatial?e=2&b=2.7&angle=72&v=1.07&depth=70&twist=137.5&flip=off&balance=1";
        return List.of(
                MeshView.of("A model for a viewer", MeshFormat.GLB, oak),
                MeshView.of("The same tree, to print", MeshFormat.STL, oak),
                MeshView.of("A conifer, to print", MeshFormat.STL, spruce));
    }
}
