package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.arboretum.outline.Point;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Turning a tree in space by mouse, keyboard and finger, in an embed on a page that scrolls. */
class TurningIT {
    private static final String TREE = "spatial?depth=7&leaf=4&yaw=170&pitch=10&controls=";

    private static Visit visit;
    private static Page page;
    private static Widget tree;

    @BeforeAll
    static void start() {
        visit = new Visit(
                new Browser.NewContextOptions().setViewportSize(420, 520).setHasTouch(true));
        page = visit.page;
        tree = visit.open(Visit.FOLDER + "embed.html#" + TREE + "yaw");
        page.addStyleTag(new Page.AddStyleTagOptions()
                .setContent("html, body {height: 3000px !important; overflow: visible !important} "
                        + "fractal-tree {position: static !important; height: 500px !important}"));
    }

    @AfterAll
    static void stop() {
        visit.close();
    }

    @Test
    void aDragAndTheArrowsTurnItUntilItIsZoomed() {
        show("yaw,pitch,zoom");

        drag(40, 30);
        assertThat(angles().get(0)).as("the yaw, which goes on round").isBetween(-180.0, -140.0);
        assertThat(angles().get(1)).isBetween(18.0, 45.0);
        assertThat(tree.link().view()).isNull();
        tree.assertDrawn();

        show("yaw,pitch,zoom");
        press("ArrowLeft", "ArrowUp");
        assertThat(angles()).containsExactly(165.0, 5.0);
        assertThat(tree.host().locator("[role=status]").allTextContents())
                .contains("The yaw is 165 degrees, and the pitch is 5 degrees.");

        press("+", "ArrowLeft");
        drag(40, 0);
        assertThat(angles()).containsExactly(165.0, 5.0);
        press("Shift+ArrowLeft");
        assertThat(angles()).containsExactly(160.0, 5.0);
    }

    @Test
    void itTurnsOnlyAsFarAsTheTeacherAllows() {
        show("yaw:110..200:30");

        press("ArrowLeft", "ArrowDown");
        assertThat(angles()).containsExactly(140.0, 10.0);
        drag(190, 60);
        assertThat(angles()).containsExactly(200.0, 10.0);

        show("yaw:-360..360,pitch:0..20:0.02");
        press("ArrowRight", "ArrowDown");
        assertThat(angles()).containsExactly(175.0, 10.02);

        show("twist");
        drag(60, 60);
        assertThat(angles()).containsExactly(170.0, 10.0);
    }

    @Test
    void aFingerTurnsItSidewaysEvenWhenZoomedAndScrollsThePageUpwards() {
        show("yaw,pitch,zoom");
        press("+");
        Point middle = middle();

        visit.swipe(middle, middle.plus(new Point(-100, 0), 1));
        List<Double> turned = angles();
        assertThat(turned.get(0)).isLessThan(140);

        visit.swipe(middle, middle.plus(new Point(4, -120), 1));
        page.waitForFunction("scrollY > 0");
        assertThat(angles()).isEqualTo(turned);
        // The page glides on after the finger has left it.
        page.waitForFunction(
                "async () => { scrollTo(0, 0); await new Promise(done => setTimeout(done, 150)); return scrollY === 0; }");
    }

    private static void show(String controls) {
        tree.host().evaluate("(host, text) => host.tree = text", TREE + controls);
        tree.settled();
    }

    private static void press(String... keys) {
        for (String key : keys) {
            tree.canvas().press(key);
        }
    }

    private static void drag(double right, double down) {
        Point from = middle();
        page.mouse().move(from.x(), from.y());
        page.mouse().down();
        page.mouse().move(from.x() + right, from.y() + down, new Mouse.MoveOptions().setSteps(3));
        page.mouse().up();
    }

    private static Point middle() {
        BoundingBox box = tree.canvas().boundingBox();
        return new Point(box.x + box.width / 2, box.y + box.height / 2);
    }

    private static List<Double> angles() {
        tree.settled();
        return List.of(Double.valueOf(tree.value("yaw")), Double.valueOf(tree.value("pitch")));
    }
}
