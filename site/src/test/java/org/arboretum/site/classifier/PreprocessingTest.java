package org.arboretum.site.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.arboretum.draw.Bitmap;
import org.junit.jupiter.api.Test;

class PreprocessingTest {
    private static final Preprocessing PLAIN = new Preprocessing(List.of(0.0), List.of(1.0), false, false);

    @Test
    void pixelsGoRowByRowInEitherLayout() {
        Bitmap picture = new Bitmap(2, 2, new int[] {0xffff0000, 0xff00ff00, 0xff0000ff, 0xffffff00});

        assertThat(PLAIN.values(picture, new InputShape(1, 3, 2, 2, false)))
                .containsExactly(1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 0);
        assertThat(PLAIN.values(picture, new InputShape(1, 3, 2, 2, true)))
                .containsExactly(1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 0);
        assertThat(PLAIN.values(picture, new InputShape(1, 1, 2, 2, false)))
                .containsExactly(new float[] {0.299f, 0.587f, 0.114f, 0.886f}, within(1e-6f));
    }

    @Test
    void aPixelThatTwoCellsCoverIsSharedBetweenThem() {
        float[] plane = {1, 0, 0, 0, 1, 0.5f};

        assertThat(Resampling.cellMeans(plane, 3, 2, 1))
                .containsExactly(new float[] {(1 + 0.5f) / 3, (0.5f + 0.5f) / 3}, within(1e-6f));
    }

    /** The expected values are Pillow's, from Image.resize with BILINEAR in mode F. */
    @Test
    void resizingIsPillowsBilinear() {
        float[] plane = {0, 1, 0, 0, 1, 1, 1, 0, 0, 0};

        assertThat(Resampling.stretch(plane, 5, 2, 3))
                .containsExactly(
                        new float[] {0.409091f, 0.363636f, 0.568182f, 0.204545f, 0.727273f, 0.045455f}, within(1e-6f));
    }
}
