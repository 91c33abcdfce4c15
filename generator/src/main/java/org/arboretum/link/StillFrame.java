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
     * A frame keeps the view of the tree that it is taken from, as in the browser's player.
     *
     * @param honoured the options that the caller acts on, as for {@link ParsedLink#warnings}
     */
    public static StillFrame of(ParsedLink parsed, Function<Tree, Model> grow, LinkOption... honoured) {
        Link link = parsed.link();
        Model model = grow.apply(link.tree());
        List<Message> warnings = new ArrayList<>(parsed.checkedAgainst(model).warnings(honoured));
        Animation animation = link.playback().animationOf(model);
        if (animation != null && link.playback().isHeld()) {
            Tree frame = animation.frame(link.tree(), link.playback().moment());
            return new StillFrame(frame, grow.apply(frame), link.view() != null ? link.view() : model.view(), warnings);
        }
        if (animation != null) {
            warnings.add(LinkMessages.noMoment(animation.name()));
        }
        return new StillFrame(link.tree(), model, link.view(), warnings);
    }
}
