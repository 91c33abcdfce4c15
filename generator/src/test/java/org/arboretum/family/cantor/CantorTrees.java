package org.arboretum.family.cantor;

import org.arboretum.link.Link;
import org.arboretum.message.Message;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;

/** Trees from values as links spell them. */
final class CantorTrees {
    static final CantorFamily FAMILY = new CantorFamily();

    private CantorTrees() {}

    static Tree tree(String values) {
        return Link.treeOf(FAMILY, new Preset(Message.EMPTY, values));
    }

    static Model model(String values) {
        return tree(values).grow(Assets.NONE);
    }
}
