package org.arboretum.web.editor.photo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.link.Link;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;

class ProvenanceTest {
    private static final String PLACED = "0.2,0.2,0.5,0/0.8,0.2,0.5,0";

    private final Provenance provenance = new Provenance();
    private final Tree fresh =
            PhotoFamily.newTree(Link.parse("photo?image=a.png").tree());
    private final Tree spelled = provenance.spellOut(
            fresh, Map.of("keep", "0.5,0.9,0.5,0.1", "base", "0.5,0.9,0", "joints", "0.5,0.1,0.6,0", "lean", "0"));

    @Test
    void strokesThatWereFoundAreNotTheUsers() {
        assertThat(spelled.value("keep")).isEqualTo("0.5,0.9,0.5,0.1");
        assertThat(provenance.given(spelled).keep()).isEmpty();
        assertThat(provenance.cutOutKey(spelled)).isEqualTo(provenance.cutOutKey(fresh));
        assertThat(provenance.given(spelled.with("image", "b.png")).keep()).hasSize(1);
    }

    @Test
    void whatWasFoundIsFoundAgainAfterAnEdit() {
        assertThat(provenance.recut(spelled, hints("", "0.1,0.1", ""))).isEqualTo(fresh.with("drop", "0.1,0.1"));
    }

    @Test
    void whatTheUserPlacedStaysUnlessACropCutsItOff() {
        Tree placed = spelled.with("joints", PLACED).with("lean", "20");
        assertThat(provenance.recut(placed, hints("", "0.1,0.1", "")))
                .isEqualTo(fresh.with(Map.of("drop", "0.1,0.1", "joints", PLACED, "lean", "20")));
        assertThat(Joint.parseAll(
                        provenance.recut(placed, hints("", "", "0.3,0,1,1")).value("joints")))
                .containsExactly(new Joint(0.8, 0.2, 0.5, 0, false));
        assertThat(PhotoFamily.findsJoints(provenance.recut(placed, hints("", "", "0,0.5,1,1"))))
                .isTrue();
    }

    @Test
    void aFirstStrokeGivesANewFoot() {
        Tree placed = spelled.with("joints", PLACED).with("base", "0.1,0.1,0");
        assertThat(provenance.recut(placed, hints("0.4,0.9,0.4,0.1", "", "")))
                .isEqualTo(fresh.with("keep", "0.4,0.9,0.4,0.1"));
    }

    private static CutoutHints hints(String keep, String drop, String crop) {
        return CutoutHints.parse(keep, drop, crop, "auto");
    }
}
