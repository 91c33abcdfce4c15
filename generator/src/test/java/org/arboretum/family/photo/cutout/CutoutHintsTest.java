package org.arboretum.family.photo.cutout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.link.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutoutHintsTest {
    @Test
    void valuesAreWrittenBackRoundedAndInOrder() {
        CutoutHints hints = CutoutHints.parse("0.50, 1,0.123456,0 / .2,.3", "1,1", "0.9,0.80004,0.1,0", "auto");

        assertThat(hints.values())
                .isEqualTo(Map.of(
                        "keep", "0.5,1,0.1235,0/0.2,0.3", "drop", "1,1", "crop", "0.1,0,0.9,0.8", "tolerance", "auto"));
        assertThat(hints.crop()).isEqualTo(new CropBox(0.1, 0, 0.9, 0.8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "keep=0.5,0.9/0.1,0.2,0.3 | In keep, stroke 2 needs an x and a y",
                "keep=120,400 | from 0 to 1, not \"120\"",
                "drop=0.5,-0.1 | The numbers in drop",
                "drop=0.5,0.5/ | from 0 to 1, not \"\"",
                "keep=auto | not \"auto\"",
                "crop=0,0,1 | two opposite corners",
                "crop=0.2,0,0.2,1 | two opposite corners"
            })
    void aMistakeIsRefusedByName(String value, String refusal) {
        assertThatThrownBy(() -> Link.parse("photo?image=twig.jpg&" + value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(refusal);
    }
}
