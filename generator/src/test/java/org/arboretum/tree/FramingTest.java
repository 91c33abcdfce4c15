package org.arboretum.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Families;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.junit.jupiter.api.Test;

class FramingTest {
    private static final Box VIEW = new Box(0, 0, 6, 4);

    @Test
    void aSceneIsCroppedAboutItsCentreAndAFigureIsKeptWhole() {
        assertThat(Framing.COVER.fit(VIEW, 1)).isEqualTo(new Box(1, 0, 5, 4));
        assertThat(Framing.COVER.fit(VIEW, 3)).isEqualTo(new Box(0, 1, 6, 3));
        assertThat(Framing.CONTAIN.fit(VIEW, 1)).isEqualTo(VIEW);
    }

    /** What each model declares must be true of its picture. */
    @Test
    void exactlyTheTreesThatDeclareCoverReachBothEdgesOfTheirView() {
        for (Family family : Families.ALL) {
            Model model = Tree.of(family, Map.of()).grow(Assets.NONE);
            Viewport viewport = Viewport.showing(Framing.COVER.fit(model.view(), 1), 60, 60);
            Bitmap picture = Drawing.of(new Scene(model, viewport, Colours.NONE));
            boolean covered = picture.at(0, 0) != 0 && picture.at(59, 59) != 0;

            assertThat(covered).as(family.name()).isEqualTo(model.framing() == Framing.COVER);
        }
    }
}
