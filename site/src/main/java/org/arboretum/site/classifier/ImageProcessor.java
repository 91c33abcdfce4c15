package org.arboretum.site.classifier;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * How Hugging Face's transformers or timm would feed a model, put in our terms. They compute
 * (255 · value · factor − offset − mean) / std, and we (value − mean) / deviation.
 */
record ImageProcessor(JsonFile file) {
    private static final String[] TYPE = {"image_processor_type", "feature_extractor_type"};
    private static final String[] MEAN = {"image_mean", "mean"};
    private static final String[] DEVIATION = {"image_std", "std"};

    /** Whether the file says how to scale a picture's values. */
    boolean statesScaling() {
        return file.has(MEAN) || file.has(DEVIATION) || file.has("do_normalize", "do_rescale", "rescale_factor");
    }

    Sourced<List<Double>> mean() {
        // One is taken off after rescaling, to centre values that then run from 0 to 2.
        double offset = rescales() && file.isOn(false, "rescale_offset", "offset") ? 1 : 0;
        return file.gives(
                numbers(MEAN, 0).stream().map(mean -> (mean + offset) / scale()).toList());
    }

    Sourced<List<Double>> deviation() {
        // EfficientNet's processor divides by the deviation a second time.
        boolean twice = file.isOn(isOfType("EfficientNet"), "include_top");
        List<Double> stated = normalises() || twice ? stated(DEVIATION) : List.of(1.0);
        if (stated.stream().anyMatch(value -> value <= 0)) {
            throw file.refusal(DEVIATION[0] + " must be above 0.");
        }
        int power = (normalises() ? 1 : 0) + (twice ? 1 : 0);
        return file.gives(
                stated.stream().map(value -> Math.pow(value, power) / scale()).toList());
    }

    boolean isBgr() {
        return file.isOn(isOfType("MobileViT"), "do_flip_channel_order", "do_flip_channels");
    }

    /** The size at which a picture reaches the model, or null if the file does not say. */
    @Nullable
    Sourced<InputShape.Size> size() {
        boolean crops = file.has("crop_size") && file.isOn(true, "do_center_crop");
        JsonNode size = crops ? file.get("crop_size") : file.get("size", "input_size", "image_size");
        if (size.isMissingNode()) {
            return null;
        }
        if (size.isArray() && size.size() > 1) {
            return sized(size.get(size.size() - 1), size.get(size.size() - 2));
        }
        JsonFile sides = new JsonFile(file.path(), size);
        if (sides.has("width", "max_width")) {
            return sized(sides.get("width", "max_width"), sides.get("height", "max_height"));
        }
        JsonNode side = size.isObject() ? sides.get("shortest_edge", "longest_edge") : size;
        return sized(side, side);
    }

    /** Whether the model was shown only the middle of each picture. */
    boolean crops() {
        return file.isOn(file.has("crop_size", "crop_pct"), "do_center_crop");
    }

    private Sourced<InputShape.Size> sized(JsonNode width, JsonNode height) {
        for (JsonNode side : List.of(width, height)) {
            if (!side.canConvertToInt() || side.asInt() < 1 || side.asInt() > InputShape.LONGEST_SIDE) {
                throw file.refusal("Its size must be whole numbers from 1 to " + InputShape.LONGEST_SIDE
                        + ". Correct it, or give --size.");
            }
        }
        return file.gives(new InputShape.Size(width.asInt(), height.asInt()));
    }

    /** Nearly every processor normalises unless it is told not to. MobileViT's never does. */
    private boolean normalises() {
        return !isOfType("MobileViT") && file.isOn(file.has(TYPE) || file.has(MEAN), "do_normalize");
    }

    private boolean rescales() {
        return file.isOn(true, "do_rescale");
    }

    /** What white becomes. */
    private double scale() {
        JsonNode factor = file.get("rescale_factor");
        if (!rescales() || factor.isMissingNode()) {
            return rescales() ? 1 : 255;
        }
        if (!isFinite(factor) || factor.asDouble() <= 0) {
            throw file.refusal("rescale_factor must be a number above 0.");
        }
        return Math.abs(255 * factor.asDouble() - 1) < 1e-6 ? 1 : 255 * factor.asDouble();
    }

    private boolean isOfType(String prefix) {
        return file.text(TYPE).startsWith(prefix);
    }

    private List<Double> numbers(String[] keys, double neutral) {
        return normalises() ? stated(keys) : List.of(neutral);
    }

    private List<Double> stated(String[] keys) {
        if (!file.has(keys)) {
            throw file.refusal("The model's pictures are normalised, but " + keys[0]
                    + " is left to the defaults of a Python class. Give --mean and --std.");
        }
        JsonNode node = file.get(keys);
        List<JsonNode> values = node.isArray() ? node.valueStream().toList() : List.of(node);
        if ((values.size() != 1 && values.size() != 3) || !values.stream().allMatch(ImageProcessor::isFinite)) {
            throw file.refusal(keys[0] + " must be one number, or three.");
        }
        List<Double> numbers = values.stream().map(JsonNode::asDouble).toList();
        return numbers.stream().distinct().count() == 1 ? numbers.subList(0, 1) : numbers;
    }

    private static boolean isFinite(JsonNode node) {
        return node.isNumber() && Double.isFinite(node.numberValue().doubleValue());
    }
}
