package org.arboretum.family.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.arboretum.BadInputException;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JointTextTest {
    @Test
    void jointsAreReadWithAnySeparatorAndWrittenWithSlashes() {
        List<Joint> joints = Joint.parseAll(" .25, 0.5, 0.6, -30°, M ;\n1,0,0.05,350/");
        assertThat(joints).containsExactly(new Joint(0.25, 0.5, 0.6, -30, true), new Joint(1, 0, 0.05, 350, false));
        assertThat(Joint.text(joints)).isEqualTo("0.25,0.5,0.6,-30,m/1,0,0.05,-10");
    }

    @Test
    void whateverADragMakesIsWrittenWithinRange() {
        assertThat(Joint.text(List.of(new Joint(-3, 1.2, 7, 725, false)))).isEqualTo("0,1,0.95,5");
        assertThat(new Base(1.0 / 3, 9, -190).text()).isEqualTo("0.3333,1,170");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "joints=.5,.5,.5,0/.5,.5,1,0 | The scale of joint 2 must be a number from 0.05 to 0.95",
                "joints=120,80,.5,0 | The x of joint 1 must be a number from 0 to 1",
                "joints=.5,.5,.5 | joint 1 must be x,y,scale,angle",
                "joints=.5,.5,.5,0,yes | joint 1 must be x,y,scale,angle",
                "joints= | 1 to 12 joints, not 0",
                "base=bottom | base must be auto or x,y,angle",
                "image= | image must be oak"
            })
    void aRefusalNamesTheCause(String values, String message) {
        assertThatThrownBy(() -> TestPictures.tree(values))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aThirteenthJointIsRefused() {
        assertThat(Joint.parseAll("0,0,.5,0/".repeat(12))).hasSize(12);
        assertThatThrownBy(() -> Joint.parseAll("0,0,.5,0/".repeat(13))).hasMessageContaining("not 13");
    }

    @Test
    void mutatedTextIsRefusedOrGrowsATreeWithFiniteBounds() {
        Random random = new Random(1);
        int grown = 0;
        for (int trial = 0; trial < 2000; trial++) {
            StringBuilder text = new StringBuilder("0.5,0.9,0|0.2,0.3,0.6,-20,m/0.7,0.3,0.5,40");
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(2), String.valueOf("0199.,,/;-em é\n".charAt(random.nextInt(15))));
            }
            int cut = Math.max(0, text.indexOf("|"));
            try {
                Tree tree = TestPictures.tree("generations=3")
                        .with(Map.of("base", text.substring(0, cut), "joints", text.substring(cut + 1)));
                assertThat(tree.grow(Assets.NONE).bounds().longerSide()).isBetween(0.1, 10.0);
                grown++;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).containsAnyOf("base", "joint");
            }
        }
        assertThat(grown).isBetween(100, 1900);
    }
}
