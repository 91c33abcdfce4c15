package org.arboretum.site.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.window.Window;
import org.arboretum.link.Link;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.outline.silhouette.Silhouette;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Packaged;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The playground's outline editor, by mouse, keys and touch. Every test starts from a square of side 2. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OutlineEditorIT {
    private static final String SQUARE = "0,0,2,0,2,2,0,2";

    private final List<String> troubles = new ArrayList<>();
    private BrowserContext context;
    private Page page;

    @BeforeAll
    void openThePlayground() {
        context = Chromium.window(
                new Browser.NewContextOptions().setViewportSize(1100, 640).setHasTouch(true));
        Chromium.leaveThumbnailsEmpty(context);
        page = context.newPage();
        page.onPageError(troubles::add);
        page.navigate(Packaged.GALLERY.resolve("play.html").toUri().toString());
        page.onRequest(request -> {
            // Chromium asks for the page's icon again whenever the address changes. Workers start in their own time.
            if (!request.url().matches(".*/assets/icon\\.svg.*|.*/arboretum-wasm\\.js\\?v=\\w+|blob:null/[-\\w]+")) {
                troubles.add(request.url());
            }
        });
    }

    @BeforeEach
    void showTheSquare() {
        page.evaluate(
                "text => document.querySelector('fractal-tree').tree = text", "window?area=0.2&outline=" + SQUARE);
        page.locator("input[name=outline]").press("Escape");
        settled();
    }

    @AfterEach
    void nothingFailedAndNothingWasFetched() {
        assertThat(troubles).isEmpty();
    }

    @AfterAll
    void close() {
        context.close();
    }

    @Test
    void theStemFollowsTheMouseAndTheKeysAlongTheOutline() {
        Point foot = centre(button("Stem"));
        drag(foot, foot.plus(new Point(300, -150), 1));
        Point dragged = window().stem();
        assertThat(dragged.x()).isEqualTo(2);
        assertThat(dragged.y()).isBetween(0.3, 1.7);
        page.keyboard().press("ArrowUp");
        assertThat(window().stem().y() - dragged.y()).isBetween(0.01, 0.1);
        button("heart").click();
        assertThat(settled().text()).contains("outline=heart&stem=bottom");
    }

    @Test
    void aDraggedCornerIsOneStepToUndo() {
        button("Reshape").click();
        Point corner = centre(button("Corner 3 of 4"));
        drag(corner, corner.towards(centre(button("Corner 4 of 4")), 0.5));
        assertThat(polygon().area()).isCloseTo(3, within(0.02));
        page.keyboard().press("Control+z");
        assertThat(settled().value("outline")).isEqualTo(SQUARE);
    }

    @Test
    void aDragThatWouldCrossTheOutlineIsRefusedWithTheReason() {
        button("Reshape").click();
        Point beyond = centre(button("Corner 1 of 4")).towards(centre(button("Corner 4 of 4")), 0.5);
        drag(centre(button("Corner 3 of 4")), beyond.plus(new Point(-60, 0), 1));
        assertThat(page.locator(".toast")).containsText("crosses or touches itself");
        assertThat(polygon().size()).isEqualTo(4);
        assertThat(polygon().corner(2).x()).isPositive();
    }

    @Test
    void keysAddMoveAndRemoveCorners() {
        button("Reshape").press("Enter");
        press("+", "Shift+ArrowUp");
        assertThat(button("Corner 2 of 5")).isFocused();
        assertThat(polygon().corner(1).x()).isEqualTo(1);
        assertThat(polygon().corner(1).y()).isBetween(0.1, 0.4);
        press("Delete", "Delete");
        assertThat(polygon().area()).isEqualTo(2);
        press("Delete");
        assertThat(page.locator(".toast")).hasText("An outline needs three corners.");
    }

    @Test
    void keysDrawAnOutline() {
        button("Draw").press("Enter");
        press("Space", "Shift+ArrowRight", "Shift+ArrowRight", "Space", "Shift+ArrowUp", "Enter");
        assertThat(polygon().size()).isEqualTo(3);
        assertThat(polygon().box().width() / polygon().box().height()).isCloseTo(2, within(0.01));
        assertThat(button("Draw")).isFocused();
    }

    @Test
    void aFingerDrawsFreehand() {
        button("Draw").click();
        Point middle = centre(page.locator(".tracing.pad"));
        CDPSession finger = context.newCDPSession(page);
        for (int i = 0; i <= 26; i++) {
            Point at = middle.plus(new Point(100 - 0.3 * i, 0).turned(i * Math.PI / 12), 1);
            String points = i == 26 ? "" : "{x: " + at.x() + ", y: " + at.y() + "}";
            String type = i == 0 ? "touchStart" : i == 26 ? "touchEnd" : "touchMove";
            finger.send(
                    "Input.dispatchTouchEvent",
                    JsonParser.parseString("{type: " + type + ", touchPoints: [" + points + "]}")
                            .getAsJsonObject());
        }
        Polygon round = polygon();
        assertThat(round.area() / round.box().width() / round.box().height()).isCloseTo(Math.PI / 4, within(0.03));
    }

    @Test
    void aFingerTapsOutCorners() {
        button("Draw").click();
        Point middle = centre(page.locator(".tracing.pad"));
        for (Point step : List.of(new Point(0, 0), new Point(90, 0), new Point(0, -90), new Point(3, 3))) {
            page.touchscreen().tap(middle.x() + step.x(), middle.y() + step.y());
        }
        assertThat(polygon().size()).isEqualTo(3);
    }

    @Test
    void anSvgFileBecomesTheOutlineAndABadOneChangesNothing() {
        open("<svg><path d='M0 0L9 9V0L0 9z'/></svg>".getBytes(UTF_8), "crosses or touches itself");
        open(new byte[] {(byte) 0x89, 'P', 'N', 'G'}, "not SVG");
        assertThat(settled().value("outline")).isEqualTo(SQUARE);
        open("<svg><image href='absent.png'/><ellipse rx='4' ry='2'/></svg>".getBytes(UTF_16), "picture is left out");
        assertThat(polygon().area()).isCloseTo(Math.PI / 2, within(0.005));

        String joined =
                "<svg viewBox='0 0 9 9'><style>.a{fill:#fff}</style><rect class='a' width='100%' height='100%'/>"
                        + "<path id='half' d='M4 1C1 1 0 5 4 8z' stroke='red' stroke-width='.5'/>"
                        + "<use href='#half' transform='matrix(-1 0 0 1 8 0)'/><text>Leaf</text></svg>";
        open(joined.getBytes(UTF_8), "Text is left out");
        assertThat(settled().value("outline")).isEqualTo(Silhouette.of(joined).text());

        page.locator("input[name=outline]").fill("<svg><rect width='2cm' height='10mm'/></svg>");
        page.locator("input[name=outline]").press("Enter");
        assertThat(page.locator(".toast")).containsText("fills your outline");
        assertThat(polygon().area()).isEqualTo(2);
    }

    private void open(byte[] bytes, String message) {
        page.waitForFileChooser(() -> button("Open SVG…").click())
                .setFiles(new FilePayload("window.svg", "image/svg+xml", bytes));
        assertThat(page.locator(".toast")).containsText(message);
    }

    private void press(String... keys) {
        for (String key : keys) {
            page.keyboard().press(key);
        }
    }

    private void drag(Point from, Point to) {
        page.mouse().move(from.x(), from.y());
        page.mouse().down();
        page.mouse().move((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
        page.mouse().move(to.x(), to.y());
        page.mouse().up();
    }

    private Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private static Point centre(Locator element) {
        BoundingBox box = element.boundingBox();
        return new Point(box.x + box.width / 2, box.y + box.height / 2);
    }

    private Tree settled() {
        page.evaluate("() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        return Link.parse(
                        (String) page.locator("fractal-tree[data-state=ready]").evaluate("element => element.tree"))
                .tree();
    }

    private Window window() {
        return Window.of(settled(), Assets.NONE);
    }

    private Polygon polygon() {
        return window().outline().polygon();
    }
}
