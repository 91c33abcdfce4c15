package org.arboretum.web;

import org.arboretum.web.worker.Endpoint;
import org.arboretum.web.worker.Port;
import org.arboretum.web.worker.WasmMarshaller;
import org.teavm.jso.JSExport;

/** Where arboretum-wasm.js starts. It holds the render service alone, as WebAssembly. */
public final class WasmService {
    private WasmService() {}

    @JSExport
    public static void serveRequests(Port port) {
        Endpoint.serve(port, new WasmMarshaller(), ServiceExtensions.create());
    }
}
