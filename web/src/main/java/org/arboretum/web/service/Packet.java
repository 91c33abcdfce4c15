package org.arboretum.web.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.message.Message;

/** A request or an answer, in values that can pass between threads. They are read in the order in which they were put. */
public final class Packet {
    /** The kinds of answer. A request's kind names its operation. */
    public static final String DONE = "done";

    public static final String FAILED = "failed";

    private final String kind;
    private final List<String> texts;
    private final List<int[]> rasters;
    private double[] numbers;
    private int numberCount;
    private int nextText;
    private int nextNumber;
    private int nextRaster;

    public Packet(String kind) {
        this(kind, new ArrayList<>(), new double[0], new ArrayList<>());
    }

    public Packet(String kind, List<String> texts, double[] numbers, List<int[]> rasters) {
        this.kind = kind;
        this.texts = texts;
        this.numbers = numbers;
        this.rasters = rasters;
        numberCount = numbers.length;
    }

    public static Packet answer() {
        return new Packet(DONE);
    }

    public String kind() {
        return kind;
    }

    public List<String> texts() {
        return texts;
    }

    public double[] numbers() {
        return Arrays.copyOf(numbers, numberCount);
    }

    public List<int[]> rasters() {
        return rasters;
    }

    public Packet put(String text) {
        texts.add(text);
        return this;
    }

    public Packet put(double number) {
        if (numberCount == numbers.length) {
            numbers = Arrays.copyOf(numbers, 16 + 2 * numberCount);
        }
        numbers[numberCount++] = number;
        return this;
    }

    public Packet put(boolean flag) {
        return put(flag ? 1 : 0);
    }

    public Packet put(Message message) {
        message.serialise(texts);
        return this;
    }

    public Packet put(Box box) {
        return put(box.x0()).put(box.y0()).put(box.x1()).put(box.y1());
    }

    /** An answer gives its pixels away, so they must be its own. */
    public Packet put(Bitmap bitmap) {
        rasters.add(bitmap.pixels());
        return put(bitmap.width()).put(bitmap.height());
    }

    public String text() {
        return texts.get(nextText++);
    }

    public double number() {
        return numbers[nextNumber++];
    }

    public int whole() {
        return (int) number();
    }

    public boolean flag() {
        return number() != 0;
    }

    public Message message() {
        return Message.deserialise(this::text);
    }

    public Box box() {
        return new Box(number(), number(), number(), number());
    }

    public Bitmap bitmap() {
        return new Bitmap(whole(), whole(), rasters.get(nextRaster++));
    }

    /** Reads a count, and then so many items. */
    public <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = whole(); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }
}
