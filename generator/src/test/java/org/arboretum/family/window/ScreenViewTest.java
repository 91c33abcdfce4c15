package org.arboretum.family.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.arboretum.shape.ShapeModel;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenViewTest {
    @ParameterizedTest
    @CsvSource({"carved, 0.15, 0.3", "backlit, 0.08, 0.06"})
    void theViewThatTheMouldingsGiveIsThatOfAllTheShapes(String style, String leaf, String thickness) {
        for (String outline : Window.SHAPES) {
            Map<String, String> values =
                    Map.of("outline", outline, "style", style, "leaf", leaf, "thickness", thickness);
            ShapeModel model = (ShapeModel) Tree.of(new WindowFamily(), values).grow(Assets.NONE);

            assertThat(model.view())
                    .as(outline)
                    .isEqualTo(Model.withMargin(model.shapes().looseBounds()));
        }
    }
}
