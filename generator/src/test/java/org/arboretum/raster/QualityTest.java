package org.arboretum.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Drawable;
import org.arboretum.geometry.Viewport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QualityTest {
    @ParameterizedTest
    @EnumSource
    void aWalkCanTellADraftAtEveryScale(Quality quality) {
        List<Boolean> answers = new ArrayList<>();
        Drawable asker = target -> {
            answers.add(target.detail().isDraft());
            return steps -> true;
        };
        TilePainter painter = new TilePainter();

        for (double scale = 1e-30; scale < 1e30; scale *= 7.3) {
            painter.begin(new Scene(asker, new Viewport(1, 1, 0, 0, scale), Colours.NONE), quality, 0, 0);
        }

        assertThat(answers).containsOnly(quality == Quality.DRAFT);
    }
}
