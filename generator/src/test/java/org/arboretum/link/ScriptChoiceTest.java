package org.arboretum.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;

/** The choice is made before a tree has grown, from lists of names. This holds them to what the models offer. */
class ScriptChoiceTest {
    @Test
    void aNumbersNameNeedsTheFullScriptJustWhereItPlaysASweep() {
        for (Family family : Families.ALL) {
            Tree tree = Link.firstPreset(family);
            List<Animation> offered = tree.grow(Assets.NONE).animations();
            for (Parameter parameter : family.parameters()) {
                if (parameter.kind() instanceof Range && !Families.FULL_ONLY.contains(family.name())) {
                    Link link = Link.of(tree).withPlayback(Playback.parse(parameter.name(), family));
                    boolean own = offered.stream()
                            .anyMatch(animation -> animation.name().equals(parameter.name()));
                    assertThat(ScriptChoice.needsFull(link)).as(link.text()).isEqualTo(!own);
                }
            }
        }
    }
}
