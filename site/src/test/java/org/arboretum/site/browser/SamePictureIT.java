package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.arboretum.FractalTree;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.site.testing.Images;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Preset;
import org.junit.jupiter.api.Test;

/** The browser and the JVM run the same core, and must draw the same trees. */
class SamePictureIT {
    private static final int SIDE = 128;

    @Test
    void aVisitorGoesFromTheHomePageToATreeToThePlaygroundAndMovesASlider() {
        try (Visit visit = new Visit(1100, 720)) {
            visit.page.navigate(Visit.FOLDER + "index.html");
            visit.page
                    .locator("main a[href*='galleries/golden/']:visible")
                    .first()
                    .click();
            visit.page
                    .locator("main section a:not([href*='play.html']):has(img)")
                    .first()
                    .click();
            visit.page.getByText("Open in the playground").click();
            Widget tree = new Widget(visit.page.locator("fractal-tree[page=play]")).settled();

            assertThat(tree.value("flip")).isEqualTo("random");
            tree.assertFollows(tree.slider("angle"));
        }
    }

    @Test
    void everyFamilyOpensFromThePickerAndFollowsASlider() {
        try (Visit visit = new Visit(900, 600)) {
            Widget tree = visit.play("");
            for (Family family : Families.ALL) {
                tree.press(family.title().english());

                assertThat(tree.link().tree().family()).isEqualTo(family);
                assertThat(tree.host().locator(".figures dd").allTextContents())
                        .isEqualTo(tree.link().tree().grow(Assets.NONE).figures().stream()
                                .map(figure -> figure.display().english())
                                .toList());
                tree.assertDrawn();
                String before = tree.text();
                tree.drag(tree.find("details [type=range]:visible"), 0.3).assertDrawn();
                assertThat(tree.text()).isNotEqualTo(before);
            }
        }
    }

    @Test
    void everyPresetOfEveryFamilyMatches() {
        try (Visit visit = new Visit(SIDE, SIDE)) {
            Widget tree = visit.open(Visit.FOLDER + "embed.html");
            // Out of sight, it draws only what is exported.
            tree.host().evaluate("host => host.hidden = true");
            for (Family family : Families.ALL) {
                for (Preset preset : family.presets()) {
                    Link link = Link.of(Link.treeOf(family, preset));
                    assertThat(Images.meanDifference(exported(tree, link.text()), Widget.jvmPicture(link, SIDE, SIDE)))
                            .as(link.text())
                            .isLessThan(Widget.TOLERANCE);
                }
            }
        }
    }

    @Test
    void theLibraryDrawsTheFrameThatTheBrowserShowsForAHeldAnimation() {
        try (Visit visit = new Visit(SIDE, SIDE)) {
            Widget tree = visit.open(Visit.FOLDER + "embed.html");
            for (String link : List.of(
                    "branching?depth=9&play=growth:0.4",
                    "plant?play=growth:0.5",
                    "vee?view=-1,0,1,2&play=growth:0.3")) {
                Bitmap drawn = new Bitmap(
                        SIDE, SIDE, FractalTree.parse(link).draw(SIDE, SIDE).pixels());

                assertThat(Images.meanDifference(exported(tree, link), drawn))
                        .as(link)
                        .isLessThan(Widget.TOLERANCE / 10);
            }
        }
    }

    private static Bitmap exported(Widget tree, String link) {
        Object address = tree.host().evaluate("""
                            async (host, [text, side]) => {
                              host.tree = text;
                              const reader = new FileReader();
                              reader.readAsDataURL(await host.export('png', side));
                              return new Promise(done => reader.onload = () => done(reader.result));
                            }""", List.of(link, SIDE));
        return Widget.decode(address);
    }
}
