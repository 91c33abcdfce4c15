package org.arboretum.codec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;

/** A picture in few colours. The group of colours with the largest squared error is halved until there are enough. */
public final class ReducedPicture {
    private static final int CHANNELS = 4;
    private static final int ALPHA = 3;

    private final Histogram histogram = new Histogram();
    /** Colour numbers, arranged so that each group is one stretch. */
    private final int[] order;

    private final int[] palette;
    private final Bitmap indices;

    public ReducedPicture(Bitmap picture, int mostColours) {
        int[] numbers = histogram.add(picture.pixels());
        order = new int[histogram.size()];
        int commonest = 0;
        for (int number = 0; number < order.length; number++) {
            order[number] = number;
            commonest = histogram.count(number) > histogram.count(commonest) ? number : commonest;
        }
        swap(0, commonest);
        List<Group> groups = divide(mostColours);
        palette = new int[groups.size()];
        int[] indexOfNumber = new int[order.length];
        for (int index = 0; index < palette.length; index++) {
            Group group = groups.get(index);
            palette[index] = group.colour();
            for (int i = group.start; i < group.end; i++) {
                indexOfNumber[order[i]] = index;
            }
        }
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = indexOfNumber[numbers[i]];
        }
        indices = new Bitmap(picture.width(), picture.height(), numbers);
    }

    public int[] palette() {
        return palette;
    }

    public Bitmap indices() {
        return indices;
    }

    private List<Group> divide(int mostColours) {
        List<Group> groups = new ArrayList<>(List.of(new Group(0, 1)));
        if (order.length > 1) {
            groups.add(new Group(1, order.length));
        }
        while (groups.size() < Math.min(mostColours, order.length)) {
            groups.sort(Comparator.comparingDouble(group -> -group.error));
            Group worst = groups.get(0);
            int middle = worst.start;
            for (int i = worst.start; i < worst.end; i++) {
                if (channel(order[i], worst.widest) < worst.mean[worst.widest]) {
                    swap(i, middle++);
                }
            }
            if (middle == worst.start || middle == worst.end) {
                break;
            }
            groups.set(0, new Group(worst.start, middle));
            groups.add(new Group(middle, worst.end));
        }
        return groups;
    }

    private void swap(int i, int j) {
        int held = order[i];
        order[i] = order[j];
        order[j] = held;
    }

    /** Premultiplied, so that the hue of a nearly transparent pixel counts for little. */
    private double channel(int number, int channel) {
        int colour = histogram.colour(number);
        int alpha = Colours.alpha(colour);
        return channel == ALPHA ? alpha : ((colour >> (8 * channel)) & 0xff) * alpha / 255.0;
    }

    private final class Group {
        final int start;
        final int end;
        final double[] mean = new double[CHANNELS];
        int widest;
        double error;

        Group(int start, int end) {
            this.start = start;
            this.end = end;
            for (int channel = 0; channel < CHANNELS; channel++) {
                double pixels = 0;
                double sum = 0;
                double squares = 0;
                for (int i = start; i < end; i++) {
                    double value = channel(order[i], channel);
                    int count = histogram.count(order[i]);
                    pixels += count;
                    sum += count * value;
                    squares += count * value * value;
                }
                mean[channel] = sum / pixels;
                double spread = squares - sum * mean[channel];
                if (end - start > 1 && spread > error) {
                    error = spread;
                    widest = channel;
                }
            }
        }

        int colour() {
            double gain = mean[ALPHA] == 0 ? 0 : 255 / mean[ALPHA];
            return Colours.withOpacity(Colours.rgb(mean[2] * gain, mean[1] * gain, mean[0] * gain), mean[ALPHA] / 255);
        }
    }
}
