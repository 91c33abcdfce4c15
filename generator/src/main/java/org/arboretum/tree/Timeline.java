package org.arboretum.tree;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.param.Range;

/**
 * An animation sampled evenly for a file.
 *
 * @param perSecond how many samples a second has
 */
public record Timeline(List<Frame> frames, int perSecond) {
    public static final int USUAL_RATE = 25;
    public static final Range SECONDS = Range.of(0.1, 120);
    public static final int MOST_MEGAPIXELS = 4;
    public static final int MOST_MEGAPIXELS_IN_ALL = 2000;
    /** In a file that repeats, an animation that does not lead back into its start rests this long on its end. */
    private static final int REST = 150;

    /**
     * One picture. A picture that repeats is one frame that stays longer.
     *
     * @param samples how many samples it stands for, which is its length in a video
     * @param hundredths its length in a file that repeats, in the hundredths of a second that GIF counts in
     */
    public record Frame(double moment, int samples, int hundredths) {}

    /** A loop stops one sample short of its end, which is its start again. */
    public static Timeline of(Animation animation, double seconds, int perSecond) {
        int count = Math.max(2, (int) Math.floor(seconds * perSecond + 0.5));
        List<Frame> frames = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            // Rounding the clock, and not each delay, keeps the whole length right at any rate.
            int stay = 100 * (i + 1) / perSecond - 100 * i / perSecond;
            Frame frame = new Frame(
                    momentOf(animation, i, count), 1, stay + (i == count - 1 && !animation.loops() ? REST : 0));
            if (i > 0 && animation.valueAt(frames.get(frames.size() - 1).moment) == animation.valueAt(frame.moment)) {
                Frame same = frames.remove(frames.size() - 1);
                frame = new Frame(same.moment, same.samples + 1, same.hundredths + frame.hundredths);
            }
            frames.add(frame);
        }
        return new Timeline(frames, perSecond);
    }

    private static double momentOf(Animation animation, int sample, int count) {
        if (!animation.loops()) {
            return (double) sample / (count - 1);
        }
        // A sample on the very edge between two steps could fall to either side.
        return animation.end() * (sample + (animation.step() > 0 ? 0.5 : 0)) / count;
    }

    /** Whether it is too short to show each step of the sweep that it samples. */
    public boolean skipsSteps(Animation animation) {
        return animation.sweeps()
                && animation.step() > 0
                && frames.size() + 0.5 < animation.end() * (animation.lastPosition() + 1);
    }

    /** The length of a video. */
    public double seconds() {
        int samples = 0;
        for (Frame frame : frames) {
            samples += frame.samples;
        }
        return (double) samples / perSecond;
    }

    /** The length of one round of a file that repeats. */
    public double secondsWithRest() {
        int hundredths = 0;
        for (Frame frame : frames) {
            hundredths += frame.hundredths;
        }
        return hundredths / 100.0;
    }
}
