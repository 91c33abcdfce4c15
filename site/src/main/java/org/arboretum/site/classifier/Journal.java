package org.arboretum.site.classifier;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Failures;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each classification on disk as soon as it is made, so that even a killed run can go on where it stopped. An
 * entry is found by the model's settings and the picture's pixels, so none can be stale. Any thread may use it.
 *
 * <pre>
 * file:  HEADING entry…
 * entry: int classes, key, double score, double ink, double[classes], int CRC-32 of all that
 * </pre>
 */
final class Journal implements AutoCloseable {
    private static final byte[] HEADING =
            "Arboretum keeps finished scores here until the run ends. Format 1.\n".getBytes(StandardCharsets.US_ASCII);
    private static final int KEY_BYTES = 32;
    private static final int FRAME_BYTES = 2 * Integer.BYTES + KEY_BYTES + 2 * Double.BYTES;
    private static final int MOST_CLASSES = 5_000_000;

    private final Path path;
    private final RandomAccessFile file;
    private final Consumer<String> warn;

    /** Where each entry of an earlier run starts. */
    private final Map<String, Long> earlier = new HashMap<>();

    private long end = HEADING.length;
    private boolean writable = true;
    private int reused;

    private Journal(Path path, RandomAccessFile file, Consumer<String> warn) {
        this.path = path;
        this.file = file;
        this.warn = warn;
    }

    static Journal open(Path path, Consumer<String> warn) throws IOException {
        Journal journal = new Journal(path, new RandomAccessFile(path.toFile(), "rw"), warn);
        try {
            journal.lock();
            journal.readEarlier();
            return journal;
        } catch (IOException | BadInputException e) {
            journal.close();
            throw e;
        }
    }

    static String key(String fingerprint, Bitmap picture) {
        byte[] settings = (fingerprint + picture.width() + ":").getBytes(StandardCharsets.US_ASCII);
        ByteBuffer bytes = ByteBuffer.allocate(settings.length + Integer.BYTES * picture.pixels().length);
        bytes.put(settings).asIntBuffer().put(picture.pixels());
        return Digest.of(bytes.array());
    }

    synchronized @Nullable Classification find(String key) throws IOException {
        Long start = earlier.get(key);
        ByteBuffer entry = start == null ? null : entryAt(start);
        if (entry == null) {
            return null;
        }
        double[] numbers = new double[2 + entry.getInt(0)];
        entry.position(Integer.BYTES + KEY_BYTES).asDoubleBuffer().get(numbers);
        reused++;
        return new Classification(numbers[0], numbers[1], Arrays.copyOfRange(numbers, 2, numbers.length));
    }

    /** A failure to write, as on a full disk, is only warned of: the scores are still in memory. */
    synchronized void add(String key, Classification seen) {
        if (!writable) {
            return;
        }
        ByteBuffer entry = ByteBuffer.allocate(FRAME_BYTES + Double.BYTES * seen.probabilities.length)
                .putInt(seen.probabilities.length)
                .put(key.getBytes(StandardCharsets.US_ASCII))
                .putDouble(seen.score)
                .putDouble(seen.ink);
        Arrays.stream(seen.probabilities).forEach(entry::putDouble);
        entry.putInt(checksum(entry.array()));
        try {
            file.seek(end);
            file.write(entry.array());
            end += entry.capacity();
        } catch (IOException e) {
            writable = false;
            warn.accept(path + " cannot be written: " + Failures.reason(e) + ". The scoring goes on.");
        }
    }

    /** How many classifications of an earlier run have been used. */
    synchronized int reused() {
        return reused;
    }

    synchronized boolean isEmpty() {
        return end == HEADING.length;
    }

    @Override
    public synchronized void close() throws IOException {
        writable = false;
        earlier.clear();
        file.close();
    }

    void delete() throws IOException {
        close();
        Files.deleteIfExists(path);
    }

    private void lock() {
        boolean taken;
        try {
            taken = file.getChannel().tryLock() == null;
        } catch (OverlappingFileLockException e) {
            taken = true;
        } catch (IOException unsupported) {
            // Some network drives have no locks.
            taken = false;
        }
        if (taken) {
            throw new BadInputException("Another run of score is using " + path + ". Wait, or name another file.");
        }
    }

    /** An entry that a crash cut short ends the file, and is written over. */
    private void readEarlier() throws IOException {
        byte[] heading = new byte[(int) Math.min(file.length(), HEADING.length)];
        file.readFully(heading);
        if (!Arrays.equals(heading, Arrays.copyOf(HEADING, heading.length))) {
            throw new BadInputException(path + " is in the way of the file that keeps finished scores. Move it.");
        }
        if (heading.length < HEADING.length) {
            file.seek(0);
            file.write(HEADING);
        }
        for (ByteBuffer entry = entryAt(end); entry != null; entry = entryAt(end)) {
            byte[] key = new byte[KEY_BYTES];
            entry.get(Integer.BYTES, key);
            earlier.put(new String(key, StandardCharsets.US_ASCII), end);
            end += entry.capacity();
        }
        file.setLength(end);
    }

    private @Nullable ByteBuffer entryAt(long start) throws IOException {
        long room = file.length() - start - FRAME_BYTES;
        file.seek(start);
        int classes = room < 0 ? -1 : file.readInt();
        if (classes < 0 || classes > Math.min(MOST_CLASSES, room / Double.BYTES)) {
            return null;
        }
        ByteBuffer entry = ByteBuffer.allocate(FRAME_BYTES + Double.BYTES * classes);
        file.seek(start);
        file.readFully(entry.array());
        return entry.getInt(entry.capacity() - Integer.BYTES) == checksum(entry.array()) ? entry : null;
    }

    private static int checksum(byte[] entry) {
        CRC32 crc = new CRC32();
        crc.update(entry, 0, entry.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
