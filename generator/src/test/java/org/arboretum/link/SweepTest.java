package org.arboretum.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.param.Parameter;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Timeline;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            branching?play=angle:0..180           | 0 45 90 135 180
            branching?play=Angle:180°..0°         | 180 135 90 45 0
            branching?play=angle                  | 0 45 90 135 180
            branching?play=angle:10..100:40       | 10 10 50 90 90
            branching?play=depth:7..3             | 7 6 5 4 3
            branching?play=v:0.1..0.4:0.1         | 0.1 0.2 0.3 0.4 0.4
            vee?play=shortest:0.00001..0.00005    | 0.00001 0.00002 0.00003 0.00004 0.00005
            cantor?lock=balanced&play=splits:1..9:2 | 1 3 5 7 9
            plant?play=wind:2..0                  | 2 1.5 1 0.5 0
            """)
    void theValueMovesEvenlyFromEndToEnd(String text, String values) {
        Link link = Link.parse(text);
        Animation sweep = animationOf(link);

        assertThat(Stream.of(0, 1, 2, 3, 4)
                        .map(quarter -> sweep.frame(link.tree(), quarter / 4.0).value(sweep.parameter())))
                .containsExactly(values.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            branching?play=angel:0..90        | Did you mean "angle"?
            branching?play=angle:0..181       | angle must be a number from 0 to 180
            branching?play=b:0..2             | b must be a number from 1 to 100
            branching?play=depth:0..2.5       | depth must be a whole number
            branching?play=angle:40..40       | starts and ends at 40
            branching?play=angle:0...5        | is not a range
            branching?play=angle:0..90:100    | The step of angle
            branching?play=palette:0..1       | palette is not a number
            branching?play=seed:0..2147483647 | The limit is 1000
            branching?play=angle:0..90@120    | never has the value 120
            branching?play=angle:0..90:30@45  | never has the value 45
            cantor?play=c:auto..0.5           | c must be a number
            branching?flip=off&play=seed:1..5 | seed has no effect
            branching?depth=30&play=v:1..2    | Try v:1..1.5.
            cantor?p=2&play=c:0.1..0.8        | cannot reach c = 0.1
            cantor?lock=balanced&play=splits:1..5 | cannot reach splits = 2
            branching?play=angle:0-180        | as in angle:0..180
            vee?play=angle:30:90              | as in angle:0..180
            branching?play=angle:0.5          | as in e:0.1..20
            """)
    void aMistakeIsNamed(String text, String reason) {
        ParsedLink parsed = ParsedLink.of(text);

        assertThat(parsed.checkedAgainst(parsed.link().tree().grow(Assets.NONE)).invalid())
                .singleElement()
                .satisfies(invalid ->
                        assertThat(invalid.reason().english().replace(",", "")).contains(reason));
    }

    @Test
    void theOtherOddsMakeRoomAsTheyDoForASlider() {
        Link link = Link.parse("plant?p1=0.5&p2=0.25&p3=0.25&play=p1:0..1");

        assertThat(animationOf(link).frame(link.tree(), 0.8).text()).contains("p1=0.8&p2=0.1&p3=0.1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            branching?play=angle:0..180&controls=angle:30..90              | angle:30..90
            branching?play=angle:180..50&controls=angle:30..95:10          | angle:90..50:10
            branching?play=depth:0..12:3&controls=depth:2..10:2            | depth:2..10:4
            branching?play=angle:0..180&controls=b:1..2                    | angle:0..180
            plant?p1=0.5&p2=0.25&p3=0.25&play=p1:0..1:0.1&controls=p2:0.12..0.33 | p1:0.4..0.7:0.1
            """)
    void aTeachersLimitsCutItToSize(String text, String allowed) {
        Link link = Link.parse(text);

        assertThat(link.playback().sweep().within(link.controls(), link.tree()).text())
                .isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource({
        "gust:0..1, 4, 0 0.25 0.5 0.75",
        "gust:1..0, 4, 1 0.75 0.5 0.25",
        "gust:0..1:0.2, 10, 0 0.2 0.4 0.6 0.8",
        "gust:0..0.6, 4, 0 0.2 0.4 0.6"
    })
    void aWholeCycleLoopsWithNoFrameTwice(String play, int frames, String values) {
        Animation sweep = animationOf(Link.parse("plant?steps=1&play=" + play));

        assertThat(Timeline.of(sweep, 1, frames).frames())
                .extracting(frame -> Decimals.format(sweep.valueAt(frame.moment())))
                .containsExactly(values.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "branching?e=1&b=1&depth=8&play=angle:0..180",
                "vee?depth=5&play=ratio:0.85..0.3",
                "plant?steps=5&play=p1:0.2..0.9",
                "plant?steps=4&play=seed:1..150"
            })
    void theViewHoldsEveryFrame(String text) {
        Link link = Link.parse(text);
        Animation sweep = animationOf(link);
        Box view = SweepView.of(link.tree(), sweep, tree -> tree.grow(Assets.NONE));
        List<Model> frames = Timeline.of(sweep, 6, 25).frames().stream()
                .map(frame -> sweep.frame(link.tree(), frame.moment()).grow(Assets.NONE))
                .toList();
        for (Model frame : frames) {
            view = SweepView.holding(view, frame.view());
        }

        Box all = frames.stream().map(Model::bounds).reduce(Box::union).orElseThrow();
        assertThat(view.union(all)).isEqualTo(view);
        assertThat(view.longerSide()).isLessThan(1.5 * all.longerSide());
    }

    @Test
    void everyNumberOfEveryFamilyHasASweepThatItsFirstPresetAllows() {
        for (Family family : Families.ALL) {
            Tree tree = Link.firstPreset(family);
            for (Parameter number : Sweep.numbersOf(tree)) {
                Sweep sweep = Sweep.alongSlider(tree, number, null);
                assertThatCode(() -> sweep.check(tree))
                        .as("%s %s", family.name(), sweep.text())
                        .doesNotThrowAnyException();
            }
        }
    }

    @Test
    void anyTextIsRefusedOrGivesASweepThatReadsBack() {
        Random random = new Random(5);
        List<String> numbers =
                List.of("0", "1", "2", "7", "0.3", "1/3", "90°", "1e-7", "-1", "auto", "", ".", "@", ":");
        Family family = Families.named("branching");
        int held = 0;
        for (int round = 0; round < 20_000; round++) {
            StringBuilder text =
                    new StringBuilder(List.of("angle", "depth", "e").get(round % 3));
            for (String mark : List.of(":", "..", ":", "@")) {
                if (text.indexOf("..") < 0 || random.nextBoolean()) {
                    text.append(mark).append(numbers.get(random.nextInt(numbers.size())));
                }
            }
            Playback read;
            try {
                read = Playback.parse(text.toString(), family);
            } catch (BadInputException refused) {
                continue;
            }
            held += read.isHeld() ? 1 : 0;
            assertThat(Playback.parse(read.text(), family).text())
                    .as("%s", text)
                    .isEqualTo(read.text());
        }
        assertThat(held).isGreaterThan(50);
    }

    private static Animation animationOf(Link link) {
        return link.playback()
                .animationOf(link.tree(), link.tree().grow(Assets.NONE).animations());
    }
}
