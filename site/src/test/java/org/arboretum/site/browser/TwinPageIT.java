package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.Gson;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.arboretum.site.testing.Axe;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One visit by phone, since a window costs more than all its steps. */
class TwinPageIT {
    /** The picture shows 16 × 16 of the tree's plane, from (−8, −1). */
    private static final String KNOWN =
            "branching?e=4&b=1.5&angle=70&v=0.9&flip=off&depth=7&forks=filled&palette=summer&view=-8,-1,8,15";

    private static final double SMALL = Math.sqrt(0.9 / (1 + 1.5 * 1.5));
    private static final double ALPHA = Math.toRadians(70);
    private static final double GAMMA = Math.atan2(Math.sin(ALPHA), 1.5 + Math.cos(ALPHA));

    private final Random shake = new Random(4);
    private final List<String> questions = new ArrayList<>();
    private Page page;
    private CDPSession touch;

    /** The middle of a branch's base, its width, and its turn from upright. */
    private record Branch(double x, double y, double width, double turn) {
        Point2D top() {
            return new Point2D.Double(x - 4 * width * Math.sin(turn), y + 4 * width * Math.cos(turn));
        }

        /** The larger child is on side −1, the left. */
        Branch child(int side) {
            double childWidth = width * SMALL * (side < 0 ? 1.5 : 1);
            double childTurn = turn + (side < 0 ? GAMMA : GAMMA - ALPHA);
            return new Branch(
                    top().getX() + side * (width * Math.cos(turn) - childWidth * Math.cos(childTurn)) / 2,
                    top().getY() + side * (width * Math.sin(turn) - childWidth * Math.sin(childTurn)) / 2,
                    childWidth,
                    childTurn);
        }
    }

    @Test
    void aKnownTreeIsMarkedByTouchCorrectedSavedAndReopened(@TempDir Path folder) throws IOException {
        Path picture = folder.resolve("known.png");
        Cli.run("render", KNOWN, "--size", "900x900", "-o", picture).succeeded();
        try (Visit visit = new Visit(
                new Browser.NewContextOptions().setViewportSize(375, 667).setHasTouch(true))) {
            page = visit.page;
            page.onDialog(dialog -> {
                questions.add(dialog.message());
                dialog.accept();
            });
            touch = page.context().newCDPSession(page);
            page.navigate(Visit.FOLDER + "twin.html");
            page.setInputFiles("#photo-file", picture);
            page.waitForSelector(".photo canvas");
            markThreeForks();
            String twin = page.getAttribute("#play", "href");
            correctAWidthAndUndo();
            markTheSkyByKeyboard();
            assertThat(page.getAttribute("#play", "href")).isEqualTo(twin);
            saveAndReopen(twin);
            undoDuringADrag(twin);
            replaceUnsavedMarksAndUndo(picture);
            shareTheDatabaseWithAnotherTab();
        }
    }

    private void markThreeForks() {
        Branch trunk = new Branch(0.5, 0, 1, 0);
        for (Branch parent : new Branch[] {trunk, trunk.child(-1), trunk.child(1)}) {
            tap(parent.top());
            if (parent.equals(trunk)) {
                tap(new Point2D.Double(0.5, 0));
            }
            tap(parent.child(-1).top());
            tap(parent.child(1).top());
        }
        assertThat(page.textContent("#fork-count")).isEqualTo("From 3 forks");
        assertThat(mean("e")).isCloseTo(4, withinPercentage(5));
        assertThat(mean("b")).isCloseTo(1.5, withinPercentage(5));
        assertThat(mean("v")).isCloseTo(0.9, withinPercentage(5));
        assertThat(mean("angle")).isCloseTo(70, within(2.0));
        assertThat(page.textContent("#v-spread")).contains("95% interval");
        assertThat(page.textContent("#assumption")).contains("fork 1 is taken to be the trunk");
        assertThat(page.textContent("#seed")).contains("3 of the 3 forks");
        assertThat(page.getAttribute("#play", "href")).isEqualTo("play.html#" + page.getAttribute("#twin", "tree"));

        // The overlay is drawn for just what the photo shows, so a twin that fits has the photo's own box.
        BoundingBox overlay = page.waitForSelector(".overlay canvas").boundingBox();
        assertThat(overlay.width).isCloseTo(page.locator(".photo").boundingBox().width, withinPercentage(5));
        assertThat(page.evaluate("""
                        () => {
                          const ink = (selector, isInk) => {
                            const context = new OffscreenCanvas(90, 90).getContext('2d');
                            context.drawImage(document.querySelector(selector), 0, 0, 90, 90);
                            const rgba = context.getImageData(0, 50, 90, 40).data;
                            return Array.from({length: 3600}, (_, i) => isInk(rgba[4 * i], rgba[4 * i + 3]));
                          };
                          const tree = ink('.photo canvas', red => red < 128);
                          const twin = ink('.overlay canvas', (red, alpha) => alpha > 128);
                          return tree.filter((on, i) => on && twin[i]).length > 0.75 * tree.filter((on, i) => on || twin[i]).length;
                        }""")).isEqualTo(true);
    }

