package org.arboretum.web.state;

import org.arboretum.web.worker.CoreScript;
import org.arboretum.web.worker.WorkerPool;
import org.teavm.jso.JSBody;

/**
 * The site that the running script came from.
 *
 * @param folder where the script was loaded from, ending in a slash; empty if it is written into the page, or
 *     if its element has data-alone to say that no site lies round it
 * @param address the site's public address, ending in a slash; empty if it has none yet
 * @param pool the page's one pool of workers
 */
public record Site(String folder, String address, CoreScript core, WorkerPool pool) {
    /** A script element's data-site gives the public address. Otherwise any host but this computer counts as one. */
    public static Site ofRunningScript(CoreScript core) {
        String folder = Running.scriptFolder();
        String address = Running.declaredAddress();
        if (address.isEmpty()) {
            address = Running.isPublic(folder) ? folder : "";
        }
        return at(folder, address.isEmpty() || address.endsWith("/") ? address : address + "/", core);
    }

    public static Site at(String folder, String address, CoreScript core) {
        return new Site(folder, address, core, new WorkerPool(folder, core));
    }

    /** The address that links and snippets use: the public one, or else one that works on this computer. */
    public String base() {
        return address.isEmpty() ? folder : address;
    }

    private static final class Running {
        @JSBody(
                script =
                        "var script = document.currentScript; return script && script.src && !('alone' in script.dataset) ? new URL('.', script.src).href : '';")
        static native String scriptFolder();

        @JSBody(script = "var script = document.currentScript; return script && script.dataset.site || '';")
        static native String declaredAddress();

        @JSBody(
                params = "url",
                script =
                        "return /^https?:/.test(url) && !/^(.*\\.)?localhost$|^127\\.|^\\[::1]$/.test(new URL(url).hostname);")
        static native boolean isPublic(String url);
    }
}
