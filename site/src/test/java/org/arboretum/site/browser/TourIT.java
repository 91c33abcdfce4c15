package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Link;
import org.arboretum.site.testing.Images;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A short tour in the two other engines. It leaves a screenshot of each stop in target/tour. */
class TourIT {
    private static final String TREE = "branching?e=3&b=1.5&angle=65&depth=9";
    private static final String RIGHT_ARROW = "\uE014";
    private static final String ENTER = "\uE007";

    /** What each of the tour's scripts can use. */
    private static final String PRELUDE = """
            const host = () => document.querySelector('fractal-tree, div.fractal-tree');
            const part = selector => host().shadowRoot.querySelector(selector);
            const until = async done => { while (!done()) await new Promise(next => setTimeout(next, 30)); };
            const settled = async () => {
              for (let calm = 0; calm < 3; calm++) {
                await new Promise(requestAnimationFrame);
                await until(() => /ready|error/.test(host().dataset.state));
              }
            };
            """;

    @TempDir
    Path home;

    private DrivenBrowser browser;
    private Path screenshots;

    @ParameterizedTest
    @ValueSource(strings = {"WebKitGTK", "Firefox"})
    void theSiteThePlaygroundAndAnEmbedWork(String name) throws Exception {
        screenshots = Files.createDirectories(Path.of("target", "tour", name).toAbsolutePath());
        try (CourseServer site = new CourseServer();
                CourseServer course = new CourseServer();
                DrivenBrowser started = name.equals("Firefox") ? new Firefox(home) : new WebKitGtk(home)) {
            browser = started;
            browser.send(DrivenBrowser.Command.RESIZE, Map.of("x", 0, "y", 0, "width", 1280, "height", 900));
            browse(site);
            answer(site);
            String script = play(site);
            embed(site, course, script);
        }
    }

    private void browse(CourseServer site) throws Exception {
        for (String page : List.of("index", "galleries/golden/index")) {
            open(site.site() + page + ".html");
            assertThat(run("""
                    const pictures = [...document.images].filter(picture => picture.width && picture.getBoundingClientRect().top < innerHeight);
                    await until(() => pictures.every(picture => picture.complete));
                    return pictures.length > 1 && pictures.every(picture => picture.naturalWidth > 0)
                      && document.documentElement.scrollWidth <= innerWidth;""")).as(page).isEqualTo("true");
            browser.screenshot(screenshots.resolve(page.replace('/', '-') + ".png"));
        }
    }

    /** With a ratio of 1/3 the dimension is log 2 / log 3 = 0.63, and with 1/2 it is 1. */
    private void answer(CourseServer site) throws Exception {
        open(site.site() + "galleries/lesson-dimension/index.html#close-the-gaps");
        assertThat(run("""
                const section = document.getElementById('close-the-gaps');
                const [prediction, number, goal] = section.querySelectorAll('[data-question]');
                const tree = section.querySelector('fractal-tree');
                const check = async question => {
                  question.querySelector('button').click();
                  await until(() => !question.textContent.includes('Checking…'));
                  return question.dataset.state;
                };
                prediction.querySelector('input').click();
                number.querySelector('input').value = '0,63';
                const marks = [await check(prediction), await check(number), await check(goal)];
                tree.resume(tree.tree.replace(/ratio=[^&]*/, 'ratio=0.5'));
                return [...marks, await check(goal)];""")).isEqualTo("predicted,right,wrong,right");
        browser.screenshot(screenshots.resolve("lesson.png"));
    }

