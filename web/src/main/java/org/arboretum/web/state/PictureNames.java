package org.arboretum.web.state;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.link.Link;
import org.arboretum.param.Parameter;
import org.arboretum.param.TextKind;
import org.arboretum.tree.Tree;

/** Finds the values of a tree that name pictures. */
final class PictureNames {
    private PictureNames() {}

    static List<String> of(Link state) {
        List<String> names = of(state.tree());
        Link pin = state.pin();
        if (pin != null) {
            List<String> pinned = of(pin.tree());
            pinned.removeAll(names);
            names.addAll(pinned);
        }
        return names;
    }

    static List<String> of(Tree tree) {
        List<String> names = new ArrayList<>();
        for (Parameter parameter : tree.family().parameters()) {
            if (parameter.kind() instanceof TextKind kind
                    && kind.fileUse() == TextKind.FileUse.PICTURE
                    && kind.namesFile(tree.value(parameter))) {
                names.add(tree.value(parameter));
            }
        }
        return names;
    }
}
