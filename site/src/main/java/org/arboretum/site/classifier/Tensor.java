package org.arboretum.site.classifier;

import java.nio.FloatBuffer;
import java.util.List;
import org.arboretum.text.Words;

/**
 * One output of a model.
 *
 * @param whole whether the model gave integers, which can be classes' numbers but not their probabilities
 */
record Tensor(String name, List<Integer> shape, boolean whole, FloatBuffer values) {
    int size(int axis) {
        return shape.get(axis);
    }

    String describe() {
        return Words.quote(name) + " " + shape;
    }
}
