package org.arboretum.web.element;

import org.arboretum.web.controls.ControlLayout;
import org.arboretum.web.dom.CustomElement;
import org.arboretum.web.state.PictureLoader;
import org.arboretum.web.state.Site;
import org.jspecify.annotations.Nullable;

/** Makes the fractal-tree element, and the div of that class, known to a page. */
public final class TreeDefinition {
    private static final String NAME = "fractal-tree";

    private TreeDefinition() {}

    /** {@code playground} is null in a script that has none. */
    public static Opener opener(Site site, ControlLayout.@Nullable Maker playground, PictureLoader pictures) {
        return (host, root, text, announced) ->
                new TreeElement(host, root, site, playground, pictures, null).start(text, announced);
    }

    public static void define(Opener opener) {
        CustomElement.Builder builder = (host, root) -> opener.open(host, root, "", "");
        String[] own = {HostAttributes.TREE, HostAttributes.CONTROLS};
        if (CustomElement.register(NAME, builder, own, ElementApi.members())) {
            CustomElement.adoptDivs(
                    NAME, builder, new String[] {HostAttributes.DATA + own[0], HostAttributes.DATA + own[1]});
        }
    }
}
