package org.arboretum.family.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Figure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    /** The paper gives both numbers to two places, for its figures 2 and 3. */
    @ParameterizedTest
    @CsvSource({"fathauer-aspen, 6, 0.83, 1.45", "fathauer-cholla, 2, 0.85, 1.61"})
    void thePapersAspenAndChollaHaveTheirFigures(String image, String joints, double areaRatio, double dimension) {
        Map<String, String> figures = figures("generations=2&image=" + image);
        assertThat(figures).containsEntry("newestBranches", joints);
        assertThat(Double.parseDouble(figures.get("areaRatio"))).isCloseTo(areaRatio, within(0.005));
        assertThat(Double.parseDouble(figures.get("meanScaleDimension"))).isCloseTo(dimension, within(0.005));
    }

    /** With three joints of scale 1/2, the steps multiply the area by 3/4 and 2/4 in turn. */
    @Test
    void theFiguresFollowChildrenThatVary() {
        Map<String, String> figures = figures("joints=.3,.3,.5,0/.5,.2,.5,0/.7,.3,.5,0&children=3,2&generations=4");
        assertThat(figures)
                .containsEntry("newestBranches", String.valueOf(3 * 2 * 3))
                .containsEntry("branches", String.valueOf(1 + 3 + 6 + 18));
        Map.of(
                        "area", 1 + 3 / 4.0 + 6 / 16.0 + 18 / 64.0,
                        "areaRatio", Math.sqrt(6) / 4,
                        "areaLimit", (1 + 3 / 4.0) / (1 - 6 / 16.0),
                        "dimension", Math.log(6) / Math.log(4),
                        "meanScaleDimension", Math.log(6) / Math.log(4))
                .forEach((key, value) ->
                        assertThat(Double.parseDouble(figures.get(key))).as(key).isCloseTo(value, within(1e-9)));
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
