package org.arboretum.web;

import org.arboretum.tree.Edition;
import org.arboretum.web.dom.ShadowStyles;
import org.arboretum.web.dom.Styles;
import org.arboretum.web.element.Handover;
import org.arboretum.web.element.Opener;
import org.arboretum.web.element.TreeDefinition;
import org.arboretum.web.state.Site;
import org.arboretum.web.worker.CoreScript;
import org.arboretum.web.worker.Endpoint;
import org.arboretum.web.worker.ImmediateService;
import org.arboretum.web.worker.Port;
import org.arboretum.web.worker.Program;
import org.arboretum.web.worker.ScriptMarshaller;
import org.teavm.jso.JSExport;

/** Where arboretum.js and arboretum-full.js start. They hold the element and its families, for course pages. */
public final class Script {
    private Script() {}

    /** Runs on a page. {@code self} is the script itself, from which its workers start. */
    @JSExport
    public static void defineElements(Program self) {
        TreeDefinition.define(opener(Site.ofRunningScript(CoreScript.running(self))));
    }

    /** Runs in arboretum-full.js when arboretum.js has loaded it, and knows the site. */
    @JSExport
    public static Opener takeOver(Program self, String folder, String address) {
        return opener(Site.at(folder, address, CoreScript.running(self)));
    }

    private static Opener opener(Site site) {
        ShadowStyles.use(Edition.isFull() ? Styles.all() : Styles.embedded());
        site.pool().keepOnPage(ImmediateService.of(ServiceExtensions::create));
        return Edition.isFull()
                ? TreeDefinition.opener(site, null, Extensions.PICTURES)
                : new Handover(site, Extensions.PICTURES)::open;
    }

    /** Runs in a worker, or on a page that allows none. */
    @JSExport
    public static void serveRequests(Port port) {
        Endpoint.serve(port, new ScriptMarshaller(), ServiceExtensions.create());
    }
}
