package org.arboretum.twin;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.TwinMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.outline.Point;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.twin.Gauge.Source;

/**
 * Saved work: lines of text that hold the marks, and then the photo. docs/reference/twin.md describes them.
 *
 * @param width of the photo in pixels, which must match the picture that {@code photo} holds
 * @param levels the twin's depth, or 0 to let it choose
 * @param photo a JPEG or PNG file in base 64
 */
public record TwinFile(int width, int height, int levels, Marks marks, String photo) {
    public static final String SIGNATURE = "arboretum-twin";
    public static final int LONGEST_SIDE = 3072;
    public static final int MOST_MEGABYTES = 60;

    private static final int VERSION = 1;
    private static final int MOST_MARKS = 4 * Marks.MOST_FORKS;
    private static final int LONGEST_LINE = 400;
    private static final double SHORTEST = 0.01;

    /** All that comes before the photo's line. Marks are numbered from 1, and 0 is none. */
    public static String head(int width, int height, int levels, Marks marks) {
        StringBuilder text = new StringBuilder();
        appendLine(text, SIGNATURE, VERSION);
        appendLine(text, "size", width, height);
        appendLine(text, "levels", levels);
        appendLine(text, "unfinished", marks.current() + 1);
        for (Mark mark : marks.all()) {
            appendLine(
                    text,
                    mark.pinned() ? "pin" : "mark",
                    mark.place().x(),
                    mark.place().y(),
                    mark.from() + 1);
            Gauge gauge = mark.gauge();
            if (gauge != null) {
                Point first = gauge.first();
                Point second = gauge.second();
                appendLine(text, keyOf(gauge.source()), first.x(), first.y(), second.x(), second.y());
            }
        }
        return text.toString();
    }

    /** All that comes after the head. */
    public static String tail(String photo) {
        return String.join(" ", "photo", photo) + "\nend\n";
    }

    /** Anything but a whole file of a known version throws a {@link ValidationException}. */
    public static TwinFile read(String text) {
        Lines lines = new Lines(text);
        if (!lines.key.equals(SIGNATURE)) {
            throw new ValidationException(TwinMessages.fileForeign());
        }
        int version = lines.whole(lines.take(SIGNATURE, 1)[0], 1, Integer.MAX_VALUE);
        if (version > VERSION) {
            throw new ValidationException(TwinMessages.fileNewer(version));
        }
        double[] size = lines.take("size", 2);
        int width = lines.whole(size[0], 1, LONGEST_SIDE);
        int height = lines.whole(size[1], 1, LONGEST_SIDE);
        int levels = lines.whole(lines.take("levels", 1)[0], 0, Twin.MOST_LEVELS);
        int current = lines.whole(lines.take("unfinished", 1)[0], 0, MOST_MARKS) - 1;
        List<Mark> all = new ArrayList<>();
        while ((lines.key.equals("mark") || lines.key.equals("pin")) && all.size() < MOST_MARKS) {
            all.add(readMark(lines));
        }
        String photo = lines.rest;
        lines.pass("photo");
        lines.pass("end");
        if (!lines.key.isEmpty()) {
            throw lines.unexpected();
        }
        Marks marks = new Marks(all, current);
        if (!formsTrees(marks)) {
            throw new ValidationException(TwinMessages.fileTangled());
        }
        return new TwinFile(width, height, levels, marks, photo);
    }

    private static Mark readMark(Lines lines) {
        boolean pinned = lines.key.equals("pin");
        double[] numbers = lines.take(lines.key, 3);
        Point place = lines.point(numbers[0], numbers[1]);
        int from = lines.whole(numbers[2], 0, MOST_MARKS) - 1;
        if (from == Marks.NONE) {
            return new Mark(place, from, null, pinned);
        }
        Source source = sourceAhead(lines);
        double[] ends = lines.take(lines.key, 4);
        Gauge gauge = new Gauge(lines.point(ends[0], ends[1]), lines.point(ends[2], ends[3]), source);
        if (gauge.width() < SHORTEST) {
            throw lines.wrongValue();
        }
        return new Mark(place, from, gauge, pinned);
    }

