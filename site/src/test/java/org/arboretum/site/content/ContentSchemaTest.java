package org.arboretum.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.arboretum.link.Families;
import org.arboretum.site.scores.ScoreOptions;
import org.arboretum.site.testing.Cli;
import org.arboretum.text.Words;
import org.arboretum.tree.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLAnchorReplayingFactory;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Holds the schemas to an independent validator, and to the keys that the readers take. */
class ContentSchemaTest {
    private static final YAMLMapper YAML = new YAMLMapper(new YAMLAnchorReplayingFactory());
    private static final JsonNode GALLERY = printed("gallery");
    private static final JsonNode SITE = printed("site");
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Schema OF_GALLERY = REGISTRY.getSchema(GALLERY);

    @Test
    void theSchemasHaveTheReadersKeys() {
        assertThat(SITE.at("/properties").propertyNames()).hasSameElementsAs(SettingsReader.KEYS);
        assertThat(GALLERY.at("/properties").propertyNames()).hasSameElementsAs(GalleryReader.KEYS);
        assertThat(GALLERY.at("/definitions/section/properties").propertyNames())
                .hasSameElementsAs(SectionReader.KEYS);
        assertThat(GALLERY.at("/definitions/scores/properties").propertyNames()).hasSameElementsAs(ScoreOptions.KEYS);
        assertThat(GALLERY.at("/definitions/scores/properties/compare/properties")
                        .propertyNames())
                .hasSameElementsAs(ScoreOptions.COMPARE_KEYS);
        assertThat(GALLERY.at("/definitions/scores/properties/show/items/enum")
                        .valueStream()
                        .map(JsonNode::asString))
                .hasSameElementsAs(ScoreOptions.PARTS);
        assertThat(GALLERY.at("/definitions/tick/properties").propertyNames()).containsAll(AxisReader.TICK_KEYS);
        assertThat(GALLERY.at("/definitions/values/allOf/0/then/properties").propertyNames())
                .containsAll(ReadContext.SPECIMEN_KEYS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../gallery-content", "src/main/resources/org/arboretum/site/starter"})
    void ourOwnContentIsValid(String folder) throws IOException {
        List<String> files = new ContentFolder(Path.of(folder))
                .filesIn("").stream().filter(FileNames::isYaml).toList();
        assertThat(files).contains("site.yaml");
        for (String file : files) {
            Schema schema = file.equals("site.yaml") ? REGISTRY.getSchema(SITE) : OF_GALLERY;
            assertThat(schema.validate(YAML.readTree(Path.of(folder, file))))
                    .as(file)
                    .isEmpty();
        }
    }

    @Test
    void everyFamilysDefaultsAreValid() {
        for (Family family : Families.ALL) {
            String values = family.parameters().stream()
                    .map(parameter -> ", " + parameter.name() + ": " + Words.json(parameter.defaultValue()))
                    .collect(Collectors.joining());
            assertThat(OF_GALLERY.validate(YAML.readTree("tree: {family: " + family.name() + values + "}")))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "titel: Oaks",
                "tree: {family: brunching}",
                "tree: {family: branching, b: 0.5}",
                "tree: {family: branching, depth: 2.5}",
                "tree: {family: branching, splits: 2}",
                "tree: {palette: mauve}",
                "tree: {palette: 5b3a1e}",
                "tree: {palette: [5b3a1e, green]}",
                "sections: [{rows: {angel: [1]}}]",
                "sections: [{rows: {b: [1], e: [1]}}]"
            })
    void mistakesAreInvalid(String yaml) {
        assertThat(OF_GALLERY.validate(YAML.readTree(yaml))).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"5b3a1e-2f7d32-fd5", "\"#5b3a1e, #2f7d32\"", "[5b3a1e, 123456, \"#fd5\"]"})
    void ownColoursAreValid(String palette) {
        assertThat(OF_GALLERY.validate(YAML.readTree("tree: {family: vee, palette: " + palette + "}")))
                .isEmpty();
    }

    private static JsonNode printed(String kind) {
        return Cli.run("schema", kind).json();
    }
}
