package org.arboretum.site.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import com.microsoft.playwright.Route;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arboretum.frozen.FrozenLink;
import org.arboretum.frozen.ReleasedList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** No released attribute, property, method, event, message or link option goes away. Additions pass. */
class ReleasedElementIT {
    private static CourseServer server;
    private static Visit visit;
    private static Visit withFullScript;

    @BeforeAll
    static void start() {
        server = new CourseServer();
        visit = new Visit(700, 700);
        // A released page may have copied arboretum.js alone.
        visit.page.route(Pattern.compile("arboretum-(full|wasm)\\.js"), Route::abort);
        withFullScript = new Visit(700, 700);
        // A sweep is awaited to its end, so the clock runs fast while one plays.
        withFullScript.page.addInitScript("""
                {
                  const now = performance.now.bind(performance);
                  let skipped = 0;
                  performance.now = () => now() + skipped;
                  setInterval(() => skipped += location.hash.includes('play=') ? 200 : 0, 20);
                }""");
    }

    @AfterAll
    static void stop() {
        server.close();
        visit.close();
        withFullScript.close();
    }

    static Stream<Arguments> options() {
        return ReleasedList.pairs(FrozenLink.FOLDER.resolve("link-options.txt"));
    }

    static Stream<Arguments> fullOptions() {
        return ReleasedList.pairs(FrozenLink.FOLDER.resolve("link-options-full.txt"));
    }

    static Stream<Arguments> animations() {
        return ReleasedList.pairs(FrozenLink.FOLDER.resolve("animations.txt"));
    }

    @Test
    void aScriptCanDoAllThatItCould() throws IOException {
        visit.page.navigate(server.page(""));
        try (InputStream script = getClass().getResourceAsStream("element-surface.js")) {
            Object worked = visit.page.evaluate(
                    new String(script.readAllBytes(), UTF_8),
                    Map.of("script", server.site() + "arboretum.js", "embed", server.site() + "embed.html"));

            assertThat(worked)
                    .asInstanceOf(LIST)
                    .containsAll(ReleasedList.read(FrozenLink.FOLDER.resolve("element.txt")));
        }
    }

    @ParameterizedTest
    @MethodSource("options")
    void anOptionIsTakenAndChangesWhatIsShown(String tree, String option) {
        assertTaken(visit, tree, option);
    }

    @ParameterizedTest
    @MethodSource("fullOptions")
    void anOptionOfTheFullScriptIsTakenAndChangesWhatIsShown(String tree, String option) {
        assertTaken(withFullScript, tree, option);
    }

    private static void assertTaken(Visit window, String tree, String option) {
        String without = lookOf(embedded(window, tree));
        Widget with = embedded(window, tree + "&" + option);

        assertThat(with.state()).isEqualTo("ready");
        assertThat(lookOf(with)).isNotEqualTo(without);
        if (!option.startsWith("controls=")) {
            assertThat(URLDecoder.decode(with.text(), UTF_8)).contains("&" + URLDecoder.decode(option, UTF_8));
        }
    }

    @Test
    void aLinkLooksTheSameWhateverCameBefore() {
        String first = lookOf(embedded("branching?depth=3"));
        embedded("branching?depth=3&show=construction&controls=all");

        assertThat(lookOf(embedded("branching?depth=3"))).isEqualTo(first);
    }

    @ParameterizedTest
    @MethodSource("animations")
    void anAnimationIsHeldAtAMoment(String tree, String name) {
        Widget held = embedded(tree + "&play=" + name + ":0.25");

        assertThat(held.state()).isEqualTo("ready");
        assertThat(held.text()).contains("&play=" + name + ":0.25");
    }

    @Test
    void anAnimationWithoutAMomentPlays() {
        Widget tree = embedded("plant?steps=3");
        Object still = pictureOf(tree);
        tree.host().evaluate("host => host.tree = 'plant?steps=3&play=seasons'");

        for (int change = 0; change < 2; change++) {
            Object before = still;
            visit.page.waitForCondition(() -> !pictureOf(tree).equals(before));
            still = pictureOf(tree);
        }
        assertThat(tree.text()).endsWith("&play=seasons");
    }

    private static Widget embedded(String text) {
        return embedded(text.startsWith("spatial") ? withFullScript : visit, text);
    }

    private static Widget embedded(Visit window, String text) {
        return window.page.url().contains("embed.html")
                ? window.follow(text)
                : window.open(server.site() + "embed.html#" + text);
    }

    /** All that a screen reader finds, and the picture. */
    private static String lookOf(Widget tree) {
        return tree.host().ariaSnapshot() + pictureOf(tree).hashCode();
    }

    private static Object pictureOf(Widget tree) {
        return tree.canvas().evaluate("canvas => canvas.toDataURL()");
    }
}
