package org.arboretum.frozen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.regex.Pattern;
import org.arboretum.FractalTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's SVG files, painted by another rasteriser, show what its pixels show. */
class FrozenSvgTest {
    private static final Pattern RADIUS = Pattern.compile("<circle [^>]*r=\"([\\d.]+)\"");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "branching-frost",
                "cantor-on-green",
                "plant-oak-leaf-and-poppy",
                "window-hexagon",
                "window-triangle",
                "vee-gold",
                "photo-amber-leaves"
            })
    void anSvgShowsTheFrozenPicture(String name) throws Exception {
        FrozenLink link = FrozenLink.named(name);
        Thumbnail painted = Thumbnail.of(SvgPainter.paint(link.tree().svg(FrozenLink.SIZE, FrozenLink.SIZE)));

        assertThat(painted.differenceFrom(link.picture())).matches(Difference::isSlight, "slight");
    }

    @Test
    void aViewPlacesTheTrunkToAHundredthOfAPixel() {
        // A tenth of a unit is a pixel, so the trunk's corner (0, 0) lies at (1.23, 15.44), and it is 10 by 10.
        String svg = FractalTree.parse("branching?e=1&depth=0")
                .withView(-0.123, -0.456, 2.877, 1.544)
                .svg(30, 20);

        assertThat(svg).contains("width=\"30\" height=\"20\"", "d=\"m1.23 15.44 10 0 0-10-10 0z\"");
    }

    @Test
    void aTreeTooSmallToSeeIsADotOfItsAreaAndTheFileSaysSo() {
        // Both levels of this tree of Pythagoras have the area of its trunk, which is 0.05 pixels square.
        FractalTree tree = FractalTree.parse("branching?e=1&b=1&angle=90&depth=1");
        String svg = tree.withView(-100, -100, 100, 100).svg(10, 10);
        double area = RADIUS.matcher(svg)
                .results()
                .mapToDouble(radius -> Math.PI * Math.pow(Double.parseDouble(radius.group(1)), 2))
                .sum();

        assertThat(area).isCloseTo(2 * 0.05 * 0.05, withinPercentage(25));
        assertThat(svg).containsPattern("<desc>.*drawn as dots");
        assertThat(tree.svg(100, 100))
                .contains("<title>T(1, 1, 90°, 1)</title>")
                .doesNotContain("<desc>");
    }
}
