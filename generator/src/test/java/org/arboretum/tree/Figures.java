package org.arboretum.tree;

import java.util.Arrays;
import java.util.List;

/** Looks up what a tree reports. */
public final class Figures {
    private Figures() {}

    /** The figure with this key, as JSON. */
    public static String figure(Model model, String key) {
        return figure(model.figures(), key).json();
    }

    public static Figure figure(List<Figure> figures, String key) {
        return figures.stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** The value of a figure that is one number or a list of them. */
    public static double[] numbers(List<Figure> figures, String key) {
        return Arrays.stream(
                        figure(figures, key).json().replaceAll("[\\[\\]]", "").split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
