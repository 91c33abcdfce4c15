package org.arboretum.site.browser;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a window whose workers are spied on, and a server. */
abstract class SpiedVisit {
    static final String TREE = "branching?e=3&b=1.5&angle=67&depth=8";
    static final String EMBED = "embed.html#" + TREE + "&controls=angle";

    static CourseServer server;
    Visit visit;

    @BeforeAll
    static void serve() {
        server = new CourseServer();
    }

    @AfterAll
    static void stopServing() {
        server.close();
    }

    @BeforeEach
    void open() throws IOException {
        visit = new Visit(600, 500);
        visit.spyOnWorkers();
        visit.drawThumbnails();
    }

    @AfterEach
    void close() {
        visit.close();
    }

    static String element(String attributes) {
        return "<fractal-tree tree='" + TREE + "' " + attributes + "></fractal-tree>";
    }

    /** The requests that workers have answered since the last call. */
    static List<String> answered(Widget tree) {
        return ((List<?>) tree.host().evaluate("() => spy.answered.splice(0)"))
                .stream().map(String::valueOf).toList();
    }

    static void awaitWebAssembly(Widget tree) {
        tree.host().evaluate("""
                async () => {
                  const end = performance.now() + 60000;
                  while (!spy.living().every(worker => worker.way.startsWith('wasm'))) {
                    if (performance.now() > end) throw new Error('Still ' + spy.living().map(worker => worker.way));
                    await new Promise(requestAnimationFrame);
                  }
                }""");
        answered(tree);
    }
}
