package org.arboretum.web;

import org.arboretum.web.controls.PlaygroundLayout;
import org.arboretum.web.dom.ShadowStyles;
import org.arboretum.web.dom.Styles;
import org.arboretum.web.element.TreeDefinition;
import org.arboretum.web.share.EmbedButton;
import org.arboretum.web.state.Site;
import org.arboretum.web.worker.CoreScript;
import org.teavm.jso.JSExport;

/**
 * Where playground.js starts. The site's own pages load it: it adds the playground and its tools to the element. It
 * grows no tree itself, and has arboretum-worker.js start the workers that do.
 */
public final class PlaygroundScript {
    private PlaygroundScript() {}

    @JSExport
    public static void defineElements(String coreAddress, String starterAddress, String build) {
        Site site = Site.ofRunningScript(CoreScript.at(coreAddress, starterAddress, build));
        ShadowStyles.use(Styles.all());
        TreeDefinition.define(TreeDefinition.opener(
                site,
                (frame, session, viewer, sharing) ->
                        new PlaygroundLayout(frame, session, viewer, sharing, Extensions.EDITORS),
                Extensions.PICTURES));
        EmbedButton.define(site, Extensions.PICTURES);
    }
}
