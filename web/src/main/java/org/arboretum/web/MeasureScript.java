package org.arboretum.web;

import org.arboretum.web.dom.ShadowStyles;
import org.arboretum.web.dom.Styles;
import org.arboretum.web.element.TreeDefinition;
import org.arboretum.web.state.Site;
import org.arboretum.web.worker.CoreScript;
import org.teavm.jso.JSExport;

/** Where measure.js starts. It is to the pages that measure real trees what playground.js is to the others. */
public final class MeasureScript {
    private MeasureScript() {}

    @JSExport
    public static void defineElements(String coreAddress, String starterAddress, String build) {
        Site site = Site.ofRunningScript(CoreScript.at(coreAddress, starterAddress, build));
        ShadowStyles.use(Styles.all());
        TreeDefinition.define(TreeDefinition.opener(site, null, Extensions.PICTURES));
        Extensions.defineElements(site);
    }
}
