package org.arboretum.web.controls;

import org.arboretum.geometry.Scalars;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;

/**
 * The positions of a slider and the values that they stand for. A linear slider's positions are its values, in round
 * steps; a logarithmic one's count equal ratios from its left end.
 */
record SliderScale(Range range) {
    private static final double STEPS_PER_DECADE = 100;

    double first() {
        return range.logarithmic() ? 0 : range.sliderMin();
    }

    double last() {
        return range.logarithmic()
                ? Math.ceil(STEPS_PER_DECADE * Math.log10(range.sliderMax() / range.sliderMin()) - 1e-9)
                : range.sliderMax();
    }

    /** A power of ten that makes from 60 to 600 steps, or 1 where only whole positions exist. */
    double step() {
        return range.logarithmic() || range.whole() ? 1 : Math.pow(10, Math.floor(Math.log10((last() - first()) / 60)));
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
