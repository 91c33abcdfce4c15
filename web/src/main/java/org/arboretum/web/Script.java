package org.arboretum.web;

import org.arboretum.web.dom.ShadowStyles;
import org.arboretum.web.dom.Styles;
import org.arboretum.web.element.TreeElement;
import org.arboretum.web.state.Site;
import org.arboretum.web.worker.CoreScript;
import org.arboretum.web.worker.Endpoint;
import org.arboretum.web.worker.ImmediateService;
import org.arboretum.web.worker.Port;
import org.arboretum.web.worker.Program;
import org.arboretum.web.worker.ScriptMarshaller;
import org.teavm.jso.JSExport;

/** Where arboretum.js starts. Every course page loads it, so it holds the element and its families, and no more. */
public final class Script {
    private Script() {}

    /** Runs on a page. {@code self} is the script itself, from which its workers start. */
    @JSExport
    public static void defineElements(Program self) {
        ShadowStyles.use(Styles.embedded());
        Site site = Site.ofRunningScript(CoreScript.running(self));
        site.pool().keepOnPage(ImmediateService.of(ServiceExtensions::create));
        TreeElement.define(site, null, Extensions.PICTURES);
    }

    /** Runs in a worker, or on a page that allows none. */
    @JSExport
    public static void serveRequests(Port port) {
        Endpoint.serve(port, new ScriptMarshaller(), ServiceExtensions.create());
    }
}
