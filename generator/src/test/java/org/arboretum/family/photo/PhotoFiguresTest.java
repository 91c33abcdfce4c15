package org.arboretum.family.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Figure;
import org.junit.jupiter.api.Test;

class PhotoFiguresTest {
    private static Map<String, String> figures(String values) {
        return TestPictures.tree(values).grow(Assets.NONE).figures().stream()
                .collect(Collectors.toMap(Figure::key, Figure::json));
    }

    @Test
    void thePapersThreeJointTreeHasItsFigures() {
        Map<String, String> figures = figures("image=twigs&generations=16");
        assertThat(figures)
                .containsEntry("scales", "[0.66, 0.6, 0.55]")
                .containsEntry("newestBranches", "14348907")
                .containsEntry("branches", "21523360")
                .containsEntry("areaLimit", "null");
        assertThat(Double.parseDouble(figures.get("areaRatio"))).isCloseTo(1.0981, within(1e-12));
        assertThat(Double.parseDouble(figures.get("area")))
                .isCloseTo((Math.pow(1.0981, 16) - 1) / 0.0981, within(1e-9));
        assertThat(Double.parseDouble(figures.get("meanScaleDimension"))).isCloseTo(2.174, within(5e-4));
        assertThat(Double.parseDouble(figures.get("dimension"))).isCloseTo(2.188, within(5e-4));
    }

    @Test
    void theAreaConvergesOnlyBelowOne() {
        assertThat(figures("image=poinciana"))
                .containsEntry("areaLimit", "null")
                .containsEntry("dimension", "2");
        assertThat(figures("joints=.3,.3,.6,0/.6,.3,.8,0")).containsEntry("areaLimit", "null");
        assertThat(figures("joints=.3,.3,.5,0/.6,.3,.5,0"))
                .containsEntry("areaLimit", "2")
                .containsEntry("dimension", "1");
    }

    @Test
    void oneJointMakesAChain() {
        assertThat(figures("joints=.5,.2,.9,10&generations=7"))
                .containsEntry("branches", "7")
                .containsEntry("dimension", "0")
                .containsEntry("meanScaleDimension", "0");
    }

    @Test
    void autoStopsWhenTheLargestCopyIsAThousandthOfTheBlock() {
        assertThat(figures("joints=.3,.3,.5,0/.6,.3,.2,0")).containsEntry("generations", "11");
    }
}
