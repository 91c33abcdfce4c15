package org.arboretum.site.classifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Finished scores outlive whatever goes wrong after them. */
class KeptScoresTest extends ScoringFolder {
    private Path scores;
    private Path progress;

    @BeforeEach
    void aBrokenPictureBetweenTwoSoundOnes() throws IOException {
        paint("a.png", 8, 8, pixel -> 0xff102030);
        Files.writeString(pictures.resolve("broken.png"), "not a picture");
        scores = Files.writeString(folder.resolve("scores.csv"), "an earlier run's");
        progress = folder.resolve("scores.csv.progress");
    }

    @Test
    void aPlaceThatCannotBeWrittenIsRefusedBeforeAnyWork() {
        assertThat(score(pictures, "--logits", "-o", labels.resolve("in/scores.csv"))
                        .refusal())
                .contains("cannot be written", "labels.txt: a file is in the way");
        assertThat(score(pictures, "--logits", "--each", labels.resolve("each.csv"))
                        .refusal())
                .contains("cannot be written");
    }

    @Test
    void theOtherPicturesAreScoredAndKeptApartAndASecondRunFinishesTheWork() throws IOException {
        Path each = folder.resolve("new/each.csv");
        Cli failed = score(pictures, "--logits", "-o", scores, "--each", each);

        assertThat(failed.status()).isEqualTo(2);
        assertThat(failed.err()).contains("Only 2 of 3", "scores.partial.csv").containsPattern("error: .*broken.png");
        assertThat(scores).hasContent("an earlier run's");
        assertThat(folder.resolve("scores.partial.csv")).content().contains("plain.png,0.450627", "a.png,");
        assertThat(folder.resolve("new/each.partial.csv")).content().hasLineCount(3);

        paint("broken.png", 8, 8, pixel -> 0xff000000);
        paint("a.png", 8, 8, pixel -> 0xff30f010);
        assertThat(score(pictures, "--logits", "-o", scores, "--each", each)
                        .succeeded()
                        .err())
                .contains("kept from an unfinished run: 1.");
        assertThat(scores).hasContent(score(pictures, "--logits").succeeded().out());
        assertThat(folder).isDirectoryNotContaining("glob:**.{progress,partial.csv}");
    }

    @Test
    void nothingIsKeptFromARunWithOtherSettings() throws IOException {
        score(pictures, "--logits", "-o", scores);
        Files.delete(pictures.resolve("broken.png"));

        assertThat(score(pictures, "--logits", "--bgr", "-o", scores)
                        .succeeded()
                        .err())
                .doesNotContain("kept");
    }

    @Test
    void standardOutputGetsThemToo() {
        Cli failed = score(pictures, "--logits");

        assertThat(failed.status()).isEqualTo(2);
        assertThat(failed.out()).contains("plain.png,0.450627", "a.png,");
    }

    @Test
    void aTableThatCannotBeWrittenAtTheEndGoesToATemporaryFile() throws IOException {
        StringWriter err = new StringWriter();
        PrintWriter told = new PrintWriter(err);
        Destination blocked = new Destination(labels.resolve("scores.csv"), told, new Warnings(told));

        assertThat(blocked.write("p_tree\n0.5\n".getBytes(StandardCharsets.UTF_8)))
                .isFalse();
        Path spare = Path.of(err.toString().replaceFirst("(?s).*They are in (.*) instead.*", "$1"));
        assertThat(spare).hasContent("p_tree\n0.5\n");
        Files.delete(spare);
    }

    @Test
    void anotherFileOrAnotherRunInTheJournalsPlaceIsLeftAlone() throws IOException {
        Files.writeString(progress, "my notes");
        assertThat(score(pictures, "--logits", "-o", scores).refusal()).contains("is in the way");
        assertThat(progress).hasContent("my notes");

        Files.delete(progress);
        try (Journal running = Journal.open(progress, Assertions::fail)) {
            assertThat(score(pictures, "--logits", "-o", scores).refusal()).contains("Another run");
            assertThat(running.isEmpty()).isTrue();
        }
    }

    @Test
    void aDamagedJournalGivesTheEntriesBeforeTheDamageAndNoWrongOne() throws IOException {
        long heading;
        try (Journal journal = Journal.open(progress, Assertions::fail)) {
            heading = Files.size(progress);
            for (int i = 0; i < 5; i++) {
                journal.add(String.valueOf(i).repeat(32), new Classification(i, 0, new double[] {i, 0.5}));
            }
        }
        byte[] sound = Files.readAllBytes(progress);
        int entry = (int) (sound.length - heading) / 5;
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            int at = random.nextInt(5 * entry);
            byte[] damaged = sound.clone();
            damaged[(int) heading + at] ^= (byte) (1 + random.nextInt(255));
            Files.write(progress, round % 2 == 0 ? damaged : Arrays.copyOf(sound, (int) heading + at));
            try (Journal journal = Journal.open(progress, Assertions::fail)) {
                for (int i = 0; i < 5; i++) {
                    Classification found = journal.find(String.valueOf(i).repeat(32));
                    assertThat(found == null ? null : found.probabilities)
                            .isEqualTo(i < at / entry ? new double[] {i, 0.5} : null);
                }
            }
        }
    }
}
