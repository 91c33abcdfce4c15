package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.outline.Point;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Taking hold of a tree by mouse, keyboard and finger. */
class HandlesIT {
    private static Visit visit;
    private static Page page;

    @BeforeAll
    static void start() {
        visit = new Visit(
                new Browser.NewContextOptions().setViewportSize(1000, 700).setHasTouch(true));
        page = visit.page;
    }

    @AfterAll
    static void stop() {
        visit.close();
    }

    @Test
    void inThePlaygroundADragIsOneStepAtOneScaleAndTheDialogEmbedsItsMeasures() {
        page.setViewportSize(1280, 700);
        Widget tree = visit.play("branching?e=3&b=1.6&angle=67&depth=3&seed=7");
        assertThat(tree.find(".tools").boundingBox().y)
                .as("the top bar has one row")
                .isEqualTo(tree.find(".families").boundingBox().y);
        page.setViewportSize(1000, 700);
        tree.settled();
        String before = tree.text();
        Point fork = centre(tree, "fork");
        Point target = centre(tree, "smaller").plus(new Point(-14, 12), 1);

        grab(tree, "smaller", target);
        assertThat(centre(tree.settled(), "smaller").distance(target)).isLessThan(0.6);
        assertThat(centre(tree, "fork")).as("the scale in a drag").isEqualTo(fork);
        page.mouse().up();
        tree.settled().assertDrawn();
        assertThat(centre(tree, "fork")).isNotEqualTo(fork);
        assertThat(tree.press("Undo").text()).isEqualTo(before);

        grab(tree, "larger", target);
        page.keyboard().press("Escape");
        page.mouse().up();
        assertThat(tree.settled().text()).isEqualTo(before);

        tree.slider("angle").hover();
        page.mouse().down();
        assertThat(tree.settled().value("angle")).isEqualTo("90");
        assertThat(centre(tree, "fork")).as("the scale under a slider").isEqualTo(fork);
        page.mouse().up();

        tree.settled().press("Zoom in").find("[data-handle=fork]").press("ArrowUp");
        assertThat(tree.settled().find("[data-handle=fork]").getAttribute("aria-valuetext"))
                .isEqualTo("Elongation 3.05");
        assertThat(tree.link().view()).isNotNull();
        tree.find("[data-handle=fork]").press("Enter");
        assertThat(tree.settled().host().locator("[data-handle][tabindex='0']").count())
                .isOne();
        assertThat(tree.find("[data-handle]:focus").getAttribute("data-handle")).isEqualTo("corner");

        tree.press("Measures").host().getByLabel("Widths").check();
        tree.press("Embed").host().getByLabel("Drag handles").check();
        Locator unit = tree.find(".on-picture [type=text]");
        unit.fill("wide");
        assertThat(tree.find("dialog textarea").isVisible()).isFalse();
        unit.fill("2,5 cm");
        assertThat(tree.copyable("HTML")).contains("measures=widths&amp;unit=2.5cm&amp;controls=e,b,angle,handles");
    }

    @Test
    void onAPhoneAFingerDrawsThalesCircleInAGalleryAndStillScrollsIt(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("squares.yaml"), """
                tree: {family: branching, e: 1, b: 1, angle: 90, depth: 1, flip: "off"}
                sections:
                  - controls: ["b:1..4", handles]
                    measures: [areas, right-angle]
                    unit: 5cm
                    trace: corner
                    hold: on
                    size: small
                  - trees: [{b: 4/3, unit: 5}, {v: 2, angle: 120, unit: 5}]
                    measures: widths
                    view: shared
                    size: small
                """);
        Cli.run("build", folder.resolve("in"), "-o", folder.resolve("out")).succeeded();
        page.setViewportSize(320, 640);
        Widget tree = visit.open(
                folder.resolve("out/galleries/squares/index.html").toUri().toString());
        tree.host().scrollIntoViewIfNeeded();
        Locator corner = tree.settled().find("[data-handle=corner]");
        assertThat(corner.boundingBox().width).isEqualTo(44);
        String trunk = tree.find("polyline.areas").getAttribute("points");

        Point start = centre(tree, "corner");
        Object scrolled = page.evaluate("scrollY");
        visit.swipe(start, start.plus(new Point(70, 90), 1));
        assertThat(page.evaluate("scrollY")).isEqualTo(scrolled);
        assertThat(List.of(tree.settled().value("b"), tree.value("angle"), tree.value("e")))
                .containsExactly("4", "90", "1");
        assertThat(labels(tree)).containsExactly("25 cm²", "23.5 cm²", "1.47 cm²");
        assertThat(tree.find("polyline.areas").getAttribute("points")).isEqualTo(trunk);
        List<Point> square = points(trunk);
        Point middle = square.get(2).towards(square.get(3), 0.5);
        assertThat(points(tree.find("polyline.trace").getAttribute("points")))
                .hasSizeGreaterThan(8)
                .allSatisfy(
                        at -> assertThat(at.distance(middle)).isCloseTo(middle.distance(square.get(2)), within(0.05)));
        assertThat(tree.press("Clear the trace").host().locator(".trace").count())
                .isZero();
        assertThat(LayoutAudit.faults(page)).isEmpty();

        page.evaluate("scrollTo(0, 0)");
        BoundingBox picture = tree.canvas().boundingBox();
        Point beside = new Point(picture.x + 12, picture.y + picture.height / 2);
        visit.swipe(beside, beside.plus(new Point(0, -80), 1));
        page.waitForFunction("scrollY > 0");

        Widget second = new Widget(page.locator("fractal-tree").nth(1));
        Widget third = new Widget(page.locator("fractal-tree").nth(2));
        second.host().scrollIntoViewIfNeeded();
        assertThat(labels(second.settled())).containsExactly("5", "4", "3");
        assertThat(second.link().view()).isNotNull().isEqualTo(third.link().view());
        assertThat(second.host().locator("[data-handle]").count()).isZero();
    }

    private static void grab(Widget tree, String handle, Point to) {
        Point from = centre(tree, handle);
        page.mouse().move(from.x(), from.y());
        page.mouse().down();
        page.mouse().move(to.x(), to.y(), new Mouse.MoveOptions().setSteps(3));
    }

    private static Point centre(Widget tree, String handle) {
        BoundingBox box = tree.find("[data-handle=" + handle + "]").boundingBox();
        return new Point(box.x + box.width / 2, box.y + box.height / 2);
    }

    private static List<String> labels(Widget tree) {
        return tree.host().locator("[data-measure]").allTextContents();
    }

    private static List<Point> points(String text) {
        String[] numbers = text.split(" ");
        return IntStream.range(0, numbers.length / 2)
                .mapToObj(i -> new Point(Double.parseDouble(numbers[2 * i]), Double.parseDouble(numbers[2 * i + 1])))
                .toList();
    }
}
