package org.arboretum.outline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arboretum.BadInputException;
import org.arboretum.link.Link;
import org.arboretum.outline.silhouette.Silhouette;
import org.arboretum.tree.Assets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineTest {
    /** A right-angled triangle 4 wide and 3 high, with its upright side on the left, as it is placed. */
    private static final List<Point> TRIANGLE = List.of(new Point(-1, 0), new Point(1, 0), new Point(-1, 1.5));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "M0 0L0 3L4 3Z",
                "M 4,3 0,3 0,0",
                "m10,10 0,3 4,0z",
                "M0 0V3H4z",
                "m-1-1v.3h.4l-.4-.3",
                "M0,0\r\n\tv3e2h+4E+2Z",
                "M9 9M0 0v3h4z",
                "M0 0v3h4A0 5 0 0 1 0 0",
                "-1,0 -1,1.5 1,0 -1,0",
                "<path d='M0 0v3h4z'/>",
                "<svg><polygon points='0,0 0,3 4,3'/></svg>",
                "<svg:svg><svg:path d = 'M0 0&#10;v3h4z'></svg:path></svg:svg>",
                "<svg><path transform='scale(-1,1)' d='M0 0v3h-4z'/></svg>",
                "<svg><path transform='rotate(90 7 7)' d='M0 0h3v-4z'/></svg>",
                "<svg><path transform='skewX(45)' d='M0 0l-3 3h4z'/></svg>",
                "<svg><path transform='skewY(45)' d='M0 0v3l4-4z'/></svg>",
                "<svg><path transform='scale(4 3),rotate(90)' d='M0 0h1v-1z'/></svg>",
                "<svg><g transform='scale(4 3)'><g transform='rotate(90)'><path d='M0 0h1v-1z'/></g></g></svg>",
                "<svg><g transform='scale(1 9)'><g/></g><path d='M0 0v3h4z'/></svg>",
                "<svg viewBox='0 0 9 9'><rect width='9' height='9'/><path d='M0 0v3h4z'/></svg>",
                "<svg><!-- <circle r='9'/> --><style><![CDATA[ g > a {} ]]></style><path d='M0 0v3h4z'/></svg>"
            })
    void everySpellingAndWindingGivesTheSameAnticlockwiseTriangle(String text) {
        Polygon polygon = Outline.read(text).polygon();
        assertThat(polygon.corners(0, polygon.size()).stream().map(p -> new Point(p.x() + 0.0, p.y() + 0.0)))
                .containsExactlyInAnyOrderElementsOf(TRIANGLE);
        assertThat(polygon.area()).isEqualTo(1.5);
    }

    /** A parabola's segment is 2/3 of its box, and the cubic's arch is 3/5 of its control points' box. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M0 0Q1-2 2 0Z                                    | 1.33333
            M0 0q1-1 2 0z                                    | 0.66667
            M0 0Q0-1 1-1T2 0Z                                | 1.66667
            M0 0C0-1 2-1 2 0Z                                | 1.2
            M0 0c0-1 2-1 2 0s-2 1-2 0                        | 2.4
            M0 0A1 1 0 0 1 2 0Z                              | 1.5708
            M0 0a.1.1 0 012 0z                               | 1.5708
            M1 0A1 1 0 1 1 0-1L0 0Z                          | 2.35619
            M2 0A2 2 0 0 0 0-2L0 0Z                          | 3.14159
            M2 0A2 2 0 0 1 0-2L2-2Z                          | 3.14159
            M0 0A1 .5 90 0 0 0 2A1 .5 90 0 0 0 0             | 1.5708
            <svg><ellipse rx='4' ry='1'/></svg>              | 0.7854
            <svg><circle cx='3' r='5px'/></svg>              | 3.14159
            <svg><rect width='4' height='2' ry='1'/></svg>   | 1.7854
            """)
    void curvesEncloseTheirTrueAreas(String text, double area) {
        assertThat(Outline.read(text).polygon().area()).isCloseTo(area, within(0.004));
    }

    @Test
    void anInkscapeFileGivesItsOneVisibleShapeUpright() throws IOException {
        Outline outline = Silhouette.of(inkscape());
        assertThat(outline.polygon().area()).isCloseTo(1.6 * 1.2 + Math.PI * 0.64 / 2, within(0.003));
        assertThat(outline.polygon().contains(new Point(0.79, 0.01))).isTrue();
        assertThat(outline.polygon().contains(new Point(0.79, 1.9))).isFalse();
        assertThat(outline.warning().english()).isEmpty();
    }

    @Test
    void entitiesAndReferencesAreNeverFollowed() {
        String svg = "<!DOCTYPE svg SYSTEM 'absent.dtd' [<!ENTITY more SYSTEM 'absent.xml'>]>"
                + "<svg>&more;<image href='absent.png'/><use href='absent.svg#a'/><path d='M0 0v3h4z'/></svg>";
        assertThat(Silhouette.of(svg).polygon().area()).isEqualTo(1.5);
        assertThatThrownBy(() -> Silhouette.of("<!DOCTYPE svg [<!ENTITY d 'M0 0v3h4z'>]><svg><path d='&d;'/></svg>"))
                .hasMessageContaining("needs a path command");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,0,1,1,1,0,0,1                                 | near x = 0.5, y = 0.5: edge 1 meets edge 3 of 4
            M10 20L50 100V80L10 40Z                         | 50% from its left and 50% from its top, near x = 30, y = 60
            0,0,2,0,2,2,1,0,0,2                             | crosses or touches itself
            M0 0C9 9-5 9 4 0Z                               | crosses or touches itself
            0,0,1,1,2,2                                     | is empty
            0,0                                             | is empty
            M0 0                                            | is empty
            0,0,1,0,1                                       | needs a number at its end
            M0 0L1 0X1 1                                    | needs a path command at
            M0 0A1 1 0 2 0 1 1                              | an arc's flag
            M0 0H1e99V1                                     | within 1e9
            <svg><text>A</text></svg>                       | Object to Path
            <svg><path d='M0 0                              | ends in the middle
            <svg><rect width='3cm' height='1'/></svg>       | width must be a plain number
            <svg><g transform='spin(3)'/></svg>             | unknown transform
            """)
    void whatIsNoOutlineIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Outline.read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    /** Each is a house 80 wide and high, with an area of 5200, and a slip at one corner. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "M10 90H90.2L90 90.2V40L50 10L10 40Z",
                "M90.2 90L90 90.2V40L50 10L10 40V90Z",
                "M90 90.2V40L50 10L10 40V90H90.2Z",
                "M10 90H90V40L49.8 9.85c-.3-.3.7-.3.4 0L10 40Z",
                "M10 90H50h.3h-.3H90V40L50 10L10 40Z"
            })
    void aTinyTwistInPathDataIsTakenOut(String data) {
        assertThat(Outline.read(data).polygon().area()).isCloseTo(5200.0 / 40 / 40, within(0.04));
    }

    @Test
    void markupInALinkWarnsOnlyWhereAViewerMightShowSomethingElse() {
        assertThat(Outline.read("<svg><path d='M0 0v3h4z'/></svg>").warning().english())
                .isEmpty();
        assertThat(Outline.read("<svg><path id='a' d='M0 0v3h4z'/><use href='#a' x='2'/></svg>")
                        .warning()
                        .english())
                .contains("Open it as a file");
    }

    @Test
    void aFileOfAnotherKindIsNamedAsSuch() {
        assertThatThrownBy(() -> Silhouette.of("\u0089PNG <a")).hasMessageContaining("not SVG");
    }

    @Test
    void aTracedPathIsThinnedButAListOfCornersHasALimit() {
        String circle = IntStream.range(0, 5000)
                .mapToObj(i -> Math.cos(i * Math.PI / 2500) + "," + Math.sin(i * Math.PI / 2500))
                .collect(Collectors.joining(" "));
        Polygon thinned = Outline.read("M" + circle).polygon();
        assertThat(thinned.size()).isLessThanOrEqualTo(Outline.MOST_CORNERS);
        assertThat(thinned.area()).isCloseTo(Math.PI, within(0.004));
        assertThatThrownBy(() -> Outline.read(circle)).hasMessageContaining("The limit is 500");
        assertThatThrownBy(() -> Outline.read("M0 0" + "h1v1".repeat(6000))).hasMessageContaining("10000 segments");
    }

    @Test
    void mutatedTextGivesATreeOrARefusal() throws IOException {
        List<String> seeds = List.of(
                inkscape(),
                "M0 0C3-4 10-7 10-13S2-20 0-14.5q-5-5-9 0t1 6A9 9 0 0 0 0 0Z",
                "-1,0,1,0,1,.9,-.1,.9,-.1,2,-1,2",
                "<svg viewBox='0 0 9 9'><g transform='rotate(9) skewX(30)'><rect width='4' height='2' rx='1'/></g></svg>");
        String alphabet = "0123456789012345678900..--  ,,eEMmLlHhVvCcSsQqTtAaZz<>/'\"=()&;![]\0é";
        Random random = new Random(7);
        int grown = 0;
        int cases = 10 * Integer.getInteger("outlines", 300);
        for (int i = 0; i < cases; i++) {
            StringBuilder text = new StringBuilder(seeds.get(i % seeds.size()));
            for (int edits = 1 + random.nextInt(i % 10 == 0 ? 60 : 4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                String put = String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
                text.replace(at, at + random.nextInt(3), put.repeat(random.nextInt(3)));
            }
            try {
                assertThat(Outline.read(text.toString()).polygon().area()).isPositive();
                assertThat(Link.parse("window?area=0.05", List.of("outline=" + text))
                                .tree()
                                .grow(Assets.NONE)
                                .view()
                                .width())
                        .isPositive()
                        .isFinite();
                grown++;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).containsIgnoringCase("outline");
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(grown).isBetween(cases / 10, cases * 9 / 10);
    }

    private static String inkscape() throws IOException {
        try (InputStream in = Objects.requireNonNull(OutlineTest.class.getResourceAsStream("inkscape.svg"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
