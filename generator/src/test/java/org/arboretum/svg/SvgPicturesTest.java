package org.arboretum.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.arboretum.BadInputException;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Drawable;
import org.arboretum.draw.Texture;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Viewport;
import org.arboretum.raster.Scene;
import org.junit.jupiter.api.Test;

class SvgPicturesTest {
    /** Three of these pass the limit of 9.75 MB. */
    private record Heavy(int number, IntConsumer made) implements Texture {
        @Override
        public int width() {
            return 1;
        }

        @Override
        public int height() {
            return 1;
        }

        @Override
        public int sample(double column, double row, double footprint) {
            return 0;
        }

        @Override
        public String dataUrl() {
            made.accept(number);
            return "A".repeat(4_000_000);
        }
    }

    @Test
    void noPictureIsMadeTwiceOrAfterTheFileIsFull() {
        List<Integer> made = new ArrayList<>();
        IntConsumer note = made::add;
        Drawable pictures = target -> steps -> {
            for (int number = 0; number < 10; number++) {
                target.textures().texture(new Heavy(number, note), new Affine(0, 0, 1, 0, 0, -1));
            }
            return true;
        };
        SvgDrawing drawing = new SvgDrawing(new Scene(pictures, new Viewport(2, 2, 0, 0, 1), Colours.NONE));

        assertThatThrownBy(drawing::finish)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("PNG");
        assertThat(made).containsExactly(0, 1, 2);
    }
}