    /** Gives the Script snippet of the tree that it has made. */
    private String play(CourseServer site) throws Exception {
        open(site.site() + "play.html#" + TREE);
        assertDrawn("65");
        press("[data-parameter=angle] [type=range]", RIGHT_ARROW);
        assertDrawn("66");
        browser.screenshot(screenshots.resolve("playground.png"));

        run("[...host().shadowRoot.querySelectorAll('button')].find(button => button.textContent === 'Embed').click();"
                + "await until(() => part('dialog[open]'));");
        press("dialog .choices button:nth-child(2)", ENTER);
        assertThat(run("await until(() => part('dialog fractal-tree').dataset.state === 'ready');"
                        + "return getComputedStyle(part('dialog')).backgroundColor;"))
                .isEqualTo("rgb(255, 254, 251)");
        browser.screenshot(screenshots.resolve("embed-dialog.png"));
        return run("return part('dialog textarea').value;");
    }

    /** The course is on another port, and so on another origin. The frame's own site has a strict policy. */
    private void embed(CourseServer site, CourseServer course, String script) throws Exception {
        String frame = "<iframe style='display: block; border: 0; margin: -8px 0 8px -8px' width=700 height=400 src='"
                + site.strictSite() + "embed.html#" + TREE + "&controls=angle:10..70:5,figures'></iframe>";
        open(course.page(frame + script).replace("localhost", "127.0.0.1"));
        assertDrawn("66");
        browser.send(DrivenBrowser.Command.ENTER_FRAME, Map.of("id", 0));
        assertDrawn("65");
        clickMiddleOf("[type=range]");
        browser.screenshot(screenshots.resolve("embed.png"));
        assertDrawn("40");
        assertThat(run("return (await host().figures()).figures.branches;")).isEqualTo("1023");
    }

    private void assertDrawn(String angle) throws Exception {
        Link shown = Link.parse(run("await settled(); return host().tree;"));
        Bitmap picture = Widget.decode(run("return part('.main > canvas').toDataURL();"));

        assertThat(shown.tree().value("angle")).isEqualTo(angle);
        assertThat(Math.min(picture.width(), picture.height())).isGreaterThan(100);
        assertThat(Images.meanDifference(picture, Widget.jvmPicture(shown, picture.width(), picture.height())))
                .isLessThan(Widget.TOLERANCE);
        assertThat(run("return getComputedStyle(part('[type=range]')).backgroundImage;"))
                .contains("rgb(44, 97, 65)");
    }

    private void open(String address) throws Exception {
        browser.send(DrivenBrowser.Command.NAVIGATE, Map.of("url", address));
    }

    private void press(String selector, String key) throws Exception {
        run("part('" + selector + "').focus();");
        List<?> strokes = List.of(Map.of("type", "keyDown", "value", key), Map.of("type", "keyUp", "value", key));
        act("key", strokes);
    }

    /** The drivers differ on whether a place counts from the window or the frame, so the frame lies in the corner. */
    private void clickMiddleOf(String selector) throws Exception {
        String box = "const box = part('" + selector + "').getBoundingClientRect();";
        int x = execute(box + "return Math.round(box.x + box.width / 2);").getAsInt();
        int y = execute(box + "return Math.round(box.y + box.height / 2);").getAsInt();
        act(
                "pointer",
                List.of(
                        Map.of("type", "pointerMove", "x", x, "y", y),
                        Map.of("type", "pointerDown", "button", 0),
                        Map.of("type", "pointerUp", "button", 0)));
    }

    private void act(String device, List<?> actions) throws Exception {
        browser.send(
                DrivenBrowser.Command.ACT,
                Map.of("actions", List.of(Map.of("type", device, "id", device, "actions", actions))));
    }

    private String run(String body) throws Exception {
        return execute("return (async () => {" + body + "})().then(String);").getAsString();
    }

    private JsonElement execute(String script) throws Exception {
        Map<String, Object> command = Map.of("script", PRELUDE + script, "args", List.of());
        try {
            return browser.send(DrivenBrowser.Command.EXECUTE, command);
        } catch (IOException failure) {
            // WebKit's driver now and then loses a script's answer. A fault of the page has another message.
            if (!String.valueOf(failure.getMessage()).contains("Could not parse script result")) {
                throw failure;
            }
            return browser.send(DrivenBrowser.Command.EXECUTE, command);
        }
    }
}
