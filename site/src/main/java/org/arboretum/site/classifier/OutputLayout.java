package org.arboretum.site.classifier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/**
 * Which output holds a model's classes, and where each number lies in it. A classifier is a segmenter of one cell.
 *
 * @param name the output's
 */
record OutputLayout(String name, Kind kind, int rows, int columns) {
    enum Kind {
        CLASSES_FIRST,
        CLASSES_LAST,
        /** Each cell has only the number of the class that won. */
        ARG_MAX
    }

    /** Why no output can be read as the labels' classes. */
    static final class Misfit extends Exception {
        private static final long serialVersionUID = 1;

        Misfit(String reason) {
            super(reason);
        }
    }

    /** The ways to read those of a trial run's outputs that fit the labels. There is at least one. */
    static List<OutputLayout> fitting(List<Tensor> outputs, InputShape input, ModelFile model) throws Misfit {
        List<OutputLayout> layouts = new ArrayList<>();
        List<Misfit> misfits = new ArrayList<>();
        for (Tensor output : outputs) {
            try {
                layouts.addAll(output.whole() ? ofWinners(output, input) : ofNumbers(output, input, model));
            } catch (Misfit misfit) {
                misfits.add(misfit);
            }
        }
        if (!layouts.isEmpty()) {
            return layouts;
        }
        if (misfits.isEmpty()) {
            throw new Misfit("It has no output of numbers. A classifier gives one number for each class.");
        }
        throw misfits.size() == 1
                ? misfits.get(0)
                : new Misfit(
                        "None of its outputs has the " + model.labels.names().size() + " classes of "
                                + model.labels.file() + ": it gives "
                                + outputs.stream().map(Tensor::describe).collect(Collectors.joining(", ")) + ".");
    }

    boolean isMap() {
        return cells() > 1;
    }

    int cells() {
        return rows * columns;
    }

    /** Fills in one cell's number for each class, from the batch's first picture. */
    void read(Tensor output, int cell, double[] classes) {
        if (kind == Kind.ARG_MAX) {
            float winner = output.values().get(cell);
            if (winner < 0 || winner >= classes.length) {
                throw new BadInputException("It gave a cell the class number " + Decimals.format(winner)
                        + ", but its labels run from 0 to " + (classes.length - 1) + ".");
            }
            for (int i = 0; i < classes.length; i++) {
                classes[i] = i == (int) winner ? 1 : 0;
            }
            return;
        }
        for (int i = 0; i < classes.length; i++) {
            classes[i] =
                    output.values().get(kind == Kind.CLASSES_LAST ? cell * classes.length + i : i * cells() + cell);
        }
    }

    private static List<OutputLayout> ofWinners(Tensor output, InputShape input) throws Misfit {
        List<Integer> sides = sidesOf(output, input);
        if (sides.size() == 2 && isShapedLike(input, sides.get(0), sides.get(1))) {
            return List.of(new OutputLayout(output.name(), Kind.ARG_MAX, sides.get(0), sides.get(1)));
        }
        throw new Misfit("Its output " + output.describe() + " holds whole numbers, so it is "
                + (sides.isEmpty() ? "only the class that won" : "quantised, on a scale that it does not state")
                + ". Export the model with a float output for each class.");
    }

    private static List<OutputLayout> ofNumbers(Tensor output, InputShape input, ModelFile model) throws Misfit {
        int classes = model.labels.names().size();
        List<Integer> sides = sidesOf(output, input);
        if (sides.size() <= 1) {
            int given = sides.isEmpty() ? 1 : sides.get(0);
            if (given != classes) {
                throw wrongCount("It gives", given, model);
            }
            return List.of(new OutputLayout(output.name(), Kind.CLASSES_LAST, 1, 1));
        }
        if (sides.size() == 2 && isShapedLike(input, sides.get(0), sides.get(1))) {
            if (classes != 1) {
                throw wrongCount("It is a segmenter of", 1, model);
            }
            return List.of(new OutputLayout(output.name(), Kind.CLASSES_LAST, sides.get(0), sides.get(1)));
        }
        if (output.shape().size() != 4 || output.size(0) != input.batch()) {
            throw new Misfit("Its output " + output.describe() + " is neither a classifier's [N, C] nor a segmenter's"
                    + " [N, C, H, W] or [N, H, W, C]. Detectors and models of features cannot be scored.");
        }
        List<ChannelAxis> axes = classAxes(output, input, model);
        List<OutputLayout> layouts = axes.stream()
                .filter(axis -> output.size(axis.channels) == classes)
                .map(axis -> new OutputLayout(
                        output.name(),
                        axis == ChannelAxis.FIRST ? Kind.CLASSES_FIRST : Kind.CLASSES_LAST,
                        output.size(axis.height),
                        output.size(axis.width)))
                .toList();
        if (layouts.isEmpty()) {
            throw wrongCount(
                    "Its output " + output.describe() + " is that of a segmenter of",
                    output.size(axes.get(0).channels),
                    model);
        }
        return layouts;
    }

    /** The cells have the picture's proportions, which keeps a map 64 wide from passing for 64 classes. */
    private static List<ChannelAxis> classAxes(Tensor output, InputShape input, ModelFile model) {
        ChannelAxis said = model.flags.output().channels();
        List<ChannelAxis> plausible = Stream.of(ChannelAxis.values())
                .filter(axis -> isShapedLike(input, output.size(axis.height), output.size(axis.width)))
                .toList();
        return said != null ? List.of(said) : plausible.isEmpty() ? List.of(ChannelAxis.values()) : plausible;
    }

    /** A network rounds each side as it scales it down, and equal sides alike. */
    private static boolean isShapedLike(InputShape input, int rows, int columns) {
        double ratio = (double) input.height() / input.width();
        return ratio == 1 ? rows == columns : Math.abs(rows - columns * ratio) < 1 + ratio;
    }

    /** The sizes that are not 1, after the batch's. */
    private static List<Integer> sidesOf(Tensor output, InputShape input) {
        boolean batched = !output.shape().isEmpty() && output.size(0) == input.batch();
        return output.shape().stream()
                .skip(batched ? 1 : 0)
                .filter(size -> size != 1)
                .toList();
    }

    private static Misfit wrongCount(String opening, int given, ModelFile model) {
        int named = model.labels.names().size();
        String advice = given == 1
                ? "Name only the class that its one number stands for."
                : given == named + 1
                        ? "Some models have a first class for the background, which the list must have too."
                        : "The labels must name every class, in the order of the outputs.";
        return new Misfit(opening + " " + given + (given == 1 ? " class" : " classes") + ", but " + model.labels.file()
                + " names " + named + ". " + advice);
    }

    /** For a note, as in "32 classes for each of 64x64 cells". */
    String describe(int classes) {
        String cells = " each of " + columns + "x" + rows + " cells";
        String count = classes + (classes == 1 ? " class" : " classes");
        return "Its output " + Words.quote(name) + " has "
                + (kind == Kind.ARG_MAX
                        ? "the winner in" + cells + ", taken to be numbered as the " + count
                        : (isMap() ? "for" + cells + " " : "") + "the " + count);
    }
}
