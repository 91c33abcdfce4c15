package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.AxeResults;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.link.Families;
import org.arboretum.site.testing.Archive;
import org.arboretum.site.testing.Axe;
import org.arboretum.site.testing.Packaged;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessibilityIT {
    private static final String TREE = "branching?e=3&b=1.5&angle=67&depth=8";

    private final List<String> violations = new ArrayList<>();

    @Test
    void axeFindsNothingOnAnyKindOfPage() throws IOException {
        List<Path> pages = new ArrayList<>(pagesIn(""));
        pages.add(Packaged.GALLERY.resolve("galleries/construction/index.html"));
        pages.add(Packaged.GALLERY.resolve("galleries/golden/index.html"));
        pages.add(Packaged.GALLERY.resolve("galleries/second-opinion/index.html"));
        pages.add(Packaged.GALLERY.resolve("guides/lesson-chance.html"));
        pages.add(pagesIn("galleries/golden").get(0));
        pages.add(pagesIn("galleries/golden/grids").get(0));
        try (Visit visit = new Visit(1000, 700)) {
            for (Path page : pages) {
                visit.page.navigate(page.toUri().toString());
                audit(visit.page, page.toString());
            }
        }
        assertThat(violations).isEmpty();
    }

    @Test
    void axeFindsNothingInAnyFamilysControlsOrInTheDialogs() {
        try (Visit visit = new Visit(1000, 700)) {
            Widget tree = visit.play(TREE);
            for (Family family : Families.ALL) {
                boolean dark = Families.ALL.indexOf(family) % 2 == 1;
                visit.page.emulateMedia(
                        new Page.EmulateMediaOptions().setColorScheme(dark ? ColorScheme.DARK : ColorScheme.LIGHT));
                tree.press(family.title().english());
                tree.chooseDiagram("boxes");
                audit(tree.settled().host().page(), family.name());
            }
            for (String dialog : List.of("Save", "Embed")) {
                audit(visit.play(TREE).press(dialog).host().page(), dialog);
                visit.page.keyboard().press("Escape");
            }
            audit(
                    visit.play(TREE + "&measures=widths&trace=fork")
                            .press("Measures")
                            .host()
                            .page(),
                    "measures");
            audit(
                    visit.play("spatial?depth=2")
                            .press("Save")
                            .press("3D print")
                            .host()
                            .page(),
                    "3D print");
            visit.page.keyboard().press("Escape");
            Widget swept = visit.play("vee?depth=3&palette=531-2a4-fd5&play=angle:0..90@45");
            audit(visit.page, "a sweep in one's own colours");
            audit(swept.press("Save").press("Animation").host().page(), "saving a sweep");
            visit.page.keyboard().press("Escape");
            Widget limited = visit.play(TREE).press("Embed");
            limited.find(".limits summary").click();
            limited.find("[data-limit] input").fill("wide");
            limited.find(".on-picture summary").click();
            audit(visit.page, "the limits of controls");
            visit.page.setViewportSize(320, 320);
            visit.open(Visit.FOLDER + "embed.html#branching?e=none&depth=5&controls=all");
            audit(visit.page, "a small frame with a fault");
        }
        assertThat(violations).isEmpty();
    }

    @Test
    void axeFindsNothingInMarkedQuestionsOrInAPackagesGoal(@TempDir Path folder) throws IOException {
        Archive.of(Packaged.GALLERY.resolve("packages/lesson-pythagoras.zip")).unpackInto(folder);
        try (Visit visit = new Visit(1000, 700)) {
            visit.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
            for (Path root : List.of(Packaged.GALLERY.resolve("galleries/lesson-pythagoras"), folder)) {
                visit.page.navigate(root.resolve("index.html").toUri().toString());
                visit.page.locator("[data-question] input").evaluateAll(Student.ANSWER_ANYTHING);
                visit.page
                        .locator("[data-question] button")
                        .evaluateAll("all => all.forEach(button => button.click())");
                audit(visit.page, root.toString());
            }
            visit.play(TREE)
                    .press("Embed")
                    .press("Package")
                    .find(".goal select")
                    .selectOption("apexAngle");
            audit(visit.page, "a package's goal");
        }
        assertThat(violations).isEmpty();
    }

    @Test
    void aStudentWithOnlyAKeyboardChoosesChangesZoomsAndSavesATree() {
        try (Visit visit = new Visit(1000, 700)) {
            Widget tree = visit.play(TREE);
            String linked = tree.text();
            Keyboard keys = visit.page.keyboard();
            keys.press("Tab");
            keys.press("Enter");
            visit.page.waitForFunction("text => location.hash === '#' + text", linked);
            assertThat(tree.settled().state())
                    .as("after skipping to the content")
                    .isEqualTo("ready");

            tabTo(tree.find(".presets button"));
            keys.press("ArrowDown");
            keys.press("Enter");
            assertThat(tree.settled().find(".presets [aria-pressed=true]").textContent())
                    .isEqualTo(Families.ALL.get(0).presets().get(1).title().english());

            tabTo(tree.canvas());
            keys.press("+");
            keys.press("ArrowUp");
            assertThat(tree.settled().find(".zoom [role=status]").textContent()).isEqualTo("×2");
            keys.press("0");
            assertThat(tree.link().view()).isNull();

            // A logarithmic slider's own value is only a position.
            assertThat(tree.slider("e").getAttribute("aria-valuetext"))
                    .isEqualTo(tree.field("e").inputValue());
            tabTo(tree.slider("depth"));
            keys.press("Home");
            keys.press("ArrowRight");
            String description =
                    tree.settled().link().tree().grow(Assets.NONE).description().english();
            assertThat(tree.value("depth")).isEqualTo("1");
            assertThat(tree.canvas().getAttribute("aria-label")).isEqualTo(description);
            assertThat(tree.find("[aria-live]").textContent()).isEqualTo(description);

            tree.find("select.diagrams").focus();
            keys.press("ArrowDown");
            assertThat(tree.settled().find("[aria-live]").textContent())
                    .startsWith("One fork.")
                    .doesNotContain(description);
            assertThat(tree.find(".diagram").ariaSnapshot()).containsOnlyOnce("One fork.");
            tree.button("Measures").press("Enter");
            keys.press("Tab");
            keys.press("Space");
            assertThat(tree.settled().find("[aria-live]").textContent())
                    .startsWith("Widths, first the trunk")
                    .doesNotContain("One fork.");
            keys.press("Escape");

            tree.button("New seed").press("Enter");
            assertThat(tree.settled().find("[aria-live]").textContent()).endsWith("Seed: " + tree.value("seed"));
            tree.button("Pin").press("Enter");
            assertThat(tree.settled().find("[aria-live]").textContent()).contains("Pinned: ");

            tree.button("Save").press("Enter");
            tabTo(tree.button("Save SVG"));
            assertThat(visit.page.waitForDownload(() -> keys.press("Enter")).suggestedFilename())
                    .endsWith(".svg");
            keys.press("Escape");
            assertThat(hasFocus(tree.button("Save"))).isTrue();
        }
    }

    @Test
    void aLinkThatPlaysStandsStillForThoseWhoAskForLessMotion() {
        String address = Visit.FOLDER + "embed.html#branching?depth=20&play=growth";
        try (Visit visit = new Visit(
                new Browser.NewContextOptions().setViewportSize(320, 320).setReducedMotion(ReducedMotion.REDUCE))) {
            Widget tree = visit.open(address);
            assertThat(tree.text()).doesNotContain("play=");
            tree.assertDrawn();

            visit.page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.NO_PREFERENCE));
            visit.page.reload();
            tree.button("Pause").click();
            assertThat(tree.text()).contains("play=growth");
        }
    }

    /** Fails if the control is more than a few stops away. */
    private static void tabTo(Locator control) {
        for (int stop = 0; stop < 18 && !hasFocus(control); stop++) {
            control.page().keyboard().press("Tab");
        }
        assertThat(hasFocus(control)).as(control.toString()).isTrue();
    }

    private static boolean hasFocus(Locator control) {
        return (Boolean) control.evaluate("control => control.matches(':focus')");
    }

    private void audit(Page page, String name) {
        AxeResults results = Axe.of(page).setLegacyMode(true).analyze();
        assertThat(results.getPasses()).as(name).isNotEmpty();
        results.getViolations()
                .forEach(rule -> rule.getNodes().stream()
                        .limit(3)
                        .forEach(node -> violations.add(name + ": " + rule.getId() + ": " + node.getHtml() + "\n")));
    }

    private static List<Path> pagesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Packaged.GALLERY.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".html"))
                    .sorted()
                    .toList();
        }
    }
}
