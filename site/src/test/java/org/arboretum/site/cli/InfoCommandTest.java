package org.arboretum.site.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import org.arboretum.link.Families;
import org.arboretum.site.testing.Cli;
import org.arboretum.tree.Family;
import org.junit.jupiter.api.Test;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class InfoCommandTest {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    @Test
    void thePythagoreanTreeAtDepth100() {
        JsonNode info = info("branching?e=1&b=1&angle=90&depth=100");

        assertThat(JSON.treeToValue(info.get("bounds"), double[].class))
                .containsExactly(new double[] {-2.5, 0, 3.5, 4}, within(6e-7));
        assertThat(info.get("branches").bigIntegerValue())
                .isEqualTo(BigInteger.TWO.pow(101).subtract(BigInteger.ONE));
        assertThat(info.get("scales").get(0).doubleValue()).isCloseTo(Math.sqrt(0.5), within(1e-14));
        assertThat(info.get("turns").get(1).doubleValue()).isCloseTo(45, within(1e-12));
        assertThat(info.get("dimension").doubleValue()).isCloseTo(2, within(1e-12));
    }

    @Test
    void everyFamilyGivesJsonThatNamesItsTree() {
        for (Family family : Families.ALL) {
            JsonNode info = info(family.name());

            assertThat(info.get("bounds")).hasSize(4);
            assertThat(info(info.get("tree").stringValue())).isEqualTo(info);
        }
    }

    @Test
    void anUnknownCommandGetsTheNearestOne() {
        assertThat(Cli.run("inof", "branching").refusal()).contains("Did you mean \"info\"");
    }

    @Test
    void helpListsEveryParameterOfEveryFamily() {
        String help = Cli.run("info", "--help").succeeded().out();

        for (Family family : Families.ALL) {
            family.parameters().forEach(parameter -> assertThat(help).contains("  " + parameter.name() + " "));
        }
    }

    private static JsonNode info(String tree) {
        return JSON.readTree(Cli.run("info", tree).succeeded().out());
    }
}
