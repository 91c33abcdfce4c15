package org.arboretum.tree;

import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;

/**
 * One numeric parameter run through a span. Each frame is an ordinary tree, so a link can name it. Players hold
 * the view of the tree that offered the animation.
 *
 * @param name its lower-case spelling in commands, such as "growth"
 * @param loops whether the last frame leads back into the first
 */
public record Animation(
        String name, Message title, Parameter parameter, double from, double to, double seconds, boolean loops) {

    /** The frame at {@code share} of the way through, from 0 to 1. Whole numbers each get an equal time. */
    public Tree frame(Tree tree, double share) {
        boolean whole = parameter.kind() instanceof Range range && range.whole();
        double value = whole ? Math.min(to, Math.floor(from + (to - from + 1) * share)) : from + (to - from) * share;
        return tree.with(parameter.name(), Decimals.fixed(value, 4));
    }
}
