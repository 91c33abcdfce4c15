package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Nothing that a student does takes a tree past the teacher's limits. */
class LimitsIT {
    private static CourseServer server;
    private static Visit visit;

    @BeforeAll
    static void start() {
        server = new CourseServer();
        visit = new Visit(1000, 700);
    }

    @AfterAll
    static void stop() {
        server.close();
        visit.close();
    }

    @Test
    void slidersKeysFieldsPresetsAndThePlayerObeyThem() {
        Widget tree = visit.open(
                server.site()
                        + "embed.html#branching?b=5&angle=67&depth=5&controls=b:1..3:2/3,angle:30..80:7,depth:3..6,presets,play");
        assertThat(tree.value("b") + " " + tree.value("angle")).isEqualTo("3 67");
        assertThat(tree.find(".toast").textContent()).contains("between 1 and 3");

        assertThat(press(tree, "angle", "End")).isEqualTo("79");
        assertThat(press(tree, "angle", "ArrowLeft")).isEqualTo("72");
        assertThat(press(tree, "b", "Home")).isEqualTo("1");
        assertThat(press(tree, "b", "End")).isEqualTo("3");
        assertThat(tree.enter("angle", "45").field("angle").inputValue()).isEqualTo("44°");
        assertThat(tree.enter("angle", "81").value("angle")).isEqualTo("44");
        assertThat(tree.find("[data-wrong] [role=alert]").textContent()).contains("from 30 to 80");
        assertThat(tree.enter("depth", "auto").value("depth")).isEqualTo("5");

        tree.find(".player [type=range]").press("Home");
        assertThat(tree.settled().find(".readout").textContent()).isEqualTo("Depth 3");

        tree.find("select[aria-label=Preset]").selectOption("1");
        assertThat(tree.settled().value("depth")).isEqualTo("6");
        assertThat(tree.value("angle")).isIn("30", "37", "44", "51", "58", "65", "72", "79");
        assertThat(tree.find(".toast").textContent()).contains("changed to fit");
    }

    @Test
    void aValueThatTheFamilyChoosesObeysThemToo() {
        Widget tree = visit.open(server.site() + "embed.html#cantor?splits=3&c=0.6&controls=c:0.55..0.7,gradient");
        // A wider branch has a larger middle offshoot, so each end of the slider pushes c against one limit.
        for (String key : List.of("End", "Home")) {
            press(tree, "gradient", key);
            assertThat(tree.value("c")).isEqualTo(key.equals("End") ? "0.7" : "0.55");
        }
    }

    @Test
    void theEmbedDialogWritesThemAndHandsOutNothingWhileOneIsWrong() {
        Widget tree = visit.open(server.site() + "play.html#branching?angle=67&depth=5")
                .press("Embed");
        tree.find(".limits summary").click();
        Locator fields = tree.find("[data-limit=angle]").locator("input");
        fields.nth(0).fill("70");
        fields.nth(1).fill("60");
        assertThat(tree.find("[data-limit=angle]").textContent()).contains("not from 70 to 60");
        assertThat(tree.find("dialog textarea").isVisible()).isFalse();

        fields.nth(1).fill("90");
        fields.nth(2).fill("2,5");
        assertThat(tree.find("[data-limit=angle]").textContent()).contains("students start at 70");
        Widget framed = visit.openFrame(server.page(tree.copyable("HTML")));
        assertThat(press(framed, "angle", "ArrowRight")).isEqualTo("72.5");
    }

    private static String press(Widget tree, String parameter, String key) {
        tree.slider(parameter).press(key);
        return tree.settled().value(parameter);
    }
}
