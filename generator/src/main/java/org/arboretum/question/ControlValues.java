package org.arboretum.question;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.geometry.Scalars;
import org.arboretum.link.Limit;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.param.TextKind;
import org.arboretum.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * The values that a student can give one control, with its slider or by typing.
 *
 * @param limit the teacher's range and step, if there are any
 */
record ControlValues(Parameter parameter, @Nullable Limit limit) {
    /** A control with no more values than this has them all tried. */
    private static final int FEW = 64;

    private static final int TYPED_DIGITS = 7;

    /** Where a search starts: the values that the goal names, and then a spread of all the others. */
    List<String> spread(Goal goal) {
        List<String> values = new ArrayList<>();
        for (Target target : goal.targets()) {
            if (target.name().equals(parameter.name())) {
                values.add(isNumber() ? nearest(Decimals.parse(target.wanted())) : target.wanted());
            }
        }
        values.addAll(parameter.kind().menu().options());
        if (isNumber()) {
            for (double number : numbers()) {
                values.add(nearest(number));
            }
        }
        return values;
    }

    boolean isNumber() {
        return parameter.kind() instanceof Range;
    }

    /** Whether values that were not tried say nothing of the others, as with seeds and texts. */
    boolean isOpenEnded() {
        return parameter.kind() instanceof TextKind || (parameter.role() == Parameter.Role.SEED && !isFew());
    }

    /** The value at this share of its slider's length. */
    String along(double share) {
        return nearest(range().sliderMin() + share * (range().sliderMax() - range().sliderMin()));
    }

    String nearest(double number) {
        double value = Scalars.clamp(number, range().min(), range().max());
        value = range().whole() ? Math.floor(value + 0.5) : value;
        return Decimals.format(limit == null ? value : limit.nearest(value));
    }

    /** The value halfway between two, in no more digits than anyone would type. */
    String between(double low, double high) {
        double middle = (low + high) / 2;
        return nearest(range().whole() ? middle : Decimals.roundToDigits(middle, TYPED_DIGITS));
    }

    private List<Double> numbers() {
        Range range = range();
        List<Double> numbers = new ArrayList<>();
        if (isFew()) {
            for (int i = 0; range.min() + i * step() < range.max(); i++) {
                numbers.add(range.min() + i * step());
            }
        } else {
            // Round values, since a figure such as leonardoRule holds at just one of them.
            double span = range.sliderMax() - range.sliderMin();
            double unit = Math.pow(10, Math.floor(Math.log10(span / 2.5)));
            unit = span / unit < 8 ? unit / 2 : unit;
            for (int i = (int) Math.ceil(range.sliderMin() / unit); i * unit <= range.sliderMax(); i++) {
                numbers.add(Decimals.roundToDigits(i * unit, TYPED_DIGITS));
            }
            numbers.add(range.sliderMin());
            numbers.add(range.min());
        }
        numbers.add(range.max());
        return numbers;
    }

    boolean isFew() {
        return range().max() - range().min() <= FEW * step();
    }

    private double step() {
        return limit != null && limit.step() > 0 ? limit.step() : range().whole() ? 1 : 0;
    }

    private Range range() {
        return limit == null ? (Range) parameter.kind() : limit.range();
    }
}
