package org.arboretum.web.controls;

import org.arboretum.geometry.Scalars;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;

/**
 * The positions of a slider and the values that they stand for. A linear slider's positions are its values, in round
 * steps; a logarithmic one's count equal ratios from its left end.
 *
 * @param givenStep a teacher's step for a linear slider, or 0
 */
record SliderScale(Range range, double givenStep) {
    private static final double STEPS_PER_DECADE = 100;

    SliderScale(Range range) {
        this(range, 0);
    }

    double first() {
        return range.logarithmic() ? 0 : range.sliderMin();
    }

    /** A slider stops only at whole steps, so the last may lie past the highest value, and then stands for it. */
    double last() {
        return first() + step() * Math.ceil((positionOf(range.sliderMax()) - first()) / step() - 1e-9);
    }

    /** The given step, or a power of ten that makes from 60 to 600 steps, or 1 where only whole positions exist. */
    double step() {
        if (givenStep > 0) {
            return givenStep;
        }
        double span = range.sliderMax() - range.sliderMin();
        return range.logarithmic() || range.whole() ? 1 : Math.pow(10, Math.floor(Math.log10(span / 60)));
    }

    double positionOf(double value) {
        double within = Scalars.clamp(value, range.sliderMin(), range.sliderMax());
        return range.logarithmic() ? STEPS_PER_DECADE * Math.log10(within / range.sliderMin()) : within;
    }

    /** The value that lies this share of the slider's length to the right of another. */
    String nudged(double value, double share) {
        return valueAt(Math.floor((positionOf(value) + share * (last() - first())) / step() + 0.5) * step());
    }

    String valueAt(double position) {
        double value = position;
        if (range.logarithmic()) {
            value = range.sliderMin() * Math.pow(10, position / STEPS_PER_DECADE);
            value = Decimals.parse(range.whole() ? Decimals.fixed(value, 0) : Decimals.significant(value, 3));
        }
        return Decimals.significant(Scalars.clamp(value, range.sliderMin(), range.sliderMax()), 12);
    }
}
