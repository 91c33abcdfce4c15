package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.link.Families;
import org.arboretum.site.testing.Archive;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Packaged;
import org.arboretum.tree.Family;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of page, and the element, fit a phone of 320 px in a wide font and with words 40% longer. */
class LayoutIT {
    private final Visit phone =
            new Visit(new Browser.NewContextOptions().setViewportSize(320, 640).setHasTouch(true));
    private final Page page = phone.page;
    private final List<String> faults = new ArrayList<>();

    @AfterEach
    void nothingWasFound() {
        phone.close();
        assertThat(faults).isEmpty();
    }

    @Test
    void theHomePageItsMenuAndTheTeachersPage() {
        auditPage(Packaged.GALLERY.resolve("teachers.html"));
        auditPage(Packaged.GALLERY.resolve("guides/lesson-chance.html"));
        auditPage(Packaged.GALLERY.resolve("index.html"));
        page.click(".masthead button");
        audit("the menu of galleries");
    }

    @Test
    void allTreesWithEachFamilysFilter() {
        auditPage(Packaged.GALLERY.resolve("trees.html"));
        for (Family family : Families.ALL) {
            page.check("[name=family][value=" + family.name() + "]");
            audit("the filter of " + family.name());
        }
    }

    @Test
    void everyGalleryAndATreeOfEach() throws IOException {
        List<Path> galleries = filesIn(Packaged.GALLERY.resolve("galleries"));
        assertThat(galleries).isNotEmpty();
        phone.idleWorkers();
        for (Path gallery : galleries) {
            auditPage(gallery.resolve("index.html"));
            auditPage(filesIn(gallery).stream()
                    .filter(file -> Files.isRegularFile(file) && !file.endsWith("index.html"))
                    .findFirst()
                    .orElseThrow());
        }
        auditPage(Packaged.GALLERY.resolve("galleries/generalised/grids/even-forks.html"));
    }

    @Test
    void theTwinBeforeAndAfterAPhoto() {
        auditPage(Packaged.GALLERY.resolve("twin.html"));
        page.click("#example");
        page.click("#fork-summary");
        audit("the twin of the example");
        page.press(".easel", "Enter");
        audit("the twin with a fork half marked");
    }

    @Test
    void theStarterSite(@TempDir Path folder) {
        Cli.run("init", folder.resolve("content")).succeeded();
        Cli.run("build", folder.resolve("content"), "-o", folder.resolve("out")).succeeded();
        auditPage(folder.resolve("out/index.html"));
        auditPage(folder.resolve("out/galleries/first-trees/index.html"));
    }

    @Test
    void thePlaygroundWithEachFamilyAndEachDiagram() {
        for (Family family : Families.ALL) {
            Widget tree = openFamily("play.html", family.name());
            audit("the playground with " + family.name());
            for (Locator diagram :
                    tree.host().locator(".diagrams option + option").all()) {
                tree.chooseDiagram(diagram.getAttribute("value"));
                audit(family.name() + " with " + diagram.textContent());
            }
        }
    }

    @Test
    void theDialogsAndAPinnedTree() {
        Widget tree = open("play.html#branching?depth=5&palette=531-2a4-fd5&play=b:1..3@2")
                .press("Pin")
                .enter("e", "2.5")
                .press("Zoom in");
        audit("a pinned tree");
        tree.press("Save");
        audit("the Save dialog");
        tree.press("Animation").find("dialog select").selectOption("angle:");
        audit("the Save dialog with a sweep");
        page.keyboard().press("Escape");
        auditAfterEach(tree.press("Embed"), "dialog .choices button");
        tree.press("Frame").find(".limits").evaluate("details => details.open = true");
        tree.find("[data-limit] input").fill("wide");
        audit("the limits of controls");
        page.keyboard().press("Escape");
        auditAfterEach(open("play.html#spatial?depth=2").press("Save"), "dialog .tabs button");

        page.navigate(Visit.FOLDER + "galleries/golden/index.html");
        page.locator("arboretum-embed button").first().click();
        page.waitForSelector("dialog[open]");
        audit("the dialog that embeds a grid");
    }

    @Test
    void measuresOnThePictureAndTheirFields() {
        Widget tree = open("play.html#branching?depth=5&measures=widths,lengths,areas,angles,apex&unit=5cm&trace=fork");
        audit("measures");
        tree.press("Embed").find(".on-picture [type=text]").fill("wide");
        audit("an embed's measures");
        page.keyboard().press("Escape");
        open("play.html#branching?depth=5&trace=fork").press("Pin").press("Zoom in");
        audit("the buttons on a picture");
        open("play.html#branching?depth=5").press("Measures");
        audit("the menu of measures");
    }