    private static Source sourceAhead(Lines lines) {
        for (Source source : Source.values()) {
            if (keyOf(source).equals(lines.key)) {
                return source;
            }
        }
        throw lines.unexpected();
    }

    private static String keyOf(Source source) {
        return switch (source) {
            case STRAIGHT -> "straight";
            case CURVED -> "curved";
            case DOUBTFUL -> "doubtful";
            case MISSING -> "missing";
            case MANUAL -> "manual";
        };
    }

    /** Whether taps could have made these marks: every limb leads down to a start, and only one fork lacks limbs. */
    private static boolean formsTrees(Marks marks) {
        int count = marks.all().size();
        for (int mark = 0; mark < count; mark++) {
            int below = mark;
            for (int steps = 0; below != Marks.NONE; steps++) {
                if (below >= count || steps > count) {
                    return false;
                }
                below = marks.from(below);
            }
            int limbs = marks.children(mark).size();
            boolean start = marks.from(mark) == Marks.NONE;
            boolean sound = mark == marks.current() ? limbs < 2 : start ? limbs == 1 : limbs == 0 || limbs == 2;
            if (!sound || (!start && marks.length(mark) < SHORTEST)) {
                return false;
            }
        }
        return marks.current() < count;
    }

    private static void appendLine(StringBuilder text, String key, double... numbers) {
        text.append(key);
        for (double number : numbers) {
            text.append(' ').append(Decimals.fixed(number, 4));
        }
        text.append('\n');
    }

    /** Reads one line ahead, and passes over blank lines and a byte-order mark. */
    private static final class Lines {
        private final String text;
        private int position;
        private int number;
        private int lastTaken;

        /** The next line's first word, which is empty at the end of the text. */
        String key = "";

        String rest = "";

        Lines(String text) {
            this.text = text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text;
            position = text.startsWith("\ufeff") ? 1 : 0;
            advance();
        }

        void pass(String expected) {
            if (!key.equals(expected)) {
                throw unexpected();
            }
            lastTaken = number;
            advance();
        }

        double[] take(String expected, int count) {
            List<String> words = Words.split(rest.length() > LONGEST_LINE ? "" : rest, ' ');
            if (words.size() != count) {
                throw unexpected();
            }
            pass(expected);
            double[] numbers = new double[count];
            for (int i = 0; i < count; i++) {
                numbers[i] = Decimals.parse(words.get(i));
            }
            return numbers;
        }

        int whole(double value, int min, int max) {
            if (!(value >= min && value <= max && value == Math.floor(value))) {
                throw wrongValue();
            }
            return (int) value;
        }

        /** A gauge or a settled mark may lie off the photo, but never far. */
        Point point(double x, double y) {
            if (!(Math.abs(x) + Math.abs(y) < 10 * LONGEST_SIDE)) {
                throw wrongValue();
            }
            return new Point(x, y);
        }

        ValidationException wrongValue() {
            return damaged(lastTaken);
        }

        ValidationException unexpected() {
            return damaged(number);
        }

        private ValidationException damaged(int line) {
            return new ValidationException(
                    text.contains("\nend")
                            ? TwinMessages.fileDamaged(Decimals.format(line))
                            : TwinMessages.fileCutShort());
        }

        private void advance() {
            String line = "";
            while (line.isEmpty() && position < text.length()) {
                int end = text.indexOf('\n', position);
                line = text.substring(position, end < 0 ? text.length() : end).trim();
                position = end < 0 ? text.length() : end + 1;
                number++;
            }
            int space = line.indexOf(' ');
            key = space < 0 ? line : line.substring(0, space);
            rest = space < 0 ? "" : line.substring(space + 1).trim();
        }
    }
}
