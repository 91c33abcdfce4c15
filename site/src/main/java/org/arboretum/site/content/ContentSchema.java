package org.arboretum.site.content;

import org.arboretum.site.io.Installation;
import org.arboretum.text.Words;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLAnchorReplayingFactory;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The JSON Schemas that give editors completion: the format's own keys, joined to the families' parameters. */
public enum ContentSchema {
    GALLERY,
    SITE;

    private static final String OUTLINE = "org/arboretum/site/content/schema.yaml";

    public String word() {
        return Words.lower(name());
    }

    public String json() {
        JsonNode outline =
                new YAMLMapper(new YAMLAnchorReplayingFactory()).readTree(Installation.requiredResource(OUTLINE));
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        schema.put("$schema", "http://json-schema.org/draft-07/schema#").setAll((ObjectNode) outline.get(word()));
        ObjectNode definitions = schema.putObject("definitions").setAll((ObjectNode) outline.get("definitions"));
        TreeSchema.define(definitions);
        definitions.set("values", TreeSchema.mapping((ObjectNode) outline.get("beside-values")));
        ObjectNode axes = definitions.withObjectProperty("axis").putObject("properties");
        for (String name : TreeSchema.names()) {
            ArrayNode entry =
                    axes.putObject(name).put("type", "array").putObject("items").putArray("anyOf");
            entry.add(TreeSchema.reference("value-" + name)).add(TreeSchema.reference("tick"));
        }
        ObjectNode tick = definitions.withObjectProperty("tick").withObjectProperty("properties");
        TreeSchema.names().forEach(name -> tick.set(name, TreeSchema.reference("value-" + name)));
        DefaultPrettyPrinter lines = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter(" ", "\n"));
        return new JsonMapper().writer().with(lines).writeValueAsString(schema) + "\n";
    }
}
