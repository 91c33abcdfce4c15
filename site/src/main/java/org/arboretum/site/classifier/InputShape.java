package org.arboretum.site.classifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.jspecify.annotations.Nullable;

/** How a model wants its pictures: as [batch, channels, height, width], or with the channels last. */
public record InputShape(int batch, int channels, int height, int width, boolean channelsLast) {
    public static final int LONGEST_SIDE = 4096;
    static final Size USUAL_SIZE = new Size(224, 224);

    private static final int MOST_VALUES = 100_000_000;

    record Size(int width, int height) {}

    /**
     * The shapes that a model may take, likeliest first. There are several only if it leaves its channels open.
     *
     * @param declared the model's own sizes, which are negative where it leaves them open
     * @param open the size for an open height and width
     * @param known where the channels stand, if the user or the axes' names have said
     */
    static List<InputShape> candidates(long[] declared, Size open, @Nullable ChannelAxis known) {
        List<ChannelAxis> axes = Stream.of(ChannelAxis.values())
                .filter(axis -> declared.length == 4 && (known == null || axis == known))
                .toList();
        for (ChannelAxis axis : axes) {
            if (declared[axis.channels] == 1 || declared[axis.channels] == 3) {
                return List.of(of(declared, open, axis, declared[axis.channels]));
            }
        }
        List<InputShape> shapes = new ArrayList<>();
        for (int channels : List.of(3, 1)) {
            axes.stream()
                    .filter(axis -> declared[axis.channels] <= 0)
                    .forEach(axis -> shapes.add(of(declared, open, axis, channels)));
        }
        if (shapes.isEmpty()) {
            String forms = known == null
                    ? "[N, C, H, W] or [N, H, W, C]"
                    : known == ChannelAxis.FIRST ? "[N, C, H, W]" : "[N, H, W, C]";
            throw new BadInputException(
                    "Its input has the shape " + Arrays.toString(declared).replace("-1", "any") + ". A picture is "
                            + forms + ", with C = 1 or 3.");
        }
        return shapes;
    }

    private static InputShape of(long[] declared, Size open, ChannelAxis axis, long channels) {
        long[] sizes = {
            Math.max(1, declared[0]),
            channels,
            declared[axis.height] > 0 ? declared[axis.height] : open.height,
            declared[axis.width] > 0 ? declared[axis.width] : open.width
        };
        if (Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b) > MOST_VALUES) {
            throw new BadInputException(
                    "Its input " + Arrays.toString(sizes) + " passes the limit of " + MOST_VALUES + " values.");
        }
        return new InputShape((int) sizes[0], (int) sizes[1], (int) sizes[2], (int) sizes[3], axis == ChannelAxis.LAST);
    }

    long[] dimensions() {
        return channelsLast ? new long[] {batch, height, width, channels} : new long[] {batch, channels, height, width};
    }

    /** Where one channel of one pixel lies among a picture's values. */
    int offset(int channel, int pixel) {
        return channelsLast ? pixel * channels + channel : channel * width * height + pixel;
    }
}
