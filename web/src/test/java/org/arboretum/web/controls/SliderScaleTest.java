package org.arboretum.web.controls;

import static org.assertj.core.api.Assertions.assertThat;

import org.arboretum.link.Families;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.tree.Family;
import org.junit.jupiter.api.Test;

class SliderScaleTest {
    @Test
    void theMiddleOfALogarithmicSliderIsTheGeometricMean() {
        SliderScale scale = new SliderScale(Range.of(0.01, 100).logarithmicSlider(0.1, 10));
        assertThat(scale.valueAt((scale.first() + scale.last()) / 2)).isEqualTo("1");
    }

    @Test
    void everyPositionOfEverySliderIsAnAllowedValueAndTheEndsAreReached() {
        for (Family family : Families.ALL) {
            for (Parameter parameter : family.parameters()) {
                if (parameter.kind() instanceof Range range) {
                    SliderScale scale = new SliderScale(range);
                    double last = Double.NaN;
                    for (int i = 0; scale.first() + i * scale.step() <= scale.last() + 1e-9; i++) {
                        last = Double.parseDouble(
                                range.canonical(parameter.name(), scale.valueAt(scale.first() + i * scale.step())));
                    }
                    assertThat(last)
                            .as(parameter.name())
                            .isBetween(range.sliderMax() - scale.step(), range.sliderMax());
                }
            }
        }
    }
}
