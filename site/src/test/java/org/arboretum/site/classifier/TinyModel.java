package org.arboretum.site.classifier;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes the smallest useful ONNX classifier, field by field in Protocol Buffers' wire format. Each of its classes is
 * a colour channel, and a class's logit is that channel's mean, so its answers can be worked out by hand.
 */
final class TinyModel {
    static final int FLOAT = 1;
    static final int BYTES = 2;
    static final int HALF = 10;
    static final int DOUBLE = 11;
    static final int OPEN = -1;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** @param averaged the axes of the input to take the mean over */
    static Path write(Path file, int type, List<Integer> shape, List<Integer> averaged, boolean softmax)
            throws IOException {
        return write(file, type, shape, mean(averaged), node(softmax ? "Softmax" : "Identity", "means", "classes"));
    }

    /** The nodes start from "floats", which is the input. Those that no other node reads are the outputs. */
    static Path write(Path file, int type, List<Integer> shape, Node... nodes) throws IOException {
        TinyModel graph = new TinyModel()
                .text(2, "tiny")
                .part(1, node("Cast", "picture", "floats").with("to", FLOAT).message)
                .part(11, value("picture", new TinyModel().number(1, type).part(2, dimensions(shape))));
        for (Node node : nodes) {
            graph.part(1, node.message);
            if (Stream.of(nodes).noneMatch(other -> other.input.equals(node.output))) {
                graph.part(12, new TinyModel().text(1, node.output));
            }
        }
        TinyModel model = new TinyModel().number(1, 8).part(7, graph).part(8, new TinyModel().number(2, 13));
        return Files.write(file, model.bytes.toByteArray());
    }

    record Node(String input, String output, TinyModel message) {
        Node with(String attribute, int value) {
            message.part(5, new TinyModel().text(1, attribute).number(3, value).number(20, 2));
            return this;
        }

        Node with(String attribute, List<Integer> values) {
            TinyModel list = new TinyModel().text(1, attribute).number(20, 7);
            values.forEach(value -> list.number(8, value));
            message.part(5, list);
            return this;
        }
    }

    /** Gives "means". */
    static Node mean(List<Integer> axes) {
        return node("ReduceMean", "floats", "means").with("axes", axes).with("keepdims", 0);
    }

    /** One that takes 8 by 8 RGB pictures, channels first, and gives logits. */
    static Path usual(Path file) throws IOException {
        return write(file, FLOAT, List.of(OPEN, 3, 8, 8), List.of(2, 3), false);
    }

    static Node node(String operator, String input, String output) {
        return new Node(
                input, output, new TinyModel().text(1, input).text(2, output).text(4, operator));
    }

    private static TinyModel value(String name, TinyModel tensor) {
        return new TinyModel().text(1, name).part(2, new TinyModel().part(1, tensor));
    }

    private static TinyModel dimensions(List<Integer> sizes) {
        TinyModel shape = new TinyModel();
        sizes.forEach(size -> shape.part(1, size == OPEN ? new TinyModel() : new TinyModel().number(1, size)));
        return shape;
    }

    private TinyModel number(int field, int value) {
        return varint(field << 3).varint(value);
    }

    private TinyModel text(int field, String text) {
        return delimited(field, text.getBytes(StandardCharsets.UTF_8));
    }

    private TinyModel part(int field, TinyModel part) {
        return delimited(field, part.bytes.toByteArray());
    }

    private TinyModel delimited(int field, byte[] content) {
        varint(field << 3 | 2).varint(content.length).bytes.writeBytes(content);
        return this;
    }

    private TinyModel varint(int value) {
        int rest = value;
        for (; rest > 0x7f; rest >>>= 7) {
            bytes.write(rest & 0x7f | 0x80);
        }
        bytes.write(rest);
        return this;
    }
}
