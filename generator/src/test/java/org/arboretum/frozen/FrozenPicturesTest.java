package org.arboretum.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.arboretum.FractalTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The library draws every published link as the release did, and the comparison can tell when it does not. */
class FrozenPicturesTest {
    static List<FrozenLink> links() {
        return FrozenLink.all();
    }

    @ParameterizedTest
    @MethodSource("links")
    void aLinkStillShowsItsTree(FrozenLink link) {
        assertThat(link.differenceOf(link.tree())).matches(Difference::isSlight, "slight");
    }

    @Test
    void everyPictureHasOneLink() {
        assertThat(links().stream().map(link -> link.name() + ".png"))
                .containsExactlyInAnyOrder(
                        FrozenLink.FOLDER.resolve("links").toFile().list());
    }

    @Test
    void aBlankPicturePassesForNoLink() {
        assertThat(links())
                .noneMatch(link ->
                        link.picture().blank().differenceFrom(link.picture()).isSlight());
    }

    /** Each of these changes is lost in a mean over the whole picture, nearly all of which is background. */
    @ParameterizedTest
    @CsvSource({"b, 1.21", "angle, 40.5", "e, 100", "palette, ocean"})
    void aSparseTreeFailsWithOneValueChanged(String name, String value) {
        FrozenLink sparse = FrozenLink.named("branching-sparse");
        Difference difference = sparse.differenceOf(sparse.tree().with(name, value));

        assertThat(difference.overAll()).isLessThan(Difference.OVER_ALL);
        assertThat(difference.isSlight()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"branching-sparse", "branching-maple", "plant-cherry", "vee-canopy"})
    void aChangeInTheLastDigitsPasses(String name) {
        FrozenLink link = FrozenLink.named(name);
        double angle = Double.parseDouble(link.values().get("angle"));
        FractalTree nudged = link.tree().with("angle", Double.toString(angle + 1e-12));

        assertThat(nudged.text()).isNotEqualTo(link.tree().text());
        assertThat(link.differenceOf(nudged)).matches(Difference::isSlight, "slight");
    }
}
