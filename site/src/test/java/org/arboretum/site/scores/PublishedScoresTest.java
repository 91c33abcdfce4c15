package org.arboretum.site.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.link.Link;
import org.arboretum.message.Language;
import org.arboretum.site.content.Content;
import org.arboretum.site.content.Section;
import org.arboretum.site.testing.Workspace;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Tree;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The curated galleries, against what Ruta, Mio and Damiani print. */
class PublishedScoresTest {
    private static Content content;

    @BeforeAll
    static void read() throws IOException {
        content = Workspace.read(Path.of("../gallery-content"), new Problems());
    }

    private static List<Section> sections(String gallery) {
        return content.galleries().stream()
                .filter(found -> found.name().equals(gallery))
                .findFirst()
                .orElseThrow()
                .sections();
    }

    /** A null for each tree that has none. */
    private static List<RankedScore> gridScores(String gallery) {
        return sections(gallery).stream()
                .filter(section -> section.isGrid() && section.scores() != null)
                .flatMap(section -> section.specimens().stream()
                        .map(specimen -> section.scores().of(specimen.tree())))
                .toList();
    }

    @Test
    void theGridsShowEachRowOfTableOneOnceAndTwentyTreesHaveNone() {
        List<RankedScore> all = Stream.concat(gridScores("pythagorean").stream(), gridScores("generalised").stream())
                .toList();

        assertThat(all).hasSize(99).filteredOn(Objects::nonNull).hasSize(79).doesNotHaveDuplicates();
    }

    @Test
    void theTablesAngleIsTheApexSoItsPalmsAreTheNarrowTrees() {
        Section ranking = sections("realism").get(0);
        RankedScore palm = ranking.scores()
                .of(Link.parse("branching?e=5&b=2&angle=30&v=1&depth=25").tree());

        assertThat(palm.score().likeliest().get(0)).isEqualTo(new Score.Guess("palm tree", 0.9995));
        assertThat(ranking.specimens())
                .hasSize(79)
                .allSatisfy(specimen -> assertThat(
                                ranking.scores().of(specimen.tree()).remarks())
                        .containsExactly((180 - Integer.parseInt(specimen.tree().value("angle"))) + "°"));
    }

    @Test
    void everyTreeThatTheJudgesSlidersReachIsInTheRanking() {
        List<Section> sections = sections("realism");
        Section judge = sections.get(sections.size() - 1);
        List<Tree> reached = List.of(judge.specimens().get(0).tree());
        for (String control : judge.display().controls().split(",")) {
            String[] parts = control.split(":|\\.\\.");
            List<String> values = Stream.iterate(
                            new BigDecimal(parts[1]),
                            value -> value.compareTo(new BigDecimal(parts[2])) <= 0,
                            value -> value.add(new BigDecimal(parts[3])))
                    .map(BigDecimal::toString)
                    .toList();
            reached = reached.stream()
                    .flatMap(tree -> values.stream().map(value -> tree.with(parts[0], value)))
                    .toList();
        }

        assertThat(reached)
                .hasSize(24)
                .allMatch(tree -> sections.get(0).scores().of(tree) != null);
    }

    @Test
    void tableThreeIsUnderTheGoldenTreesAndChartedAsTwoCurves() {
        assertThat(gridScores("realism").stream()
                        .map(score -> score.value().english())
                        .collect(Collectors.joining(" ")))
                .isEqualTo("0.4323 0.6139 0.8950 0.9490 0.9820 0.9026 0.5054 0.7284 0.9108 0.9535 0.9841 0.8948");
        assertThat(gridScores("golden"))
                .hasSize(20)
                .filteredOn(Objects::nonNull)
                .hasSize(12);
        List<Plot> plots = sections("golden").stream()
                .filter(section -> section.scores() != null)
                .flatMap(section -> section.scores().charts(Language.ENGLISH).stream())
                .flatMap(charts -> charts.plots().stream())
                .toList();
        assertThat(Jsoup.parse(plots.get(0).svg())
                        .select("polyline[stroke-width=2.2]")
                        .eachAttr("points"))
                .hasSize(2)
                .allSatisfy(points -> assertThat(points.split(" ")).hasSize(12));
    }
}
