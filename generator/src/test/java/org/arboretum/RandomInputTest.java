package org.arboretum;

import static org.arboretum.testing.Fuzzer.assertReadsBack;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.course.Attempt;
import org.arboretum.course.Platform;
import org.arboretum.course.SavedState;
import org.arboretum.link.Limit;
import org.arboretum.link.Link;
import org.arboretum.link.RecoveredLink;
import org.arboretum.link.ScriptChoice;
import org.arboretum.link.Selection;
import org.arboretum.mesh.MeshFormat;
import org.arboretum.mesh.MeshOptions;
import org.arboretum.question.Goal;
import org.arboretum.question.Mark;
import org.arboretum.question.NumberKey;
import org.arboretum.question.Target;
import org.arboretum.question.Tolerance;
import org.arboretum.question.TreeText;
import org.arboretum.testing.Fuzzer;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;

/** Whatever is typed or comes back from storage, the outcome is a sound value or a refusal. */
class RandomInputTest {
    private static final List<String> PIECES = Words.split(
            "0~1~5~9~.~..~,~:~;~/~-~+~e~ ~%~&~=~?~|~@~°~^~*~\n~\0~é~½~²~−~٣~🌳~\ud83c~1e999~1e-320~99999999999~auto~all",
            '~');

    @Test
    void limitsOnControlsReadBackAndHoldTheirTree() throws IOException {
        Tree tree = Link.parse("branching").tree();
        List<String> sound =
                List.of("b:1..3,angle:30..90:5,handles", "all depth: 2 .. 12 : 2", "v:1/2..2:0.1,seed:0..9");
        Fuzzer.text(sound, PIECES, 1500, text -> {
            Selection controls = Selection.parse(text, tree.family());
            assertReadsBack(
                    controls.text(),
                    written -> Selection.parse(written, tree.family()).text(),
                    controls.text());
            for (Limit limit : controls.limits()) {
                assertThat(limit.last()).isGreaterThan(limit.min()).isLessThanOrEqualTo(limit.max());
            }
            assertThat(controls.exceededBy(controls.confine(tree, tree))).isEmpty();
            return true;
        });
    }

    @Test
    void aLinkWithEveryOptionIsRecoveredAndItsSweepHasFrames() throws IOException {
        List<String> sound = List.of(
                "branching?palette=531-3a4&controls=b:1..3:0.5,play&play=angle:0..180:15@60&measures=widths&unit=5cm",
                "spatial?twist=137.5&play=yaw:360..0&pin=vee%3Fdepth%3D3&show=balance&hold=on",
                "plant?controls=p1:0.3..0.8:0.05&play=p1:0.1..0.9",
                "vee?play=depth:0..9@3&trace=left");
        Fuzzer.textWithoutRefusal(sound, PIECES, 400, text -> {
            RecoveredLink read = RecoveredLink.of(text, null);
            Link link = read.link();
            assertThat(Link.parse(link.text()).text()).isEqualTo(link.text());
            assertThat(ScriptChoice.losesWithoutFull(text, read)
                            || !link.tree().family().name().equals("spatial"))
                    .isTrue();
            Animation played = link.playback().animationOf(link.tree(), List.of());
            if (played != null) {
                assertThat(played.frame(link.tree(), link.playback().moment()).number(played.parameter()))
                        .isFinite();
            }
            return read.problem().isEmpty();
        });
    }

    @Test
    void aPhotosStrokesCropAndChildrenReadBack() throws IOException {
        List<String> sound = List.of(
                "keep=0.5,0.9,0.5,0.4/0.2,0.3",
                "drop=0.1,0.1,0.2,0.15",
                "crop=0.1,0.2,0.9,1",
                "children=3,2,1",
                "stalk=0.5,0.9,10");
        Fuzzer.text(sound, PIECES, 1500, text -> {
            Tree tree = Link.parse("photo?image=twig.png&leaf=leaf.png", List.of(text))
                    .tree();
            assertReadsBack(tree.text(), written -> Link.parse(written).tree(), tree);
            return true;
        });
    }

