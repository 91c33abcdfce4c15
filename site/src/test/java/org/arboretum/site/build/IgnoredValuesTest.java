package org.arboretum.site.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A seed has no effect on a branching tree whose flip is off, and p1 has none on a plant with ageing odds. */
class IgnoredValuesTest {
    @TempDir
    private Path directory;

    @Test
    void aValueWithNoEffectIsReportedAtItsOwnLine() throws IOException {
        assertThat(warnings("""
                        sections:
                          - trees:
                              - {family: plant, steps: 2, odds: constant, p1: 0.5}
                              - family: plant
                                steps: 2
                                odds: ageing
                                p1: 0.5
                          - tree: {family: branching, flip: off, seed: 3}
                            columns: {depth: [1, 2]}
                        """))
                .containsExactly(
                        "warning: a.yaml:7: p1 is ignored. The other values leave it with no effect.",
                        "warning: a.yaml:8: seed is ignored. The other values leave it with no effect.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{tree: {family: branching, depth: 2, seed: 3}, columns: {flip: [off, random]}}",
                "{tree: {family: branching, depth: 2, seed: 3}, trees: [{flip: off}, {flip: random}]}",
                "{tree: {family: branching, depth: 2, seed: 3, flip: off}, controls: flip}",
                "{tree: 'branching?depth=2&seed=3&flip=off'}",
                "{tree: 'branching?depth=2&seed=3', trees: [{flip: off}]}",
                "{tree: {family: cantor, lock: balanced, c: 0.3}}",
                "{trees: [{family: branching, e: 5, b: 1.5, angle: 90, v: 1, depth: 2, seed: 3, flip: off,"
                        + " turns: triangle, forks: open, palette: classic, background: white}]}"
            })
    void aValueThatCountsSomewhereOrThatThePlaygroundWroteIsNot(String section) throws IOException {
        assertThat(warnings("sections: [" + section + "]")).isEmpty();
    }

    private List<String> warnings(String gallery) throws IOException {
        return Workspace.in(directory)
                .write("a.yaml", gallery)
                .check()
                .succeeded()
                .warnings();
    }
}
