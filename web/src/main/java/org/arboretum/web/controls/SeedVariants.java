package org.arboretum.web.controls;

import org.arboretum.message.ControlsMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Timer;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** The same tree from neighbouring seeds. Picking one leaves the row as it is. */
final class SeedVariants {
    private static final int COUNT = 5;

    private final Session session;
    private final Parameter seed;
    private final ThumbnailStrip strip;
    private final Timer rest = new Timer(this::fill);
    private @Nullable Tree shown;

    SeedVariants(Session session, Parameter seed) {
        this.session = session;
        this.seed = seed;
        strip = new ThumbnailStrip(
                "siblings", ControlsMessages.siblings(), session.pictureStore(), tree -> session.edit(tree, true));
    }

    Tag tag() {
        return strip.tag();
    }

    void show(Tree tree) {
        boolean used = tree.family().offersControl(tree, seed);
        strip.tag().visible(used);
        if (used && !tree.equals(shown)) {
            // Five more trees would slow a drag, so they wait for it to rest.
            rest.start(shown == null ? 0 : 250);
            shown = tree;
            strip.mark(tree);
        }
    }

    void close() {
        rest.stop();
        strip.clear();
    }

    private void fill() {
        Tree tree = session.tree();
        if (!tree.equals(shown)) {
            return;
        }
        int first = Math.min(1 + Math.max(0, tree.whole(seed) - 1) / COUNT * COUNT, Integer.MAX_VALUE - COUNT + 1);
        for (int i = 0; i < COUNT; i++) {
            String value = Integer.toString(first + i);
            strip.put(i, Message.numeral(value), tree.with(seed.name(), value));
        }
        strip.mark(tree);
    }
}
