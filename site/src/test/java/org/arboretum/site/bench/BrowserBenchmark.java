package org.arboretum.site.bench;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Packaged;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;

/**
 * The playground with a picture of 1024 × 1024: how it keeps up with a drag, and how long full quality takes beside
 * one thread of the JVM. Arguments name other trees.
 */
public final class BrowserBenchmark {
    private static final int SIDE = 1024;
    private static final int RUNS = 7;
    private static final List<String> AT_DEPTH_25 = List.of(
            "branching?depth=25", "branching?e=1&b=1&angle=90&depth=25", "branching?e=5&b=1.5&angle=90&v=1.1&depth=25");

    private static final String READY = """
            const frame = () => new Promise(requestAnimationFrame), root = host.shadowRoot;
            const ready = () => new Promise(done => {
              const watcher = new MutationObserver(() => {
                if (host.dataset.state !== 'drawing') { watcher.disconnect(); done(); }
              });
              if (host.dataset.state === 'drawing') watcher.observe(host, {attributes: true}); else done();
            });
            const idle = async () => {
              await frame(); await frame(); await ready();
              await new Promise(done => setTimeout(done, 300));
              while (root.querySelector('[data-stale]')) await frame();
            };
            """;

    /** Moves the first slider a step in every frame, lets go, and waits for full quality. */
    private static final String DRAG = "async host => {" + READY + """
              await idle();
              const slider = [...root.querySelectorAll('details [type=range]')].find(one => one.checkVisibility());
              const context = root.querySelector('.main > canvas').getContext('2d'), put = context.putImageData;
              let painted = false, fresh = 0, long = 0;
              context.putImageData = (...all) => { painted = true; put.apply(context, all); };
              const tasks = new PerformanceObserver(list => long += list.getEntries().length);
              tasks.observe({type: 'longtask'});
              const frames = 120, start = performance.now(), back = slider.value - slider.min > slider.max - slider.value;
              for (let i = 0; i < frames; i++) {
                slider.stepUp(i % 40 < 20 !== back ? 1 : -1);
                slider.dispatchEvent(new Event('input'));
                await frame();
                await new Promise(done => setTimeout(done));
                fresh += painted;
                painted = false;
              }
              const rate = 1000 * frames / (performance.now() - start);
              slider.dispatchEvent(new Event('change'));
              await idle();
              tasks.disconnect();
              delete context.putImageData;
              return {share: fresh / frames, rate, long};
            }""";

    /** From the frame that takes up a new tree until its last pixel, the canvas and the controls included. */
    private static final String FULL_QUALITY = "async (host, [text, runs]) => {" + READY + """
              const times = [];
              for (let run = 0; run < runs; run++) {
                host.tree = text.replace(/background=\\w+/, 'background=fefef' + run);
                let start;
                requestAnimationFrame(time => start = time);
                await ready();
                times.push(performance.now() - (start ?? performance.now()));
                await idle();
              }
              return times.sort((a, b) => a - b)[runs >> 1];
            }""";

    /** The last two are the milliseconds to full quality. */
    private record Result(double freshPercent, double frameRate, double longTasks, double browser, double jvm) {}

    private BrowserBenchmark() {}

    public static void main(String[] arguments) {
        try (BrowserContext window = Chromium.window(1500, 1250)) {
            Page page = window.newPage();
            for (String text : arguments.length > 0 ? List.of(arguments) : AT_DEPTH_25) {
                Result result = measure(page, Link.parse(text).tree());
                System.out.println(text);
                Targets.atLeast("  frames of a drag that show a new picture", result.freshPercent, "%", 100);
                Targets.figure("  frames a second", result.frameRate, "");
                Targets.atMost("  tasks of over 50 ms", result.longTasks, "", 0);
                Targets.figure("  full quality in the browser", result.browser, "ms");
                Targets.atMost("  the same over one thread of the JVM", result.browser / result.jvm, "x", 6);
            }
            for (Family family : arguments.length > 0 ? List.<Family>of() : Families.ALL) {
                Result result =
                        measure(page, Link.treeOf(family, family.presets().get(0)));
                System.out.println(family.name() + ", first preset");
                Targets.figure("  new pictures a second in a drag", result.frameRate * result.freshPercent / 100, "");
                Targets.figure("  tasks of over 50 ms", result.longTasks, "");
                Targets.figure("  full quality, over one thread of the JVM", result.browser / result.jvm, "x");
            }
        } finally {
            Chromium.quit();
        }
    }

    private static Result measure(Page page, Tree tree) {
        page.navigate("about:blank");
        page.navigate(Packaged.GALLERY.resolve("play.html").toUri() + "#" + tree.text());
        Locator host = page.locator("fractal-tree");
        host.locator(".stage")
                .evaluate("(stage, side) => stage.style.cssText = `width: ${side}px; height: ${side}px`", SIDE);
        Map<?, ?> drag = (Map<?, ?>) host.evaluate(DRAG);
        return new Result(
                100 * number(drag.get("share")),
                number(drag.get("rate")),
                number(drag.get("long")),
                number(host.evaluate(FULL_QUALITY, List.of(tree.text(), RUNS))),
                jvmMilliseconds(tree));
    }

    /** The median of the last runs, when the compiler has warmed up. */
    private static double jvmMilliseconds(Tree tree) {
        double[] times = new double[RUNS];
        long warm = System.nanoTime() + 3_000_000_000L;
        for (int run = 0; run < RUNS || System.nanoTime() < warm; run++) {
            long start = System.nanoTime();
            Drawing.of(Scene.of(tree, tree.grow(Assets.NONE), null, SIDE, SIDE));
            times[run % RUNS] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }

    private static double number(Object value) {
        return ((Number) value).doubleValue();
    }
}
