package org.arboretum.web;

import org.arboretum.web.controls.PlaygroundLayout;
import org.arboretum.web.dom.CustomElement;
import org.arboretum.web.dom.Styles;
import org.arboretum.web.element.TreeElement;
import org.arboretum.web.share.EmbedButton;
import org.arboretum.web.state.Site;

/** Where playground.js starts. The site's own pages load it: it adds the playground and its tools to the element. */
public final class PlaygroundScript {
    private PlaygroundScript() {}

    /** The one argument is the script's own source. */
    public static void main(String[] arguments) {
        Site site = Site.ofRunningScript(arguments[0]);
        CustomElement.style(Styles.all());
        TreeElement.define(
                site,
                (frame, session, viewer, sharing) ->
                        new PlaygroundLayout(frame, session, viewer, sharing, Extensions.EDITORS),
                Extensions.PICTURES);
        EmbedButton.define(site, Extensions.PICTURES);
        Extensions.defineElements();
    }
}
