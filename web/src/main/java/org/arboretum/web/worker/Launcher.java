package org.arboretum.web.worker;

import org.jspecify.annotations.Nullable;

/** Starts workers from one program: by its address where that can work, and otherwise from a blob of its source. */
final class Launcher {
    /** A policy of {@code default-src 'self'} allows only the first, and reports any attempt at the second. */
    enum Route {
        ADDRESS,
        BLOB,
        NONE
    }

    private final String address;
    private @Nullable Program program;
    private @Nullable HeadStart headStart;
    private Route route = Route.ADDRESS;
    private String blob = "";

    Launcher(Program program) {
        this.program = program;
        address = program.getAddress();
        route = Programs.isSameOrigin(address) ? Route.ADDRESS : Route.BLOB;
    }

    /** It has the one route that the first worker took. */
    Launcher(HeadStart headStart) {
        this.headStart = headStart;
        address = headStart.getAddress();
    }

    Route route() {
        return route;
    }

    /** Null if no route is left. */
    @Nullable
    Port start() {
        Port worker = headStart == null ? null : headStart.takeWorker();
        while (worker == null && route != Route.NONE) {
            if (route == Route.BLOB && program != null && blob.isEmpty()) {
                blob = Programs.blobAddress(program.source());
            }
            worker = Programs.startWorker(route == Route.BLOB ? blob : address);
            if (worker == null) {
                giveUp(route);
            }
        }
        return worker;
    }

    /** Several workers may fail by one route, and that costs only that route. */
    void giveUp(Route failed) {
        if (route == failed) {
            route = failed == Route.ADDRESS && program != null ? Route.BLOB : Route.NONE;
        }
    }
}
