package org.arboretum.site.bench;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arboretum.site.testing.Chromium;

/** A built site's playground, in a fresh profile on a dense screen of 1280 × 800, with playground-probe.js inside. */
final class Playground implements AutoCloseable {
    private final BrowserContext window = Chromium.window(
            new Browser.NewContextOptions().setViewportSize(1280, 800).setDeviceScaleFactor(2));
    private final Page page = window.newPage();

    /** @param width of the median draft, in pixels */
    record Drag(double picturesPerSecond, double width) {}

    Playground(Path site, String tree, boolean withWorkers) {
        page.addInitScript(probe());
        if (!withWorkers) {
            page.addInitScript("delete window.Worker");
        }
        page.navigate(site.resolve("play.html").toUri() + "#" + tree);
    }

    /** Calls the probe's method of this name, and gives its number, or NaN if it has none. */
    double ask(String method, Object argument) {
        return call(method, argument) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    double ask(String method) {
        return ask(method, 0);
    }

    Drag drag(int milliseconds) {
        return follow("drag", milliseconds);
    }

    Drag turn(int milliseconds) {
        return follow("turn", milliseconds);
    }

    private Drag follow(String gesture, int milliseconds) {
        Map<?, ?> result = (Map<?, ?>) call(gesture, milliseconds);
        return new Drag(((Number) result.get("rate")).doubleValue(), ((Number) result.get("width")).doubleValue());
    }

    /** The picture's width, for 0, or its height, for 1. */
    int side(int axis) {
        return ((Number) ((List<?>) call("size", 0)).get(axis)).intValue();
    }

    /** Waits until the thumbnails are drawn, and WebAssembly has had the time to take over. */
    Playground warmedUp() {
        ask("idle");
        page.waitForTimeout(1500);
        return this;
    }

    void slowDown(int times) {
        JsonObject rate = new JsonObject();
        rate.addProperty("rate", times);
        window.newCDPSession(page).send("Emulation.setCPUThrottlingRate", rate);
    }

    @Override
    public void close() {
        window.close();
    }

    private Object call(String method, Object argument) {
        return page.evaluate("([method, argument]) => probe[method](argument)", List.of(method, argument));
    }

    private static String probe() {
        try (InputStream in = Playground.class.getResourceAsStream("playground-probe.js")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
