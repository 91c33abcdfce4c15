package org.arboretum.web.service;

import org.arboretum.geometry.Box;
import org.arboretum.raster.Scene;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a picture.
 *
 * @param view null for the whole tree
 */
public record SceneInput(TreeInput tree, @Nullable Box view, int width, int height) {
    public SceneInput resized(int newWidth, int newHeight) {
        return new SceneInput(tree, view, newWidth, newHeight);
    }

    /** Equal for inputs that draw the same picture. */
    public String key() {
        return tree.key() + '@' + (view == null ? "" : view.text()) + '@' + width + 'x' + height;
    }

    Request request(String operation) {
        Request request = tree.request(operation);
        request.packet().put(view != null);
        if (view != null) {
            request.packet().put(view);
        }
        request.packet().put(width).put(height);
        return request;
    }

    static Scene read(Packet request, GrownModel grown) {
        Box shown = request.flag() ? request.box() : grown.whole();
        return Scene.of(grown.tree, grown.model, shown, request.whole(), request.whole());
    }
}
