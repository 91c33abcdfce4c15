package org.arboretum.web.service;

import org.arboretum.geometry.Box;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A tree with its model. Its whole view is found once, and only if someone asks. */
final class GrownModel {
    final Tree tree;
    final Assets assets;
    final Model model;
    private @Nullable Box whole;

    GrownModel(Tree tree, Assets assets) {
        this.tree = tree;
        this.assets = assets;
        model = tree.grow(assets);
    }

    Box whole() {
        if (whole == null) {
            whole = model.view();
        }
        return whole;
    }
}