    @Test
    void aTypedAnswerIsRightOnlyWithTheRightDigits() throws IOException {
        NumberKey key = new NumberKey(1024.5, Tolerance.NONE, "cm²");
        List<String> sound = List.of("1024.5", "1.024,5 cm²", "1 024,50", "= 1024.5cm^2", "1,0245 × 10³", "10245/10");
        Fuzzer.textWithoutRefusal(sound, PIECES, 5000, text -> {
            boolean right = key.judge(text, '.').mark() == Mark.RIGHT;
            if (right && !text.contains("½")) {
                assertThat(text.replaceAll("[^0-9]", "")).contains("10245");
            }
            return right;
        });
    }

    @Test
    void aToleranceReadsBack() throws IOException {
        Fuzzer.text(List.of("0.5", "2 %", "1/3°"), PIECES, 1000, text -> {
            Tolerance read = Tolerance.parse(text);
            assertThat(read.amount() + 0.0).as("with −0 as 0").isFinite().isNotNegative();
            assertReadsBack(read.text(), written -> Tolerance.parse(written).text(), read.text());
            return true;
        });
    }

    @Test
    void aRestoredTreeMeetsAGoalOnlyWithItsValue() throws IOException {
        Goal goal = new Goal(List.of(new Target("angle", "75", Tolerance.NONE)));
        Fuzzer.textWithoutRefusal(List.of("angle=75&view=0,0,1,1&b"), PIECES, 1000, changes -> {
            TreeText tree = TreeText.of("branching?b=2&angle=60").with(changes);
            boolean right = goal.judge(tree, Map.of()).mark() == Mark.RIGHT;
            if (right) {
                assertThat(Decimals.parse(tree.pairs().get("angle"))).isBetween(74.999, 75.001);
            }
            return right;
        });
    }

    @Test
    void whatAPlatformGivesBackIsSavedAgainWithAScoreThatHasNotFallen() throws IOException {
        String sound = "A50|r0123abcd3%2F2|w4567abcdoak|o89abcdef1|p00000000a|t0123abcdangle=90&b=2\t40\t80";
        Fuzzer.textWithoutRefusal(List.of(sound), PIECES, 2000, text -> {
            List<String> stored = Words.split(text + "\t\t", '\t');
            Map<String, String> values = new HashMap<>(Map.of(
                    "cmi.suspend_data", stored.get(0),
                    "cmi.core.score.raw", stored.get(1),
                    "cmi.student_data.mastery_score", stored.get(2)));
            Attempt attempt = new Attempt(new MapPlatform(values));
            SavedState resumed = attempt.resumed();
            attempt.save(resumed.answers(), resumed.trees());

            SavedState saved = SavedState.parse(values.get("cmi.suspend_data"));
            assertThat(saved.best()).isEqualTo(attempt.best()).isBetween(resumed.best(), 100);
            resumed.answers()
                    .forEach((id, answer) -> assertThat(saved.answers()
                                    .getOrDefault(id, new SavedState.Answer(Mark.OPEN, ""))
                                    .mark())
                            .isEqualTo(answer.mark()));
            return !resumed.answers().isEmpty();
        });
    }

    @Test
    void aPrintsSettingsAreWithinTheirRanges() throws IOException {
        Fuzzer.text(List.of("150", "12.5"), PIECES, 500, text -> {
            assertThat(MeshOptions.of(MeshFormat.STL, Map.of("height", text)).height())
                    .isBetween(10.0, 1000.0);
            return true;
        });
    }

    private record MapPlatform(Map<String, String> values) implements Platform {
        @Override
        public String get(String name) {
            return values.getOrDefault(name, "");
        }

        @Override
        public boolean set(String name, String value) {
            values.put(name, value);
            return true;
        }

        @Override
        public boolean commit() {
            return true;
        }
    }
}
