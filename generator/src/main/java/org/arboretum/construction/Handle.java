package org.arboretum.construction;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;

/**
 * A point of a tree that can be dragged and traced. Its parameters are numbers that need not be whole.
 *
 * @param name its spelling in a link
 * @param moves the parameters that a drag changes
 * @param reserve those that it changes only to reach a place that the others cannot
 * @param right what the right arrow key changes; the left one changes it back
 * @param up the same for the up and down keys
 */
public record Handle(String name, Message title, List<Parameter> moves, List<Parameter> reserve, Key right, Key up) {
    /** An arrow key raises a parameter if {@code sign} is 1, and lowers it if that is −1. */
    public record Key(Parameter parameter, int sign) {}

    public List<Parameter> parameters() {
        List<Parameter> all = new ArrayList<>(moves);
        all.addAll(reserve);
        return all;
    }
}
