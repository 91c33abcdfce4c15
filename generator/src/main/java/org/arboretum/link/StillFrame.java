package org.arboretum.link;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.arboretum.geometry.Box;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * What a still picture of a link shows: its tree, or the frame at which it holds an animation.
 *
 * @param view null for the model's own
 * @param warnings about the link's options; the model has its own
 */
public record StillFrame(Tree tree, Model model, @Nullable Box view, List<Message> warnings) {
    /**
     * A frame has the view that the browser's player gives it: that of the tree itself, or of the whole sweep.
     *
     * @param honoured the options that the caller acts on, as for {@link ParsedLink#warnings}
     */
    public static StillFrame of(ParsedLink parsed, Function<Tree, Model> grow, LinkOption... honoured) {
        Link link = parsed.link();
        Model model = grow.apply(link.tree());
        ParsedLink checked = parsed.checkedAgainst(model);
        List<Message> warnings = new ArrayList<>(checked.warnings(honoured));
        Playback playback = checked.link().playback();
        Animation animation = playback.animationOf(link.tree(), model.animations());
        if (animation != null && playback.isHeld()) {
            Tree frame = animation.frame(link.tree(), playback.moment());
            Model grown = grow.apply(frame);
            Box view = link.view();
            if (view == null) {
                view = animation.sweeps()
                        ? SweepView.holding(SweepView.of(link.tree(), animation, grow), grown.view())
                        : model.view();
            }
            return new StillFrame(frame, grown, view, warnings);
        }
        if (animation != null) {
            warnings.add(
                    Sweep.isSpelled(animation.name())
                            ? LinkMessages.sweepNoValue(
                                    Playback.still(animation, 0.5, link.tree()).text())
                            : LinkMessages.noMoment(animation.name()));
        }
        return new StillFrame(link.tree(), model, link.view(), warnings);
    }
}
