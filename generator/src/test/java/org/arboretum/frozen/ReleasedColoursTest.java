package org.arboretum.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.arboretum.FractalTree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published links name these colours, which are held exactly: a frozen picture would let one drift a little. */
class ReleasedColoursTest {
    private static final Pattern FILL = Pattern.compile("<path [^>]*fill=\"#(\\w{6})\"");

    @ParameterizedTest
    @CsvSource({"none, 0", "white, ffffffff", "paper, fff8f4ea", "sky, ffe3eef5", "night, ff11161f", "black, ff000000"})
    void aNamedColourIsUnchanged(String name, String argb) {
        FractalTree besideTheTree = FractalTree.parse("branching?depth=0&view=10,10,11,11&background=" + name);

        assertThat(besideTheTree.draw(1, 1).pixels()).containsExactly(Integer.parseUnsignedInt(argb, 16));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            classic, 000000 00ff00
            summer,  2e2119 3d2d1f 39401f 24522b 3a7a35 74a840 c3d666
            autumn,  2a1c17 3a241b 5a291c 922c1c c9501e e88c27 f6c94f
            blossom, 2a1d22 38252b 522c3a 8c3a5c cf638b ee9db8 fbd5df
            ocean,   101c33 152a4d 174470 176b8c 2399a0 5fc4b0 b9e6c9
            ink,     16161a 24262d 4b505c
            gold,    8a5f2b a06f2c b9842c d5a035 ecc356 fdeeb0
            frost,   6f7f9c 7b93b5 86b0d4 aed6ee f4fbff
            """)
    void aTreeWithALevelForEachStopShowsThePalettesOwnColours(String palette, String colours) {
        List<String> stops = List.of(colours.split(" "));
        String svg = FractalTree.parse("branching?b=1&palette=" + palette + "&depth=" + (stops.size() - 1))
                .svg(500, 500);

        assertThat(FILL.matcher(svg).results().map(fill -> fill.group(1))).hasSameElementsAs(stops);
    }
}
