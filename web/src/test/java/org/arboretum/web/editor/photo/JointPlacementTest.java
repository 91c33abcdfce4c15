package org.arboretum.web.editor.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Joint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JointPlacementTest {
    /** An upright fork, whose base and joints balance about its middle at 0.5, 0.5. */
    private static final List<Joint> FORK = Joint.parseAll("0.5,0.9,0.6,0/0.3,0.1,0.6,-30/0.7,0.1,0.6,30");

    @ParameterizedTest
    @CsvSource({"0.1, 0.5, 1, 90", "0.3, 0.3, 1, 135", "0.6, 0.3, 2, -135", "0.5, 0.7, 1, 5", "0.55, 0.9, 1, 5"})
    void aBaseOnAnotherEndFacesTheSubjectAndOneOnItsStemKeepsItsDirection(
            double x, double y, double aspect, double angle) {
        assertThat(JointPlacement.facing(new Base(x, y, 5), FORK, aspect).angle())
                .isCloseTo(angle, within(0.01));
    }
}
