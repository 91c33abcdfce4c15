package org.arboretum.site.content;

import java.util.List;
import org.arboretum.link.Families;
import org.arboretum.param.Choice;
import org.arboretum.param.ColourKind;
import org.arboretum.param.Kind;
import org.arboretum.param.PaletteKind;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.param.TextKind;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Family;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The part of the JSON Schema that comes from the families' declarations of their parameters. */
final class TreeSchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    /** A number in quotes, as a fraction, or with a degree sign. */
    private static final String SPELLED_NUMBER = "^\\s*[-+]?[0-9.]+([eE][-+]?[0-9]+)?(\\s*/\\s*[0-9.]+)?\\s*°?\\s*$";

    private static final String COLOUR = "#?([0-9a-fA-F]{3}){1,2}";

    private TreeSchema() {}

    /** Adds "family", and for each name a definition "value-NAME" that allows what any family does. */
    static void define(ObjectNode definitions) {
        ObjectNode family = definitions.putObject("family").put("description", "The kind of tree.");
        ArrayNode choices = family.putArray("anyOf");
        Families.ALL.forEach(each -> choices.addObject()
                .put("const", each.name())
                .put("description", each.summary().english()));
        for (Family each : Families.ALL) {
            for (Parameter parameter : each.parameters()) {
                ObjectNode shared = definitions.withObjectProperty("value-" + parameter.name());
                String help = each.name() + ": " + parameter.help();
                shared.put("description", (shared.path("description").asString("") + "\n" + help).strip());
                shared.withArrayProperty("anyOf").add(valueOf(parameter));
            }
        }
    }

    /** The names of every family's parameters. */
    static List<String> names() {
        return Families.ALL.stream()
                .flatMap(family -> family.parameters().stream())
                .map(Parameter::name)
                .distinct()
                .toList();
    }

    /**
     * A mapping of values. One that names its family is held to that family's parameters. One that inherits it may
     * have any family's, since a schema cannot see what a section or a gallery has said.
     *
     * @param others the keys that may stand beside the values, each with its schema
     */
    static ObjectNode mapping(ObjectNode others) {
        ObjectNode mapping = JSON.objectNode().put("type", "object");
        ArrayNode cases = mapping.putArray("allOf");
        for (Family family : Families.ALL) {
            ObjectNode rule = cases.addObject();
            ObjectNode named = rule.putObject("if");
            named.putArray("required").add("family");
            named.putObject("properties").putObject("family").put("const", family.name());
            ObjectNode allowed = closed(rule.putObject("then"), others);
            family.parameters().forEach(parameter -> allowed.set(parameter.name(), valueOf(parameter)));
        }
        ObjectNode unnamed = cases.addObject();
        unnamed.putObject("if").putArray("required").add("family");
        ObjectNode allowed = closed(unnamed.putObject("else"), others);
        names().forEach(name -> allowed.set(name, reference("value-" + name)));
        mapping.putObject("properties").set("family", reference("family"));
        return mapping;
    }

    static ObjectNode reference(String definition) {
        return JSON.objectNode().put("$ref", "#/definitions/" + definition);
    }

    private static ObjectNode closed(ObjectNode schema, ObjectNode others) {
        ObjectNode properties = schema.put("additionalProperties", false).putObject("properties");
        return properties.set("family", reference("family")).setAll(others);
    }

    private static ObjectNode valueOf(Parameter parameter) {
        Kind kind = parameter.kind();
        ObjectNode value = JSON.objectNode()
                .put("title", parameter.label().english())
                .put("description", parameter.help() + " It must be " + kind.allowed() + ".");
        ArrayNode forms = value.putArray("anyOf");
        double usual = Decimals.parse(parameter.defaultValue());
        if (kind instanceof Range range) {
            forms.addObject()
                    .put("type", range.whole() ? "integer" : "number")
                    .put("minimum", range.min())
                    .put("maximum", range.max());
            forms.addObject().put("type", "string").put("pattern", SPELLED_NUMBER);
            if (range.automatic()) {
                forms.addObject().put("const", Range.AUTO);
            }
        } else if (kind instanceof Choice choice) {
            addWords(forms, choice.options());
            // YAML 1.1 tools read off and on as booleans, and any tool reads digits as a number.
            for (String option : choice.options()) {
                if (option.equals("off") || option.equals("on")) {
                    forms.addObject().put("const", option.equals("on"));
                } else if (!Double.isNaN(Decimals.parse(option))) {
                    forms.addObject().put("const", Decimals.parse(option));
                }
            }
        } else if (kind instanceof PaletteKind) {
            addWords(forms, kind.menu().options());
            String repeats = "{" + (PaletteKind.FEWEST_COLOURS - 1) + "," + (PaletteKind.MOST_COLOURS - 1) + "}";
            forms.addObject()
                    .put("type", "string")
                    .put("pattern", "^" + COLOUR + "(\\s*[-,]\\s*" + COLOUR + ")" + repeats + "$");
            ObjectNode list = forms.addObject().put("type", "array");
            list.put("minItems", PaletteKind.FEWEST_COLOURS).put("maxItems", PaletteKind.MOST_COLOURS);
            ObjectNode colour = list.putObject("items").put("pattern", "^" + COLOUR + "$");
            colour.putArray("type").add("string").add("number");
        } else if (kind instanceof TextKind text) {
            addWords(forms, text.builtIns().options());
            forms.addObject().put("type", "string").put("maxLength", text.longest());
            forms.addObject().putArray("type").add("array").add("number").add("null");
        } else {
            addWords(forms, ColourKind.NAMES);
            forms.addObject().put("type", "string").put("pattern", "^(" + COLOUR + "|transparent)$");
            forms.addObject().put("type", "number");
        }
        if (kind instanceof Range range && !Double.isNaN(usual)) {
            return range.whole() ? value.put("default", (long) usual) : value.put("default", usual);
        }
        return value.put("default", parameter.defaultValue());
    }

    private static void addWords(ArrayNode forms, List<String> words) {
        if (!words.isEmpty()) {
            words.forEach(forms.addObject().putArray("enum")::add);
        }
    }
}
