package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.arboretum.outline.Point;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Packaged;

/** One window. Closing it fails the test if a page threw, broke its policy, set a cookie or called another host. */
public final class Visit implements AutoCloseable {
    /** The built gallery as a file:// address that ends in a slash. */
    public static final String FOLDER = Packaged.GALLERY.toUri().toString();

    private static final Pattern OUTSIDE = Pattern.compile("^https?://(?!127\\.0\\.0\\.1:|localhost:)");

    public final Page page;
    private final BrowserContext context;
    private final List<String> faults = new ArrayList<>();
    private boolean policyReportsExpected;

    public Visit(int width, int height) {
        this(new Browser.NewContextOptions().setViewportSize(width, height));
    }

    Visit(Browser.NewContextOptions options) {
        context = Chromium.window(options);
        Chromium.leaveThumbnailsEmpty(context);
        context.setDefaultTimeout(60_000);
        context.route(OUTSIDE, route -> {
            faults.add("Asked for " + route.request().url());
            route.abort();
        });
        page = context.newPage();
        page.onPageError(faults::add);
        // A refusal that a script catches fires the event, and leaves nothing in the console.
        page.addInitScript("addEventListener('securitypolicyviolation', event => console.error("
                + "`Content Security Policy: ${event.violatedDirective} refused ${event.blockedURI}`))");
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy") && !policyReportsExpected) {
                faults.add(message.text());
            }
        });
    }

    /** For a policy that forbids workers, which a page can learn only by trying. */
    void expectPolicyReports() {
        policyReportsExpected = true;
    }

    /** For pages that are examined as soon as they have loaded, whose workers would only start and be thrown away. */
    void idleWorkers() {
        page.addInitScript("window.Worker = class { postMessage() {} terminate() {} }");
    }

    /** For tests of the thumbnails, and of work that must go on beside them. */
    public void drawThumbnails() {
        page.addInitScript("window.thumbnailsWanted = true");
    }

    /** Gives each page the object {@code spy}, which worker-spy.js describes. */
    void spyOnWorkers() throws IOException {
        runFirst("worker-spy.js");
    }

    /** Runs a script from the tests' resources ahead of each page's own. */
    void runFirst(String resource) throws IOException {
        try (InputStream script = Visit.class.getResourceAsStream(resource)) {
            page.addInitScript(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    /** Opens the address, and gives the page's first element once it has drawn. */
    Widget open(String address) {
        page.navigate(address);
        return new Widget(page.locator("fractal-tree, div.fractal-tree").first()).settled();
    }

    /** Gives the open page another fragment, which costs far less than loading it anew. */
    Widget follow(String text) {
        page.evaluate("""
                text => new Promise(done => {
                  addEventListener('hashchange', () => setTimeout(done), {once: true});
                  history.replaceState(null, '', '#-');
                  location.hash = text;
                })""", text);
        return new Widget(page.locator("fractal-tree").first()).settled();
    }

    /** Opens the address, and gives the element inside the page's frame. */
    Widget openFrame(String address) {
        page.navigate(address);
        return new Widget(page.frameLocator("iframe").locator("fractal-tree").first()).settled();
    }

    Widget play(String text) {
        return open(FOLDER + "play.html#" + text);
    }

    /** Moves one finger across the screen, and lifts it. */
    void swipe(Point from, Point to) {
        CDPSession browser = page.context().newCDPSession(page);
        for (int step = 0; step <= 5; step++) {
            Point at = from.towards(to, step / 4.0);
            String type = step == 0 ? "touchStart" : step < 5 ? "touchMove" : "touchEnd";
            String touches = step < 5 ? "{x: " + at.x() + ", y: " + at.y() + "}" : "";
            JsonObject event = JsonParser.parseString("{type: " + type + ", touchPoints: [" + touches + "]}")
                    .getAsJsonObject();
            browser.send("Input.dispatchTouchEvent", event);
        }
        browser.detach();
    }

    @Override
    public void close() {
        try (context) {
            assertThat(context.cookies()).isEmpty();
            assertThat(faults).isEmpty();
        }
    }
}
