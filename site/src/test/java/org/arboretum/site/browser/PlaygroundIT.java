package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Link;
import org.arboretum.site.testing.Images;
import org.arboretum.tree.Assets;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PlaygroundIT {
    private static final String TREE = "branching?e=3&b=1.5&angle=67&depth=9";
    private static Visit visit;

    @BeforeAll
    static void openWindow() {
        visit = new Visit(1000, 640);
        visit.drawThumbnails();
    }

    @AfterAll
    static void closeWindow() {
        visit.close();
    }

    @Test
    void aDragIsOneStepToUndoAndRedoAndResetGoesBackToTheLink() {
        Widget tree = visit.play(TREE + "&seed=1");
        String opened = tree.text();
        String dragged = tree.drag(tree.slider("b"), 0.7).text();
        String recoloured = tree.press("autumn").text();

        assertThat(List.of(opened, dragged, recoloured)).doesNotHaveDuplicates();
        assertThat(tree.press("Undo").text()).isEqualTo(dragged);
        visit.page.keyboard().press("Control+z");
        assertThat(tree.text()).isEqualTo(opened);
        assertThat(tree.press("Redo").text()).isEqualTo(dragged);
        assertThat(tree.press("Reset").text()).isEqualTo(opened);
        tree.assertDrawn();
    }

    @Test
    void aPresetsThumbnailShowsItsTree() {
        Widget tree = visit.play(TREE);
        Bitmap shown = Widget.decode(tree.find(".presets button:first-child canvas[width='84']:not([data-stale])")
                .evaluate("canvas => canvas.toDataURL()"));
        Link first = Link.of(Link.firstPreset(tree.link().tree().family()));

        assertThat(Images.meanDifference(shown, Widget.jvmPicture(first, 84, 84)))
                .isLessThan(Widget.TOLERANCE);
    }

    @Test
    void aNewSeedAndASurpriseGiveOtherTrees() {
        Widget tree = visit.play(TREE + "&seed=0");
        assertThat(tree.press("New seed").value("seed")).isNotEqualTo("0");
        tree.assertDrawn();
        assertThat(tree.press("Surprise me").value("depth")).isNotEqualTo("9");
        assertThat(tree.press("Undo").value("depth")).isEqualTo("9");
    }

    @Test
    void theAddressReopensTheSamePictureWithItsZoomAndItsPinnedTree() {
        Widget tree =
                visit.play(TREE + "&seed=2").press("Pin").enter("e", "1/2").press("Zoom in");
        String text = tree.text();
        Bitmap before = tree.assertDrawn();
        visit.page.waitForFunction("text => location.hash === '#' + text", text);
        visit.page.reload();
        Bitmap pinned = Widget.decode(tree.settled().find(".pinned canvas").evaluate("canvas => canvas.toDataURL()"));

        assertThat(tree.text()).isEqualTo(text);
        assertThat(tree.picture().pixels()).isEqualTo(before.pixels());
        assertThat(Images.meanDifference(
                        pinned, Widget.jvmPicture(Link.parse(TREE + "&seed=2"), pinned.width(), pinned.height())))
                .isLessThan(Widget.TOLERANCE);
    }

    @Test
    void theAddressChangesSeldomEnoughForSafari() {
        Object gaps = visit.play(TREE + "&seed=3").slider("angle").evaluate("""
                async slider => {
                  const times = [], replace = history.replaceState;
                  history.replaceState = (...all) => { times.push(performance.now()); replace.apply(history, all); };
                  for (let step = 0; times.length < 4 && step < 600; step++) {
                    slider.value = 20 + step % 100;
                    slider.dispatchEvent(new Event('input'));
                    await new Promise(requestAnimationFrame);
                  }
                  history.replaceState = replace;
                  return times.slice(1).map((time, i) => Math.round(time - times[i]));
                }""");

        // Safari allows 100 changes in 10 seconds.
        assertThat((List<?>) gaps).hasSize(3).allMatch(gap -> (Integer) gap > 100);
    }

    @Test
    void theWheelZoomsAboutThePointerDownToAMillionTimesAndOneButtonComesBack() {
        Widget tree = visit.play("branching?e=1&b=1&angle=90&depth=60&flip=off");
        BoundingBox box = tree.canvas().boundingBox();
        Box whole = tree.link().tree().grow(Assets.NONE).view();
        Viewport before = Viewport.showing(whole, (int) box.width, (int) box.height);
        visit.page.mouse().move(box.x + 200, box.y + 150);
        visit.page.mouse().wheel(0, -9000);
        tree.find(".zoom :text('×1,000,000')").waitFor();
        Box view = tree.settled().link().view();

        assertThat(whole.width() / view.width()).isCloseTo(1e6, within(1.0));
        assertThat(before.column(view.x0())).isCloseTo(200, within(1.5));
        assertThat(before.row(view.y0())).isCloseTo(150, within(1.5));
        tree.assertDrawn();
        assertThat(tree.press("Show the whole tree").link().view()).isNull();
    }

    @Test
    void aPhoneGetsEveryPixelOfItsScreenAndZoomsByPinching() {
        try (Visit phone = new Visit(new Browser.NewContextOptions()
                .setViewportSize(360, 700)
                .setDeviceScaleFactor(2)
                .setIsMobile(true)
                .setHasTouch(true))) {
            Widget tree = phone.play(TREE);
            assertThat(tree.assertDrawn().width()).isEqualTo(720);
            assertThat(phone.page.evaluate("document.documentElement.scrollWidth"))
                    .isEqualTo(360);

            CDPSession screen = phone.page.context().newCDPSession(phone.page);
            double y = tree.canvas().boundingBox().y + 150;
            touch(screen, "touchStart", y, 140, 220);
            for (int spread = 50; spread <= 120; spread += 10) {
                touch(screen, "touchMove", y, 180 - spread, 180 + spread);
            }
            touch(screen, "touchEnd", y);

            assertThat(tree.settled().find(".zoom span").textContent()).isEqualTo("×3");
            tree.assertDrawn();
        }
    }

    @Test
    void growthGoesLevelByLevelAndEndsAtTheTreeItself() {
        Widget tree = visit.play("branching?depth=3");
        String whole = tree.text();
        assertThat(tree.press("Step back").find(".figures dd").textContent()).isEqualTo("7");
        assertThat(tree.press("Step back").find(".figures dd").textContent()).isEqualTo("3");

        tree.button("Play").click();
        visit.page.waitForFunction("text => document.querySelector('fractal-tree').tree === text", whole);
        tree.settled().assertDrawn();
        assertThat(tree.find(".figures dd").textContent()).isEqualTo("15");
    }

    @Test
    void theConstructionAndTheFiguresFollowTheValues() {
        Widget tree = visit.play("branching?e=2&b=1&angle=90&depth=5")
                .chooseDiagram("construction")
                .enter("b", "4/3");

        // The 3-4-5 triangle.
        assertThat(tree.find(".diagram svg").textContent())
                .contains("e = 2", "1.33", "90°", "0.8", "0.6", "36.9°", "53.1°");
        assertThat(tree.find(".figures").textContent()).contains("0.8 and 0.6", "holds");
        assertThat(tree.enter("v", "1.2").find(".figures").textContent()).doesNotContain("holds");
    }

    @Test
    void aWrongNumberIsExplainedBesideItsFieldAndTheTreeStays() {
        Widget tree = visit.play(TREE + "&seed=4").enter("b", "1,7,2");

        assertThat(tree.find("[data-parameter=b] [role=alert]").textContent()).contains("b must be", "\"1,7,2\"");
        assertThat(tree.value("b")).isEqualTo("1.5");
        tree.field("b").press("Escape");
        assertThat(tree.settled().field("b").inputValue()).isEqualTo("1.5");
    }

    @Test
    void aMangledLinkNamesItsFaultAndKeepsTheRest() {
        Widget tree = visit.play("branching?e=2&angel=40&depth=6");

        assertThat(tree.state()).isEqualTo("error");
        assertThat(tree.find(".problem p").textContent()).contains("\"angel\"", "\"angle\"");
        tree.press("Go on without it").assertDrawn();
        assertThat(tree.text()).isEqualTo(Link.parse("branching?e=2&depth=6").text());
    }

    @Test
    void aPhotoDroppedOnAnyTreeOpensInTheFamilyThatTakesPhotos() {
        Widget tree = visit.play(TREE + "&seed=5");
        tree.canvas().evaluate("""
                async canvas => {
                  const dataTransfer = new DataTransfer(), png = await new Promise(done => canvas.toBlob(done));
                  dataTransfer.items.add(new File([png], 'oak.png', {type: 'image/png'}));
                  dispatchEvent(new DragEvent('drop', {dataTransfer, cancelable: true}));
                }""");
        visit.page.waitForFunction("document.querySelector('fractal-tree').tree.includes('oak')");

        assertThat(tree.settled().text()).startsWith("photo?");
        assertThat(tree.state()).isEqualTo("ready");
    }

    private static void touch(CDPSession screen, String type, double y, int... xs) {
        StringBuilder points = new StringBuilder();
        for (int i = 0; i < xs.length; i++) {
            points.append(i > 0 ? "," : "").append("{id:" + i + ",x:" + xs[i] + ",y:" + y + "}");
        }
        screen.send(
                "Input.dispatchTouchEvent",
                JsonParser.parseString("{type:" + type + ",touchPoints:[" + points + "]}")
                        .getAsJsonObject());
    }
}
