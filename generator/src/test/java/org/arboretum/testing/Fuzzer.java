package org.arboretum.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.arboretum.BadInputException;

/**
 * Gives a reader seeded random changes of sound input. It may take each or refuse it in words, and must do some of both.
 * {@code -Dfuzz=100} runs a hundred times as many rounds. Each run gives the share that was taken.
 */
public final class Fuzzer {
    private static final int SCALE = Integer.getInteger("fuzz", 1);

    private Fuzzer() {}

    @FunctionalInterface
    public interface Reader<T> {
        /** Says whether it took the input. */
        boolean read(T input) throws IOException;
    }

    /** What the product wrote must read back the same. A refusal of it would pass for a refusal of the input. */
    public static <T> void assertReadsBack(String written, Function<String, T> reader, T expected) {
        try {
            assertThat(reader.apply(written)).isEqualTo(expected);
        } catch (BadInputException refusal) {
            throw new AssertionError("It does not read back: " + written, refusal);
        }
    }

    /** Each character as a piece of its own. */
    public static List<String> letters(String alphabet) {
        return alphabet.chars().mapToObj(Character::toString).toList();
    }

    /** Puts pieces in the place of a few characters. One text in ten is changed in many places. */
    public static double text(List<String> sound, List<String> pieces, int rounds, Reader<String> reader)
            throws IOException {
        return run(sound, rounds, reader, (text, random) -> {
            int at = random.nextInt(text.length() + 1);
            text.replace(
                    at,
                    at + random.nextInt(4),
                    random.nextInt(4) == 0 ? "" : pieces.get(random.nextInt(pieces.size())));
        });
    }

    /** The same, for a reader that must recover from anything, and so may not throw a refusal. */
    public static void textWithoutRefusal(List<String> sound, List<String> pieces, int rounds, Reader<String> reader)
            throws IOException {
        text(sound, pieces, rounds, input -> {
            try {
                return reader.read(input);
            } catch (BadInputException refusal) {
                throw new AssertionError("It was refused", refusal);
            }
        });
    }

    /** Overwrites single bytes, so that lengths and offsets mostly stay true. */
    public static double bytes(byte[] sound, int rounds, Reader<byte[]> reader) throws IOException {
        return run(
                List.of(new String(sound, ISO_8859_1)),
                rounds,
                text -> reader.read(text.getBytes(ISO_8859_1)),
                (text, random) -> text.setCharAt(
                        random.nextInt(text.length()), (char) random.nextInt(random.nextBoolean() ? 4 : 256)));
    }

    private static double run(
            List<String> sound, int rounds, Reader<String> reader, BiConsumer<StringBuilder, Random> edit)
            throws IOException {
        Random random = new Random(1);
        int taken = 0;
        for (int round = 0; round < SCALE * rounds; round++) {
            StringBuilder text = new StringBuilder(sound.get(round % sound.size()));
            for (int edits = 1 + random.nextInt(random.nextInt(10) == 0 ? 40 : 3); edits > 0; edits--) {
                edit.accept(text, random);
            }
            try {
                taken += reader.read(text.toString()) ? 1 : 0;
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).as("%s", text).isNotBlank();
            } catch (RuntimeException | StackOverflowError | AssertionError failure) {
                throw new AssertionError("Round " + round + " failed on: " + text, failure);
            }
        }
        assertThat(taken).as("inputs that were taken").isBetween(1, SCALE * rounds - 1);
        return (double) taken / (SCALE * rounds);
    }
}