    private void correctAWidthAndUndo() {
        double v = mean("v");
        BoundingBox trunk = page.locator(".gauge").first().boundingBox();
        page.touchscreen().tap(trunk.x + trunk.width / 2, trunk.y + trunk.height / 2);
        assertThat(page.textContent("#step")).contains("This limb is 56.");
        BoundingBox handle = page.locator(".handle").first().boundingBox();
        double x = handle.x + handle.width / 2;
        double y = handle.y + handle.height / 2;
        double outside = x + (x < trunk.x ? -20 : 20);
        finger("touchStart", x, y);
        finger("touchMove", outside, y);
        page.waitForSelector(".loupe");
        finger("touchEnd", outside, y);
        page.waitForFunction("document.querySelector('.loupe').hidden");
        // The trunk was 22.5 CSS pixels wide, and its fork is one of three in a geometric mean.
        assertThat(mean("v")).isCloseTo(v * Math.pow(22.5 / 42.5, 2.0 / 3), withinPercentage(3));
        page.keyboard().press("Control+z");
        assertThat(mean("v")).isEqualTo(v);
    }

    private void markTheSkyByKeyboard() {
        page.focus(".easel");
        // From the photo's middle to a fork in its empty lower right corner.
        press("Shift+ArrowRight", 7);
        for (String leg : new String[] {"Down 6", "Down 2", "Left 2", "Right 3"}) {
            press("Shift+Arrow" + leg.split(" ")[0], Integer.parseInt(leg.split(" ")[1]));
            press("Enter", 1);
        }
        assertThat(page.textContent("#unsure")).startsWith("No edge was found on 3 limbs");
        assertThat(page.textContent("#fork-count")).isEqualTo("From 3 forks");
        page.click("#check");
        assertThat(page.textContent("#step")).startsWith("No edge of the bark was found here");
        assertThat(Axe.of(page).setLegacyMode(true).analyze().getViolations()).isEmpty();
    }

    private void saveAndReopen(String twin) throws IOException {
        String saved =
                Files.readString(page.waitForDownload(() -> page.click("#save")).path());
        page.reload();
        page.waitForSelector("#notice:has-text('open again')");
        assertThat(page.getAttribute("#play", "href")).isEqualTo(twin);

        open(saved.substring(0, saved.length() / 2));
        page.waitForSelector("#notice:has-text('<b>oak.twin was not opened. Its end is missing')");
        open(saved.replace("photo iVBOR", "photo AAAAA"));
        page.waitForSelector("#notice:has-text('The photo in it is damaged')");
        assertThat(page.locator(".fork").count()).isEqualTo(4);

        page.click("#close");
        assertThat(page.isVisible("#work")).isFalse();
        open(saved);
        page.waitForSelector(".fork");
        assertThat(page.getAttribute("#play", "href")).isEqualTo(twin);
    }

    private void undoDuringADrag(String twin) {
        page.focus(".easel");
        press("n", 1);
        press("Delete", 1);
        press("Control+z", 1);
        BoundingBox fork = page.locator(".fork").first().boundingBox();
        double x = fork.x + fork.width / 2;
        double y = fork.y + fork.height / 2;
        finger("touchStart", x, y);
        finger("touchMove", x + 20, y);
        page.waitForSelector(".loupe");
        press("Control+y", 1);
        assertThat(page.isVisible(".loupe")).isFalse();
        finger("touchMove", x + 40, y);
        finger("touchEnd", x + 40, y);
        // One step back is the whole tree only if the drag added none.
        press("Control+z", 1);
        assertThat(page.locator(".fork").count()).isEqualTo(4);
        assertThat(page.getAttribute("#play", "href")).isEqualTo(twin);
    }

    private void replaceUnsavedMarksAndUndo(Path picture) {
        page.fill("#levels", "3");
        questions.clear();
        page.setInputFiles("#photo-file", picture);
        page.waitForSelector("#notice:has-text('Undo brings back')");
        assertThat(questions).singleElement().asString().contains("not saved in a file");
        press("Control+z", 1);
        assertThat(page.textContent("#level-count")).isEqualTo("3");
    }

    private void shareTheDatabaseWithAnotherTab() {
        String leavingAsks = "!dispatchEvent(new Event('beforeunload', {cancelable: true}))";
        Page other = page.context().newPage();
        other.navigate(page.url());
        other.waitForSelector("#notice:has-text('open again')");
        assertThat(page.evaluate(leavingAsks)).isEqualTo(false);
        other.fill("#levels", "4");
        page.waitForSelector("#notice:has-text('the tab that changed last')");
        assertThat(page.evaluate(leavingAsks)).isEqualTo(true);
        other.onDialog(dialog -> dialog.accept());
        other.click("#close");
        page.waitForCondition(() -> page.evaluate(leavingAsks).equals(false));
    }

    private void open(String text) {
        page.setInputFiles("#work-file", new FilePayload("<b>oak.twin", "", text.getBytes(StandardCharsets.UTF_8)));
    }

    /** A place of the tree's plane, missed by up to 3 CSS pixels each way. */
    private void tap(Point2D place) {
        BoundingBox photo = page.locator(".photo").boundingBox();
        page.touchscreen()
                .tap(
                        photo.x + photo.width * (place.getX() + 8) / 16 + shake.nextDouble(-3, 3),
                        photo.y + photo.height * (15 - place.getY()) / 16 + shake.nextDouble(-3, 3));
    }

    private void finger(String type, double x, double y) {
        Object event = Map.of("type", type, "touchPoints", List.of(Map.of("x", x, "y", y)));
        touch.send("Input.dispatchTouchEvent", new Gson().toJsonTree(event).getAsJsonObject());
    }

    private void press(String key, int times) {
        for (int i = 0; i < times; i++) {
            page.keyboard().press(key);
        }
    }

    private double mean(String name) {
        return Double.parseDouble(page.textContent("#" + name + "-mean").replace("°", ""));
    }
}
