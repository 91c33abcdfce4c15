package org.arboretum.family.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.link.Link;
import org.arboretum.outline.Outline;
import org.arboretum.outline.Point;
import org.arboretum.outline.silhouette.Silhouette;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowFamilyTest {
    private static final Assets DRAWING = new Assets() {
        @Override
        public Outline outline(String name) {
            return Silhouette.of("<svg><circle cx='50' cy='50' r='40'/><rect width='3' height='3'/></svg>");
        }
    };

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bottom | 2 | 0
            TOP    | 2 | 2
            left   | 0 | 1
            right  | 4 | 1
            3,-7   | 3 | 0
            3,1.5  | 3 | 2
            9,9    | 4 | 2
            """)
    void aStemSnapsToTheOutline(String stem, double x, double y) {
        Point snapped = Window.of(tree("outline=0,0,4,0,4,2,0,2", "stem=" + stem), Assets.NONE)
                .stem();
        assertThat(snapped.distance(new Point(x, y))).isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            outline=haert           | heart
            outline=                | empty
            outline=0,0,1,1,1,0,0,1 | crosses or touches itself
            stem=middle             | stem must be bottom, top, left, right or a point
            stem=1,2,3              | stem must be
            area=0                  | area must be a number from 0.0001 to 1
            """)
    void badValuesAreRefusedWithTheCause(String value, String cause) {
        assertThatThrownBy(() -> tree(value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"circle, 3.14159", "round-arch, 2.92531", "hexagon, 2.59808", "triangle, 1.73205", "rectangle, 2.72"})
    void builtInShapesHaveTheirTrueAreas(String shape, double area) {
        assertThat(Window.builtIn(shape).polygon().area()).isCloseTo(area, within(0.003));
    }

    @Test
    void aLinkCarriesExactlyTheOutlineOfAFile() {
        Tree named = tree("outline=drawings/Rose.SVG");
        Tree carried =
                Link.parse(named.family().portable(named, DRAWING).text()).tree();
        assertThat(carried.text()).doesNotContain("Rose");
        assertThat(carried.grow(Assets.NONE).figures())
                .isEqualTo(named.grow(DRAWING).figures());
    }

    @Test
    void theUserIsToldOfShapesThatAreLeftOut() {
        assertThat(tree("outline=a.svg").grow(DRAWING).warnings())
                .singleElement()
                .asString()
                .contains("2 shapes");
        assertThat(tree("outline=heart").grow(Assets.NONE).warnings()).isEmpty();
    }

    @Test
    void aScreenStopsAt512TipsAndSaysSo() {
        Model screen = tree("outline=triangle", "style=carved", "area=0.0001").grow(Assets.NONE);
        assertThat(screen.diameters()).hasSize(1023);
        assertThat(screen.warnings()).singleElement().asString().contains("cannot go below 0.002");
    }

    @Test
    void diametersAreSharesOfTheWindowsSide() {
        Model model = tree("outline=0,0,2,0,2,2,0,2", "thickness=0.1", "exponent=1", "depth=1")
                .grow(Assets.NONE);
        assertThat(model.diameters()).containsExactly(new double[] {0.2, 0.1, 0.1}, within(1e-12));
    }

    @Test
    void growthRunsFromTheTrunkToTheWholeTree() {
        Tree tree = tree("outline=star");
        Model whole = tree.grow(Assets.NONE);
        assertThat(whole.animations().get(0).frame(tree, 0).grow(Assets.NONE).diameters())
                .hasSize(1);
        assertThat(whole.animations().get(0).frame(tree, 1).grow(Assets.NONE).diameters())
                .isEqualTo(whole.diameters());
    }

    private static Tree tree(String... values) {
        return Link.parse("window", List.of(values)).tree();
    }
}
