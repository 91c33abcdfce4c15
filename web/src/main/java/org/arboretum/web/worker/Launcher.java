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

    private final Program program;
    private Route route;
    private String blob = "";

    Launcher(Program program) {
        this.program = program;
        route = Programs.isSameOrigin(program.getAddress()) ? Route.ADDRESS : Route.BLOB;
    }

    Route route() {
        return route;
    }

    /** Null if no route is left. */
    @Nullable
    Port start() {
        while (route != Route.NONE) {
            if (route == Route.BLOB && blob.isEmpty()) {
                blob = Programs.blobAddress(program.source());
            }
            Port worker = Programs.startWorker(route == Route.BLOB ? blob : program.getAddress());
            if (worker != null) {
                return worker;
            }
            giveUp(route);
        }
        return null;
    }

    /** Several workers may fail by one route, and that costs only that route. */
    void giveUp(Route failed) {
        if (route == failed) {
            route = failed == Route.ADDRESS ? Route.BLOB : Route.NONE;
        }
    }
}
