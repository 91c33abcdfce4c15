package org.arboretum.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Link;
import org.arboretum.message.Language;
import org.arboretum.outline.Point;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlayDrawingTest {
    private static final String SQUARES = "branching?e=1&depth=1&flip=off&";
    private static final Pattern TEXT = Pattern.compile(">([^<>]+)</text>");
    private static final Pattern RECT =
            Pattern.compile("<rect x=\"(.*?)\" y=\"(.*?)\" width=\"(.*?)\" height=\"(.*?)\"");
    private static final Box BUTTON = new Box(280, 8, 312, 38);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                SQUARES + "b=4/3&angle=90&unit=5cm&measures=widths,areas | 25 cm²;16 cm²;9 cm²;5 cm;4 cm;3 cm",
                SQUARES + "b=12/5&angle=90&unit=130&measures=areas | Area 16900;Area 14400;Area 2500",
                SQUARES + "b=1&angle=60&v=2/3&unit=1.73205081&measures=areas,apex | Area 3;Area 1;Area 1;120°",
                SQUARES + "b=2&angle=89.99&measures=angles,apex,right-angle | 90.01°;89.99°",
                "branching?e=3&b=4/3&flip=off&unit=0.5 M&measures=lengths | 1.5 m;1.2 m;0.9 m",
                "branching?e=3&depth=0&measures=widths,angles,apex | 1",
                "vee?angle=70&ratio=0.6&exponent=1&unit=10in&measures=angles,widths,lengths"
                        + " | 70°;1 in;0.5 in;0.5 in;10 in;6 in;6 in"
            })
    void labelsGiveTheTrueSizes(String link, String labels) {
        assertThat(TEXT.matcher(svg(Link.parse(link))).results().map(match -> match.group(1)))
                .containsExactly(labels.split(";"));
    }

    @Test
    void onlyARightAngleHasTheSquareAndThatIsAtTheTrianglesCorner() {
        assertThat(svg(Link.parse(SQUARES + "angle=89.99&measures=right-angle")))
                .isEmpty();
        assertThat(svg(Link.parse(SQUARES + "angle=89.99&measures=apex"))).doesNotContain("square");
        // At 100 pixels to the trunk, the 3-4-5 triangle's corner (0.64, 1.48) is at (164, 152). The sides are 18 long.
        assertThat(svg(Link.parse(SQUARES + "b=4/3&angle=90&measures=right-angle&view=-1,0,2.2,3")))
                .contains("points=\"149.6 162.8 160.4 177.2 174.8 166.4\"", "class=\"square\"");
    }

    @Test
    void onAPhoneEveryLabelHasAPlaceOfItsOwn() {
        Random random = new Random(320);
        for (int round = 0; round < 40; round++) {
            Link link = Link.parse("branching?e=" + Math.exp(4 * random.nextDouble() - 1.5) + "&b="
                    + (1 + 5 * random.nextDouble()) + "&angle=" + (1 + random.nextInt(140)) + "&depth="
                    + (1 + random.nextInt(9)) + "&seed=" + round
                    + "&unit=12.5cm&measures=widths,lengths,areas,angles,apex");
            List<Box> labels = RECT.matcher(svg(link))
                    .results()
                    .map(match -> {
                        double x = Double.parseDouble(match.group(1));
                        double y = Double.parseDouble(match.group(2));
                        return new Box(
                                x, y, x + Double.parseDouble(match.group(3)), y + Double.parseDouble(match.group(4)));
                    })
                    .toList();

            assertThat(labels).as(link.text()).hasSize(11);
            List<Box> others = new ArrayList<>(List.of(BUTTON));
            for (Box label : labels) {
                assertThat(label.union(new Box(0, 0, 320, 300))).isEqualTo(new Box(0, 0, 320, 300));
                assertThat(others).noneMatch(other -> other.meets(label.x0(), label.y0(), label.x1(), label.y1()));
                others.add(label);
            }
        }
    }

    @Test
    void aDeepZoomCutsTheLinesShortAndDropsTheLabelsThatAreOutOfView() {
        String svg = svg(Link.parse(SQUARES + "measures=areas,lengths&view=-0.00001,0.2,0.00001,0.20002"));

        assertThat(svg).contains("<polyline").doesNotContain("<text").doesNotContainPattern("points=\"[^\"]*\\d{4}");
    }

    @Test
    void oneLeapOfTheImbalanceTracesThalesCircle() {
        Tree tree = Link.parse(SQUARES + "b=1&angle=90").tree();
        Trace trace = new Trace("corner");
        trace.follow(tree, 0.02);
        assertThat(trace.isBlank()).isTrue();
        trace.follow(tree.with("b", "7"), 0.02);

        List<Point> path = trace.strokes().get(0);
        assertThat(path.get(path.size() - 1).distance(new Point(0.98, 1.14))).isLessThan(1e-9);
        for (int i = 1; i < path.size(); i++) {
            assertThat(path.get(i).distance(new Point(0.5, 1))).isCloseTo(0.5, within(1e-9));
            assertThat(path.get(i).distance(path.get(i - 1))).isLessThan(0.02);
        }
    }

    @Test
    void aTraceDrawsNoLineWhereItsPointLeaptAndKeepsOnlyItsLatestPoints() {
        Tree tree = Link.parse(SQUARES + "b=2&angle=90").tree();
        Trace trace = new Trace("smaller");
        trace.follow(tree, 0.01);
        trace.follow(tree.with("turns", "golden"), 0.01);
        assertThat(trace.isBlank()).isTrue();

        for (int round = 0; round < 16; round++) {
            trace.follow(tree.with("angle", round % 2 == 0 ? "0" : "170"), 0.001);
        }
        assertThat(trace.strokes().stream().mapToInt(List::size).sum()).isEqualTo(Trace.MOST_POINTS);
    }

    private static String svg(Link link) {
        Tree tree = link.tree();
        Box view = link.view() != null ? link.view() : tree.grow(Assets.NONE).view();
        OverlayDrawing drawing =
                new OverlayDrawing(Viewport.showing(view, 320, 300), List.of(BUTTON), Language.ENGLISH);
        drawing.add(tree.family().construction(tree), link.overlay());
        return drawing.svg();
    }
}
