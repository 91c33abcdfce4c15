package org.arboretum.site.classifier;

import java.nio.file.Path;
import org.arboretum.BadInputException;
import org.arboretum.site.io.TextFile;
import tools.jackson.core.JacksonException;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A JSON file that describes a model, or a part of one. */
record JsonFile(Path path, JsonNode root) {
    private static final int MOST_BYTES = 10_000_000;

    /** Python writes NaN and Infinity. */
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    static JsonFile read(Path path) {
        try {
            JsonNode root = MAPPER.readTree(TextFile.read(path, MOST_BYTES).text());
            if (!root.isObject() && !root.isArray()) {
                throw new BadInputException(path + " holds no JSON object.");
            }
            return new JsonFile(path, root);
        } catch (JacksonException e) {
            String line =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            throw new BadInputException(path + " is not valid JSON" + line + ".");
        }
    }

    /** The value of the first of these keys that has one, or a missing node. */
    JsonNode get(String... keys) {
        for (String key : keys) {
            if (root.hasNonNull(key)) {
                return root.get(key);
            }
        }
        return MAPPER.missingNode();
    }

    boolean has(String... keys) {
        return !get(keys).isMissingNode();
    }

    /** Empty where there is none. */
    String text(String... keys) {
        return get(keys).isString() ? get(keys).asString() : "";
    }

    boolean isOn(boolean usual, String... keys) {
        if (has(keys) && !get(keys).isBoolean()) {
            throw refusal(keys[0] + " must be true or false.");
        }
        return has(keys) ? get(keys).asBoolean() : usual;
    }

    /** The object under this key if there is one, and else the whole. */
    JsonFile within(String key) {
        return get(key).isObject() ? new JsonFile(path, get(key)) : this;
    }

    <T> Sourced<T> gives(T value) {
        return new Sourced<>(value, String.valueOf(path.getFileName()));
    }

    BadInputException refusal(String reason) {
        return new BadInputException(path + ": " + reason);
    }
}
