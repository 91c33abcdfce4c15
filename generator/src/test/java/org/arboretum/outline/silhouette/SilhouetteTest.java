package org.arboretum.outline.silhouette;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.outline.Outline;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SilhouetteTest {
    private static final String LEAF = "M50 90C10 70 15 30 50 8C70 30 95 60 50 90Z";

    static Stream<Arguments> drawings() throws IOException {
        return cases().stream().map(cells -> arguments(cells[0].trim(), cells[1], cells[2].trim(), cells[3].trim()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("drawings")
    void theOutlineIsTheShapeThatAPersonSees(String name, String seen, String warning, String markup) {
        Outline outline = Silhouette.of(file(markup));
        Polygon expected = Outline.read(seen).polygon();

        assertThat(Math.max(farthest(outline.polygon(), expected), farthest(expected, outline.polygon())))
                .as(name)
                .isLessThan(0.012);
        assertThat(outline.warning().english()).as(name).contains(warning);
        assertThat(outline.warning().isEmpty())
                .as(name + ": " + outline.warning())
                .isEqualTo(warning.isEmpty());
        assertThat(Outline.read(outline.text()).text()).isEqualTo(outline.text());
    }

    /** Galleries made from such files have published these corners. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<path d='LEAF'/>",
                "<path d='LEAF' fill='none' stroke='black'/>",
                "<path d='LEAF' fill='green' stroke='black' stroke-width='2'/>",
                "<path d='LEAF'/><circle cx='50' cy='50' r='9' fill='red'/><circle cx='95' cy='5' r='2'/>",
                "<path d='LEAF M50 90.1l3 3h-6z'/>",
                "<rect width='100' height='100' fill='#fed'/><path d='LEAF'/>",
                "<svg width='210mm' height='297mm' viewBox='0 0 210 297'><path d='LEAF'/></svg>"
            })
    void aShapeThatIsOneSubpathKeepsItsExactCorners(String markup) {
        assertThat(Silhouette.of(file(markup.replace("LEAF", LEAF))).text())
                .isEqualTo(Outline.read(LEAF).text());
    }

    @Test
    void partsThatMeetInAPointAreJoined() {
        Outline discs = Silhouette.of(file("<circle cx='30' cy='50' r='20'/><circle cx='70' cy='50' r='20'/>"));
        Outline squares = Silhouette.of(file("<path d='M10 10h40v40h-40z'/><path d='M50 50h40v40h-40z'/>"));

        assertThat(discs.polygon().area()).isCloseTo(Math.PI / 2, within(0.01));
        assertThat(squares.polygon().area()).isCloseTo(2, within(0.01));
    }

    @Test
    void aCoastOfMoreSegmentsThanALinkMayHoldIsFollowed() {
        String coast = many(30_000, i -> {
            Point point = new Point(40 + 0.05 * Math.sin(i), 0).turned(i * Math.PI / 15_000);
            return (float) (50 + point.x()) + "," + (float) (50 + point.y()) + " ";
        });

        assertThat(Silhouette.of(file("<polygon points='" + coast + "'/>"))
                        .polygon()
                        .area())
                .isCloseTo(Math.PI, within(0.02));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <path id='bow' d='M10 20L90 60V20L10 60Z'/> | 50% from its left and 50% from its top, near x = 50, y = 40
            <path id='bow' d='M10 20L90 60V20L10 60Z'/> | See <path id="bow"> on line 2.
            <path d='M10 10h9v9z' fill='none'/>         | no visible path
            <text>A</text>                              | Text is left out
            <path d='M200 10h9v9z'/>                    | nothing shows on the page
            <clipPath id='a'/><circle r='9' clip-path='url(#a)'/> | nothing shows on the page
            """)
    void aRefusalNamesTheCauseAndThePlace(String markup, String words) {
        assertThatThrownBy(() -> Silhouette.of(file("\n" + markup)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    static Stream<Arguments> bombs() {
        String tenfold = many(12, i -> "<g id='a" + (i + 1) + "'>" + ("<use href='#a" + i + "'/>").repeat(10) + "</g>");
        String clones = "<use href='#a12'/></svg>";
        String clips = many(5000, i -> "<clipPath id='c" + i + "' clip-path='url(#c" + (i + 1) + ")'/>");
        return Stream.of(
                arguments("elements", "<svg><defs><g id='a0'/>" + tenfold + "</defs>" + clones),
                arguments(
                        "segments",
                        "<svg><defs><path id='a0' d='M0 0" + "h1v1".repeat(999) + "'/>" + tenfold + "</defs>" + clones),
                arguments(
                        "too much detail",
                        "<svg><defs><g id='a0' class='" + "a".repeat(500_000) + "'/>" + tenfold + "</defs>" + clones),
                arguments("segments", "<path d='M0 0" + "a9 9 0 111 0".repeat(150_000) + "'/>"),
                arguments(
                        "too much detail",
                        "<!DOCTYPE svg [<!ENTITY a '" + "a".repeat(100_000) + "'>]><svg style='" + "&a;".repeat(100_000)
                                + "'/>"),
                arguments("deep", "<g>".repeat(100_000)),
                arguments("deep", clips + "<circle r='9' clip-path='url(#c0)'/>"),
                arguments("too much detail", "<path d='M0 0" + "l.01 99v-99".repeat(9000) + "'/>"),
                arguments("too much detail", "<style>a" + " g".repeat(20) + "{fill:red}</style>" + "<g>".repeat(90)),
                arguments("too detailed", "<path d='M0 90" + "v-80h.1v40h.4v40".repeat(190) + "z'/>"));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("bombs")
    void aFileThatAsksForEndlessWorkIsRefused(String words, String markup) {
        assertThatThrownBy(() -> Silhouette.of(file(markup)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aDamagedFileGivesAnOutlineOrARefusal() throws IOException {
        List<String[]> seeds = cases();
        String alphabet = "01234567899900..--  ,eE%#MLHVCAZ<>/'\"=(){}[]:;&!*@é";
        Random random = new Random(11);
        int read = 0;
        int rounds = Integer.getInteger("outlines", 300);
        for (int i = 0; i < rounds; i++) {
            StringBuilder text = new StringBuilder(seeds.get(i % seeds.size())[3].trim());
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                String put = String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
                text.replace(at, at + random.nextInt(3), put.repeat(random.nextInt(4)));
            }
            try {
                assertThat(Silhouette.of(file(text.toString())).polygon().area())
                        .isPositive();
                read++;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).as(text.toString()).doesNotContain("meets edge");
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(read).isBetween(rounds / 10, rounds * 9 / 10);
    }

    private static List<String[]> cases() throws IOException {
        try (InputStream in = Objects.requireNonNull(SilhouetteTest.class.getResourceAsStream("drawings.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> line.replace("TRIANGLE", "M20 80H80L40 20Z").split("\\|", 4))
                    .toList();
        }
    }

    private static String file(String markup) {
        return markup.startsWith("<svg") || markup.startsWith("<!DOCTYPE")
                ? markup
                : "<svg viewBox='0 0 100 100'>" + markup + "</svg>";
    }

    private static String many(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    /** How far the corners of one polygon, and the middles of its edges, lie from the other. */
    private static double farthest(Polygon from, Polygon to) {
        return IntStream.range(0, 2 * from.size())
                .mapToObj(i -> from.corner(i / 2).towards(from.corner(i / 2 + 1), i % 2 / 2.0))
                .mapToDouble(point -> point.distance(to.nearest(point)))
                .max()
                .orElseThrow();
    }
}
