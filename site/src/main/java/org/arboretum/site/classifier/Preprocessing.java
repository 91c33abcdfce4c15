package org.arboretum.site.classifier;

import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;

/**
 * Turns a picture into a model's input: laid on white, stretched to size, scaled to 0…1, perhaps inverted, and then
 * (value − mean) / deviation.
 *
 * @param mean one number, or one for each of red, green and blue; {@code deviation} likewise
 * @param bgr whether the model takes blue first; the mean and deviation still start with red's
 */
record Preprocessing(List<Double> mean, List<Double> deviation, boolean invert, boolean bgr) {
    /** Red, green and blue's shares of grey in ITU-R BT.601, which Pillow and OpenCV use. */
    private static final double[] LUMA = {0.299, 0.587, 0.114};

    boolean normalises() {
        return mean.stream().anyMatch(value -> value != 0) || deviation.stream().anyMatch(value -> value != 1);
    }

    float[] values(Bitmap picture, InputShape shape) {
        if (Math.max(mean.size(), deviation.size()) > shape.channels()) {
            throw new BadInputException("It takes grey pictures, so its mean and std must be one number each.");
        }
        float[] values = new float[shape.channels() * shape.width() * shape.height()];
        for (int channel = 0; channel < shape.channels(); channel++) {
            float[] plane = plane(picture, shape.channels() == 1 ? LUMA : only(channel), shape);
            int place = bgr ? shape.channels() - 1 - channel : channel;
            double centre = mean.get(channel % mean.size());
            double spread = deviation.get(channel % deviation.size());
            for (int pixel = 0; pixel < plane.length; pixel++) {
                values[shape.offset(place, pixel)] =
                        (float) (((invert ? 1 - plane[pixel] : plane[pixel]) - centre) / spread);
            }
        }
        return values;
    }

    /** For each pixel that the model sees, 1 less its darkest channel: 0 for white, and 1 for black or pure green. */
    static float[] ink(Bitmap picture, InputShape shape) {
        float[] ink = new float[shape.width() * shape.height()];
        for (int channel = 0; channel < 3; channel++) {
            float[] plane = plane(picture, only(channel), shape);
            for (int pixel = 0; pixel < ink.length; pixel++) {
                ink[pixel] = Math.max(ink[pixel], 1 - plane[pixel]);
            }
        }
        return ink;
    }

    private static double[] only(int channel) {
        double[] shares = new double[3];
        shares[channel] = 1;
        return shares;
    }

    private static float[] plane(Bitmap picture, double[] shares, InputShape shape) {
        float[] plane = new float[picture.pixels().length];
        for (int i = 0; i < plane.length; i++) {
            int pixel = picture.pixels()[i];
            double level =
                    shares[0] * Colours.red(pixel) + shares[1] * Colours.green(pixel) + shares[2] * Colours.blue(pixel);
            plane[i] = (float) (1 - (1 - level / 255) * Colours.alpha(pixel) / 255);
        }
        return Resampling.stretch(plane, picture.width(), shape.width(), shape.height());
    }
}
