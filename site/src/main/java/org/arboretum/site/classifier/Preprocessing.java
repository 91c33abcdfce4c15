package org.arboretum.site.classifier;

import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/**
 * Turns a picture into a model's input: laid on white, stretched to size, scaled to 0…1, perhaps inverted, and then
 * (value − mean) / deviation.
 *
 * @param mean one number, or one for each of red, green and blue; {@code deviation} likewise
 */
public record Preprocessing(List<Double> mean, List<Double> deviation, boolean invert) {
    /** Red, green and blue's shares of grey in ITU-R BT.601, which Pillow and OpenCV use. */
    private static final double[] LUMA = {0.299, 0.587, 0.114};

    public static Preprocessing parse(String mean, String deviation, boolean invert) {
        List<Double> deviations = numbers("--std", deviation);
        if (deviations.stream().anyMatch(value -> value <= 0)) {
            throw new BadInputException("--std must be above 0, not " + Words.quote(deviation) + ".");
        }
        return new Preprocessing(numbers("--mean", mean), deviations, invert);
    }

    boolean normalises() {
        return mean.stream().anyMatch(value -> value != 0) || deviation.stream().anyMatch(value -> value != 1);
    }

    float[] values(Bitmap picture, InputShape shape) {
        if (Math.max(mean.size(), deviation.size()) > shape.channels()) {
            throw new BadInputException("It takes grey pictures, so --mean and --std must be one number each.");
        }
        float[] values = new float[shape.channels() * shape.width() * shape.height()];
        for (int channel = 0; channel < shape.channels(); channel++) {
            float[] plane = Resampling.stretch(
                    plane(picture, shape.channels() == 1 ? LUMA : only(channel)),
                    picture.width(),
                    shape.width(),
                    shape.height());
            double centre = mean.get(channel % mean.size());
            double spread = deviation.get(channel % deviation.size());
            for (int pixel = 0; pixel < plane.length; pixel++) {
                values[shape.offset(channel, pixel)] =
                        (float) (((invert ? 1 - plane[pixel] : plane[pixel]) - centre) / spread);
            }
        }
        return values;
    }

    private static double[] only(int channel) {
        double[] shares = new double[3];
        shares[channel] = 1;
        return shares;
    }

    private static float[] plane(Bitmap picture, double[] shares) {
        float[] plane = new float[picture.pixels().length];
        for (int i = 0; i < plane.length; i++) {
            int pixel = picture.pixels()[i];
            double level =
                    shares[0] * Colours.red(pixel) + shares[1] * Colours.green(pixel) + shares[2] * Colours.blue(pixel);
            plane[i] = (float) (1 - (1 - level / 255) * Colours.alpha(pixel) / 255);
        }
        return plane;
    }

    private static List<Double> numbers(String option, String text) {
        List<Double> numbers =
                Words.split(text, ',').stream().map(Decimals::parse).toList();
        if ((numbers.size() != 1 && numbers.size() != 3) || numbers.contains(Double.NaN)) {
            throw new BadInputException(
                    option + " must be one number, or three as in 0.485,0.456,0.406, not " + Words.quote(text) + ".");
        }
        return numbers;
    }
}