    @Test
    void aPackagesGoalInTheDialogAndItsPageWithMarkedQuestions(@TempDir Path folder) throws IOException {
        Widget tree = open("play.html#branching?depth=5").press("Embed").press("Package");
        tree.find(".goal select").selectOption("apexAngle");
        tree.press("Download tree.zip");
        audit("a package's goal");

        Archive.of(Packaged.GALLERY.resolve("packages/lesson-pythagoras.zip")).unpackInto(folder);
        page.navigate(folder.resolve("index.html").toUri().toString());
        page.locator("[data-question] input").evaluateAll(Student.ANSWER_ANYTHING);
        page.locator("[data-question] button").evaluateAll("all => all.forEach(button => button.click())");
        audit("a package");
    }

    @Test
    void thePhotoAndOutlineEditors() {
        Widget photo = open("play.html#photo?generations=3");
        auditAfterEach(photo.press("Edit the picture"), ".toolbox button");
        photo.press("Done").press("Picture and YAML");
        photo.find("dialog").waitFor();
        audit("the picture's dialog");

        Widget window = open("play.html#window?depth=3");
        for (String tool : List.of("Reshape", "Draw")) {
            window.press(tool);
            audit("the outline editor: " + tool);
        }
    }

    @Test
    void measureWithEachSource() {
        page.navigate(Visit.FOLDER + "measure.html");
        page.waitForSelector("#fork-results[aria-busy=false]");
        audit("Measure before a fork is given");
        page.fill("#fork-rows", "tree,parent,left,right\noak,31,24,21\noak,24,25,9\nelm,50,40,30\nelm,20,,9");
        page.waitForSelector("#fork-results[data-state=fitted]");
        audit("Measure with forks");
        page.click("#by-diameters");
        page.waitForSelector("#results[data-state=fitted]");
        audit("Measure with a tree");
        page.check("#use-photo");
        audit("Measure before a photo is chosen");
        page.check("#use-tree");
        page.click("#practise");
        page.waitForSelector("#sheet");
        audit("Measure with a photo");
        page.check("#use-numbers");
        page.click("#example");
        page.waitForSelector("#results[data-state=fitted][aria-busy=false]");
        audit("Measure with numbers");
    }

    @Test
    void theElementWithEveryPageOfEachFamilysControls() {
        page.setViewportSize(320, 480);
        for (Family family : Families.ALL) {
            Widget tree = openFamily("embed.html", family.name() + "?controls=all");
            Locator number = tree.find(".pager span");
            String first = number.textContent();
            do {
                audit("the element with " + family.name() + ", " + number.textContent());
                tree.press("More controls");
            } while (!number.textContent().equals(first));
        }
    }

    @ParameterizedTest
    @CsvSource({"play.html#branching?depth=5, 640", "embed.html#branching?depth=5&controls=e, 320"})
    void errorMessages(String address, int height) {
        page.setViewportSize(320, height);
        open(address + "&palette=none").find(".problem").waitFor();
        audit("a damaged link");
        open(address).enter("e", "oak").find("[data-wrong]").waitFor();
        audit("a wrong value");
    }

    @Test
    void onADesktopAGridKeepsItsAxisWholeAndGivesItsPicturesEqualShares() {
        page.setViewportSize(1280, 800);
        auditPage(Packaged.GALLERY.resolve("galleries/pythagorean/index.html"));
        List<Double> widths = page.locator(".grid tbody tr:first-child img").all().stream()
                .map(picture -> picture.boundingBox().width)
                .toList();
        assertThat(widths)
                .hasSize(5)
                .allSatisfy(width -> assertThat(width).isGreaterThan(200).isCloseTo(widths.get(0), within(1.0)));
    }

    /** Loads the page for the first family, and only changes its fragment for the others. */
    private Widget openFamily(String name, String text) {
        return page.url().contains(name) ? phone.follow(text) : open(name + "#" + text);
    }

    /** Loads the page anew, even where only the address's fragment differs. */
    private Widget open(String address) {
        page.navigate("about:blank");
        return phone.open(Visit.FOLDER + address);
    }

    private void auditPage(Path file) {
        page.navigate(file.toUri().toString());
        // A lesson shows its later parts only once the earlier ones have been answered.
        page.locator("[data-prediction] input").evaluateAll(Student.ANSWER_ANYTHING);
        page.locator("[data-prediction] button, .waiting button")
                .evaluateAll("all => all.forEach(button => button.click())");
        audit(file.toString());
    }

    private void auditAfterEach(Widget tree, String buttons) {
        for (Locator button : tree.host().locator(buttons).all()) {
            button.click();
            tree.settled();
            audit("after pressing " + button.textContent());
        }
    }

    private void audit(String name) {
        page.locator("details").evaluateAll("all => all.forEach(details => details.open = true)");
        LayoutAudit.faults(page).forEach(fault -> faults.add(name + ": " + fault + "\n"));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
