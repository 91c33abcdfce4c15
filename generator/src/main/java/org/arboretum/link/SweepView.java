package org.arboretum.link;

import java.util.Objects;
import java.util.function.Function;
import org.arboretum.geometry.Box;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The one view in which a sweep is shown: the least that holds the views of its {@link Sweep#samples}. A view that
 * followed each frame would hide every change of size.
 */
public final class SweepView {
    private SweepView() {}

    public static Box of(Tree tree, Animation sweep, Function<Tree, Model> grow) {
        Box view = null;
        for (double moment : Sweep.samples(sweep)) {
            view = joined(view, grow.apply(sweep.frame(tree, moment)).view());
        }
        return Objects.requireNonNull(view);
    }

    /** Takes in one sample's view. There is no view before the first. */
    public static Box joined(@Nullable Box view, Box sample) {
        return view == null ? sample : view.union(sample);
    }

    /**
     * A frame between two samples may use up the margin. The view is widened only for one that would be cut off, as where
     * chance adds a branch.
     */
    public static Box holding(Box view, Box frameView) {
        Box shapes = frameView.grownBy(-frameView.longerSide() * Model.MARGIN / (1 + 2 * Model.MARGIN));
        return view.contains(shapes) ? view : view.union(frameView);
    }
}
