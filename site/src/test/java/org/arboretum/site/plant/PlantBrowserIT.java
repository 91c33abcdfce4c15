package org.arboretum.site.plant;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import java.util.Base64;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Images;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlantBrowserIT {
    private static final int SIDE = 256;
    private static BrowserContext window;
    private static Page page;

    @BeforeAll
    static void open() {
        window = Chromium.window(640, 480);
        page = PlantPage.open(window, "plant", "");
    }

    @AfterAll
    static void close() {
        window.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plant?seed=3",
                "plant?odds=ageing&steps=14&leader=on&stems=drift&leaf=tendril&flower=bell&seed=2147483647",
                "plant?children=5&p1=0.3&p2=0.1&steps=6&stems=random&flower=rose&step=5&seed=2",
                "plant?odds=ageing&leaf=maple&season=0.78&gust=0.4&growth=0.9",
                "garden?plants=9&breadth=1&planting=meadow&seed=7"
            })
    void theBrowserGrowsTheSamePlantAsTheJvm(String text) {
        Tree tree = Link.parse(text).tree();
        Model model = tree.grow(Assets.NONE);
        show(text, "");

        Bitmap drawn = Images.decode(Base64.getDecoder().decode((String) page.evaluate("""
                async side => {
                  const bytes = new Uint8Array(await (await element.export('png', side)).arrayBuffer());
                  return btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''));
                }""", SIDE)));

        assertThat(page.locator("canvas").first().getAttribute("aria-label"))
                .contains(model.description().english());
        assertThat(Images.meanDifference(drawn, picture(tree))).isLessThan(0.01);
        assertThat(Images.meanDifference(drawn, picture(tree.with("seed", "1000"))))
                .isGreaterThan(2);
    }

    @Test
    void movingOneOfTheOddsMovesTheOtherTwo() {
        show("plant?p1=0.2&p2=0.2&p3=0.6", "p1,p2,p3");

        page.locator("input[type=range]").first().press("End");

        assertThat((String) page.evaluate("element.tree")).contains("p1=1&p2=0&p3=0&");
    }

    @Test
    void steppingSaysWhatTheLivingNodesDoNext() {
        show("plant?p1=1&steps=4&play=steps:0", "play");

        page.getByLabel("Step forward").click();
        page.getByLabel("Step forward").click();

        page.locator("canvas[aria-label*='At step 2: 4 forking, 0 flowering, 0 sleeping']")
                .waitFor();
    }

    @Test
    void theWindRestsOutOfViewAndBlowsAgainInView() {
        page.evaluate("painted = []; element.tree = 'plant?play=wind'");
        page.waitForFunction("painted.length > 3");

        page.evaluate("""
                () => new Promise(done => {
                  scrollTo(0, 3 * innerHeight);
                  new IntersectionObserver(seen => seen.at(-1).isIntersecting || requestAnimationFrame(done)).observe(element);
                })""");
        assertThat(PlantPage.paintedIn(page, 500)).isZero();

        page.evaluate("scrollTo(0, 0)");
        page.waitForFunction("painted.length > 3");
    }

    @Test
    void nothingPlaysByItselfForSomeoneWhoAsksForLessMotion() {
        try (BrowserContext calm = Chromium.window(
                new Browser.NewContextOptions().setViewportSize(400, 300).setReducedMotion(ReducedMotion.REDUCE))) {
            Page still = PlantPage.open(calm, "plant?play=seasons", "play");
            still.locator("fractal-tree[data-state=ready]").waitFor();

            assertThat(PlantPage.paintedIn(still, 400)).isZero();
        }
    }

    private static void show(String text, String controls) {
        page.evaluate(
                "([text, controls]) => { element.tree = text; element.setAttribute('controls', controls); }",
                new String[] {text, controls});
        page.locator("fractal-tree[data-state=ready]").waitFor();
    }

    private static Bitmap picture(Tree tree) {
        return Drawing.of(Scene.of(tree, tree.grow(Assets.NONE), null, SIDE, SIDE));
    }
}
