package org.arboretum.site.testing;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One headless Chromium for all the tests: the one that CHROMIUM names, or else the one on the PATH. */
public final class Chromium {
    /**
     * A window's hidden address bar is a web page too, whose start costs more than most tests and spoils the timing
     * of a load. This list replaces Playwright's, so it also names what would call other hosts or hold frames back.
     */
    private static final String FEATURES_OFF = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,"
            + "SpareRendererForSitePerProcess,MediaRouter,DialMediaRouteProvider,OptimizationHints,Translate,"
            + "AimEnabled,LensOverlay,NetworkTimeServiceQuerying,PreconnectToSearch,HttpsUpgrades,"
            + "HttpsFirstBalancedModeAutoEnable,PaintHolding,DestroyProfileOnBrowserClose";

    private static Playwright playwright;
    private static Browser browser;

    private Chromium() {}

    /** A fresh profile with a window of this size. Close it after the test. */
    public static BrowserContext window(int width, int height) {
        return window(new Browser.NewContextOptions().setViewportSize(width, height));
    }

    public static synchronized BrowserContext window(Browser.NewContextOptions options) {
        if (browser == null) {
            playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(Chromium::quit));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(executable())
                            .setEnv(environment())
                            .setArgs(List.of(
                                    "--disable-gpu",
                                    "--js-flags=" + System.getProperty("arboretum.jsFlags", ""),
                                    "--disable-quic",
                                    "--disable-background-networking",
                                    "--disable-features=" + FEATURES_OFF)));
        }
        return browser.newContext(options);
    }

    /**
     * The presets' pictures can cost more than the tree under test. Each waits to come into view, and is told so only
     * on a page that sets {@code thumbnailsWanted}.
     */
    public static void leaveThumbnailsEmpty(BrowserContext window) {
        window.addInitScript("""
                {
                  const observe = IntersectionObserver.prototype.observe;
                  IntersectionObserver.prototype.observe = function (target) {
                    if (window.thumbnailsWanted || !target.matches('canvas.thumbnail')) observe.call(this, target);
                  };
                }""");
    }

    /** A main method must end with this, or Playwright's threads keep the JVM alive. */
    public static synchronized void quit() {
        if (browser != null) {
            playwright.close();
            browser = null;
        }
    }

    private static Map<String, String> environment() {
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.put("FONTCONFIG_FILE", Fonts.unpack().toString());
        return environment;
    }

    private static Path executable() {
        String named = System.getenv("CHROMIUM");
        if (named != null && !named.isEmpty()) {
            return Path.of(named);
        }
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No Chromium was found. Run scripts/test."));
    }
}
