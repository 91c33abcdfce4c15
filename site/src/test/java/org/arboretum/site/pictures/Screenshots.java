package org.arboretum.site.pictures;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.browser.Widget;

/** The manual's screenshots, each set up as a visitor would. */
final class Screenshots {
    private static final String MAPLE =
            "branching?e=5&b=1.5&angle=90&v=1.1&depth=20&forks=filled&palette=autumn&background=paper";
    private static final String SQUARES = "branching?e=1&b=4/3&angle=90&flip=off&palette=ocean&background=paper";
    private static final String FIRST_GALLERY = "galleries/first-trees/index.html";

    static final Map<String, Function<Camera, Bitmap>> ALL = Map.ofEntries(
            shot(
                    "home.png",
                    camera -> camera.sized(1200, 800).open("index.html").around(0, ".masthead", ".hero")),
            shot("playground.png", camera -> camera.open("play.html").window()),
            shot(
                    "playground-changed.png",
                    camera -> camera.open("play.html#" + MAPLE)
                            .ring(camera.tree().button("Embed"))
                            .window()),
            shot("embed-dialog.png", Screenshots::embedDialog),
            shot(
                    "embedded.png",
                    camera -> camera.sized(720, 460)
                            .open("embed.html#" + MAPLE + "&controls=b,angle")
                            .window()),
            shot("save-dialog.png", Screenshots::saveDialog),
            shot("package-dialog.png", Screenshots::packageDialog),
            shot("lesson-download.png", Screenshots::lessonDownload),
            shot(
                    "first-gallery.png",
                    camera -> camera.sized(1200, 750)
                            .open(StarterSite.address(FIRST_GALLERY))
                            .window()),
            shot("questions.png", Screenshots::questions),
            shot("construction.png", camera -> stage(camera, SQUARES + "&depth=7&show=construction")),
            shot(
                    "boxes.png",
                    camera -> stage(
                            camera,
                            "vee?angle=120&ratio=0.58&shortest=0.002&palette=ocean&background=paper&show=boxes")),
            shot("handles.png", Screenshots::handles),
            shot("palette-editor.png", Screenshots::paletteEditor),
            shot("outline-editor.png", Screenshots::outlineEditor),
            shot("photo-editor.jpg", Screenshots::photoEditor),
            shot(
                    "measure-forks.png",
                    camera -> camera.sized(1200, 1200)
                            .open("measure.html#forks")
                            .click("#fork-example")
                            .around(12, ".methods", "#fork-rows", "#fork-plot")),
            shot(
                    "measure-diameters.png",
                    camera -> camera.sized(1200, 1200)
                            .open("measure.html#diameters")
                            .around(12, ".methods", "#tree-place", "#results[data-state=fitted] #lambda-help")),
            shot(
                    "twin.jpg",
                    camera -> camera.sized(1200, 840)
                            .open("twin.html")
                            .click("#example")
                            .centre("#board")
                            .around(14, ".marking", "#twin", "#play")));

    private Screenshots() {}

    private static Map.Entry<String, Function<Camera, Bitmap>> shot(String file, Function<Camera, Bitmap> shot) {
        return Map.entry(file, shot);
    }

    /** The playground's picture, without the controls round it. */
    private static Bitmap stage(Camera camera, String text) {
        return camera.sized(1400, 820).open("play.html#" + text).around(6, ".stage");
    }

    private static Bitmap embedDialog(Camera camera) {
        Widget tree = camera.sized(1200, 900)
                .open(StarterSite.address("play.html") + "#" + MAPLE)
                .tree()
                .press("Embed")
                .press("None");
        for (String control : List.of("Imbalance", "Angle")) {
            tick(tree, control);
        }
        tree.press("File");
        return camera.dialog();
    }

    private static void tick(Widget tree, String label) {
        tree.host()
                .getByRole(
                        AriaRole.CHECKBOX,
                        new Locator.GetByRoleOptions().setName(label).setExact(true))
                .check();
    }

    private static Bitmap saveDialog(Camera camera) {
        camera.open(StarterSite.address("play.html") + "#" + MAPLE).tree().press("Save");
        return camera.dialog();
    }

    private static Bitmap packageDialog(Camera camera) {
        Widget tree = camera.sized(1200, 900)
                .open(StarterSite.address("play.html") + "#" + Specimen.with(SQUARES, "angle=60 depth=8"))
                .tree();
        tree.press("Embed").press("Package").find(".goal select").selectOption("apexAngle");
        tree.find(".goal input[aria-label=Value]").fill("90");
        tree.find(".goal input[aria-label=Tolerance]").fill("1");
        tick(tree, "Figures");
        return camera.dialog();
    }

    private static Bitmap lessonDownload(Camera camera) {
        camera.sized(1200, 900).open("galleries/leccion-pitagoras/index.html");
        return camera.ring(camera.find(".for-course a")).around(16, "h1", ".for-course", ".frontispiece .framed");
    }

    private static Bitmap questions(Camera camera) {
        camera.sized(1200, 1000).open(StarterSite.address(FIRST_GALLERY));
        Locator questions = camera.page.locator("[data-question]");
        questions.first().scrollIntoViewIfNeeded();
        camera.tree();
        questions.nth(0).locator(".reply > button").click();
        questions.nth(1).locator("input").fill("4");
        questions.nth(1).locator(".reply > button").click();
        camera.find("[data-question][data-state=wrong] .hint").evaluate("hint => hint.open = true");
        return camera.centre(".questions").around(16, ".questions", "fractal-tree");
    }

    private static Bitmap handles(Camera camera) {
        Widget tree = camera.sized(720, 520)
                .open("embed.html#" + SQUARES
                        + "&depth=1&measures=widths,areas,right-angle&unit=5cm&trace=corner&hold=on&controls=b,handles")
                .tree();
        for (String imbalance : List.of("12", "6", "4", "3", "2.4", "2", "1.7", "1.5", "4/3")) {
            tree.enter("b", imbalance);
        }
        return camera.window();
    }

    private static Bitmap paletteEditor(Camera camera) {
        camera.open("play.html#" + Specimen.with(MAPLE, "palette=3a282b-7a3b8f-e0679a-ffc46b"))
                .tree();
        return camera.centre("[data-parameter=palette]").around(8, ".stage", ".panel");
    }

    private static Bitmap outlineEditor(Camera camera) {
        camera.open(
                        "play.html#window?outline=star&style=leafy&thickness=0.05&area=0.006&palette=summer&background=paper")
                .tree()
                .press("Reshape");
        return camera.around(8, ".stage", ".panel");
    }

    private static Bitmap photoEditor(Camera camera) {
        Widget tree =
                camera.sized(1400, 820).open("play.html#photo?tint=55832f").tree();
        camera.page
                .waitForFileChooser(() -> tree.button("Use your own photo").click())
                .setFiles(new FilePayload("twig.png", "image/png", TwigPhoto.png()));
        camera.page.waitForFunction("document.querySelector('fractal-tree').tree.includes('twig-photo')");
        BoundingBox sheet = tree.settled().find(".sheet").boundingBox();
        Mouse mouse = camera.page.mouse();
        for (int i = 0; i < TwigPhoto.STROKE.size(); i += 2) {
            mouse.move(
                    sheet.x + TwigPhoto.STROKE.get(i) * sheet.width,
                    sheet.y + TwigPhoto.STROKE.get(i + 1) * sheet.height);
            if (i == 0) {
                mouse.down();
            }
        }
        mouse.up();
        camera.page.waitForFunction("/keep=\\d/.test(document.querySelector('fractal-tree').tree)");
        return camera.around(8, ".stage");
    }
}
