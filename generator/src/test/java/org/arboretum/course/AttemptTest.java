package org.arboretum.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.arboretum.codec.StoredZip;
import org.arboretum.question.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttemptTest {
    private final Map<String, String> stored = new HashMap<>();
    private boolean connected = true;

    private final Platform platform = new Platform() {
        @Override
        public String get(String name) {
            return stored.getOrDefault(name, "");
        }

        @Override
        public boolean set(String name, String value) {
            stored.put(name, value);
            return true;
        }

        @Override
        public boolean commit() {
            return connected;
        }
    };

    private static Map<String, SavedState.Answer> answers(Mark... marks) {
        Map<String, SavedState.Answer> answers = new LinkedHashMap<>();
        for (Mark mark : marks) {
            answers.put(SavedState.idOf("q" + answers.size()), new SavedState.Answer(mark, ""));
        }
        return answers;
    }

    @ParameterizedTest
    @CsvSource({"0, 3, 0", "1, 3, 33", "2, 3, 67", "3, 3, 100", "1, 8, 13", "1, 400, 1", "399, 400, 99", "0, 0, 0"})
    void onlyAllRightIsAHundredAndOnlyNoneIsNought(int right, int total, int percentage) {
        assertThat(Attempt.percentage(right, total)).isEqualTo(percentage);
    }

    @Test
    void lookingGivesNoGradeAndAWrongAnswerGivesNought() {
        new Attempt(platform).save(answers(Mark.OPEN), Map.of());
        assertThat(stored)
                .containsEntry("cmi.core.lesson_status", "incomplete")
                .doesNotContainKey("cmi.core.score.raw");

        new Attempt(platform).save(answers(Mark.WRONG), Map.of());
        assertThat(stored).containsEntry("cmi.core.score.raw", "0");
    }

    @Test
    void aPredictionIsKeptAndIsNoPartOfTheGrade() {
        new Attempt(platform).save(answers(Mark.PREDICTED, Mark.OPEN), Map.of());
        assertThat(stored).doesNotContainKey("cmi.core.score.raw");
        assertThat(new Attempt(platform).resumed().answers()).isEqualTo(answers(Mark.PREDICTED));

        new Attempt(platform).save(answers(Mark.PREDICTED, Mark.RIGHT), Map.of());
        assertThat(stored).containsEntry("cmi.core.score.raw", "100").containsEntry("cmi.core.lesson_status", "passed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cmi.suspend_data", "cmi.core.score.raw"})
    void aPassOutlivesTheLossOfEitherRecordOfIt(String lost) {
        new Attempt(platform).save(answers(Mark.RIGHT, Mark.RIGHT), Map.of());
        stored.remove(lost);

        new Attempt(platform).save(answers(Mark.WRONG, Mark.RIGHT), Map.of());

        assertThat(stored).containsEntry("cmi.core.score.raw", "100").containsEntry("cmi.core.lesson_status", "passed");
    }

    @Test
    void aPassMarkThatThePlatformSetsIsHeededAndItsPassStays() {
        stored.put("cmi.student_data.mastery_score", "60");
        new Attempt(platform).save(answers(Mark.RIGHT, Mark.OPEN, Mark.OPEN), Map.of());
        assertThat(stored).containsEntry("cmi.core.lesson_status", "incomplete");

        new Attempt(platform).save(answers(Mark.RIGHT, Mark.RIGHT, Mark.OPEN), Map.of());
        stored.remove("cmi.student_data.mastery_score");
        new Attempt(platform).save(answers(Mark.WRONG, Mark.RIGHT, Mark.OPEN), Map.of());
        assertThat(stored).containsEntry("cmi.core.score.raw", "67").containsEntry("cmi.core.lesson_status", "passed");
    }

    @Test
    void aLessonWithNoQuestionsIsCompletedByOpeningIt() {
        Attempt attempt = new Attempt(platform);
        attempt.save(Map.of(), Map.of());
        attempt.end(3725.9);

        assertThat(stored)
                .containsEntry("cmi.core.lesson_status", "completed")
                .containsEntry("cmi.core.session_time", "01:02:05")
                .doesNotContainKey("cmi.core.score.raw");
    }

    @Test
    void aFailedCommitIsReported() {
        connected = false;
        assertThat(new Attempt(platform).save(answers(Mark.RIGHT), Map.of())).isFalse();
    }

    @Test
    void anyAnswerComesBackAsItWasTyped() {
        SavedState state = new SavedState(
                50,
                Map.of(
                        "0123abcd",
                        new SavedState.Answer(Mark.WRONG, "−1½ | \"cm²\" 100% 🌳"),
                        "ffffffff",
                        new SavedState.Answer(Mark.OPEN, "3")),
                Map.of("0123abcd", "angle=90&view=0,0,1,1"));

        assertThat(state.text()).matches("[!-~]+");
        assertThat(SavedState.parse(state.text())).isEqualTo(state);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "{\"best\":100}",
                "A|r0123abcd",
                "A101|r0123abcd",
                "B50|r0123abcd",
                "A0|r01|x0123abcd||"
            })
    void someoneElsesOrDamagedDataGivesNoCredit(String data) {
        assertThat(SavedState.parse(data)).isEqualTo(new SavedState(0, Map.of(), Map.of()));
    }

    @ParameterizedTest
    @CsvSource({"10, 10, 9", "100, 100, 2", "400, 3, 0"})
    void whatDoesNotFitIsTreesFirstThenTextsAndNeverMarks(int questions, int textsKept, int treesKept) {
        Map<String, SavedState.Answer> answers = new LinkedHashMap<>();
        Map<String, String> trees = new LinkedHashMap<>();
        for (int i = 0; i < questions; i++) {
            answers.put(SavedState.idOf("q" + i), new SavedState.Answer(Mark.RIGHT, "1".repeat(24)));
            trees.put(SavedState.idOf("t" + i), "outline=" + "1".repeat(i == 0 ? 5000 : 282));
        }
        String text = new SavedState(100, answers, trees).text();
        SavedState back = SavedState.parse(text);

        assertThat(text.length()).isLessThanOrEqualTo(4096);
        assertThat(back.answers())
                .hasSize(questions)
                .allSatisfy((id, answer) -> assertThat(answer.mark()).isEqualTo(Mark.RIGHT));
        assertThat(back.answers().values())
                .filteredOn(answer -> !answer.text().isEmpty())
                .hasSize(textsKept);
        assertThat(back.trees()).hasSize(treesKept);
    }

    @Test
    void theBrowsersZipIsReadByTheJdk(@TempDir Path folder) throws IOException {
        byte[] noise = new byte[70_000];
        new Random(1).nextBytes(noise);
        Map<String, byte[]> files = Map.of("a/noise.bin", noise, "empty.txt", new byte[0], "one.txt", new byte[] {1});
        Path file = Files.write(folder.resolve("t.zip"), StoredZip.of(files));

        // The stream reads the local headers and checks the sums, and the file reads the directory.
        try (ZipInputStream stream = new ZipInputStream(Files.newInputStream(file));
                ZipFile zip = new ZipFile(file.toFile())) {
            for (int i = 0; i < files.size(); i++) {
                String name = stream.getNextEntry().getName();
                assertThat(stream.readAllBytes()).isEqualTo(files.get(name));
                assertThat(zip.getInputStream(zip.getEntry(name))).hasBinaryContent(files.get(name));
            }
            assertThat(zip.size()).isEqualTo(files.size());
        }
    }
}
