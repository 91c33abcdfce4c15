package org.arboretum.web.state;

import org.arboretum.geometry.Box;
import org.arboretum.message.Message;
import org.arboretum.raster.Scene;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A tree with its model. Its whole view is found once, and only if someone asks. */
public final class GrownTree {
    private final Tree tree;
    private final Model model;
    private final int storeVersion;
    private @Nullable Box whole;

    public GrownTree(Tree tree, PictureStore pictureStore) {
        this.tree = tree;
        model = tree.grow(pictureStore);
        storeVersion = pictureStore.version();
    }

    /** The earlier one if it is still right, so that whoever shows it can tell that nothing has changed. */
    public static GrownTree reusing(@Nullable GrownTree earlier, Tree tree, PictureStore pictureStore) {
        boolean same = earlier != null && earlier.storeVersion == pictureStore.version() && earlier.tree.equals(tree);
        return earlier != null && same ? earlier : new GrownTree(tree, pictureStore);
    }

    public Tree tree() {
        return tree;
    }

    public Model model() {
        return model;
    }

    public Box whole() {
        if (whole == null) {
            whole = model.view();
        }
        return whole;
    }

    public Scene scene(@Nullable Box view, int width, int height) {
        return Scene.of(tree, model, view == null ? whole() : view, width, height);
    }

    public Message caption() {
        return tree.family().caption(tree);
    }
}
