package org.arboretum.site.browser;

import static org.arboretum.site.browser.MadeUpSite.say;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.link.Families;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.OutlineEditorMessages;
import org.arboretum.message.OverlayMessages;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.message.QuestionMessages;
import org.arboretum.message.ShareMessages;
import org.arboretum.site.testing.Archive;
import org.arboretum.site.testing.Images;
import org.arboretum.tree.Family;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In a language of longer, marked words, every kind of page and dialog fits 320 px and has no unmarked word. */
class MadeUpLanguageIT {
    /** Files' names, addresses, a link's or a column's name before its value, and colours in hexadecimal. */
    private static final List<String> NAMES = List.of(
            "(photos/)?[\\p{L}\\d-]+\\.(png|svg|zip|html|csv|yaml|gif|glb|stl)\\b",
            "https://\\S+",
            "\\b[a-z]+ ?=",
            "\\b[0-9a-f]{6}\\b");

    private static Path site;
    private static Visit phone;
    private static Page page;

    private final List<String> faults = new ArrayList<>();

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        site = MadeUpSite.build(folder);
        phone = new Visit(new Browser.NewContextOptions().setHasTouch(true));
        page = phone.page;
    }

    @AfterAll
    static void close() {
        phone.close();
    }

    @BeforeEach
    void holdThePhoneUpright() {
        page.setViewportSize(320, 640);
    }

    @AfterEach
    void nothingWasFound() {
        assertThat(faults).isEmpty();
    }

    @Test
    void theSitesOwnPagesAndItsGalleries() throws IOException {
        for (String name : List.of("teachers.html", "guides/lesson.html", "index.html")) {
            auditPage(site.resolve(name));
        }
        page.click(".masthead button");
        audit("the menu of galleries");
        auditPage(site.resolve("trees.html"));
        for (Locator family : page.locator("[name=family]").all()) {
            family.check();
            audit("the filter of " + family.inputValue());
        }
        for (String gallery : List.of("galleries/families", "galleries/photos")) {
            pagesIn(gallery).forEach(this::auditPage);
        }
        auditPage(pagesIn("galleries/scored/grids").get(0));
        auditPage(pagesIn("galleries/scored").get(0));
        auditPage(site.resolve("galleries/scored/index.html"));
        page.locator("arboretum-embed button").first().click();
        page.waitForSelector("dialog[open]");
        audit("the dialog that embeds a grid");
    }

    @Test
    void aLessonAndItsPackageWithMarkedQuestions(@TempDir Path folder) throws IOException {
        Archive.of(site.resolve("packages/lesson.zip")).unpackInto(folder);
        for (Path root : List.of(site.resolve("galleries/lesson"), folder)) {
            page.navigate(root.resolve("index.html").toUri().toString());
            new Student(page).tree();
            audit("new questions in " + root);
            LayoutAudit.revealLesson(page);
            page.locator("[data-question] button").evaluateAll("all => all.forEach(button => button.click())");
            audit("questions with no answer in " + root);
            page.locator("[data-question] input").evaluateAll(Student.ANSWER_ANYTHING);
            page.locator("[data-question] button").evaluateAll("all => all.forEach(button => button.click())");
            audit("marked questions in " + root);
        }
    }

    @Test
    void thePlaygroundWithEachFamilyAndEachDiagram() {
        for (Family family : Families.ALL) {
            Widget tree = open("play.html", small(family));
            audit("the playground with " + family.name());
            for (Locator diagram :
                    tree.host().locator(".diagrams option + option").all()) {
                String name = diagram.getAttribute("value");
                // Box counting is slow, and its pane is the same for every family.
                if (!name.equals("boxes") || family.equals(Families.ALL.get(0))) {
                    tree.chooseDiagram(name);
                    audit(family.name() + " with the diagram " + name);
                }
            }
        }
    }

    @Test
    void theDialogsAndAPinnedTree() {
        Widget tree = open("play.html", "branching?depth=3&palette=531-2a4-fd5&play=b:1..3@2")
                .press(say(ControlsMessages.pin()))
                .enter("e", "2,5")
                .press(say(ElementMessages.zoomIn()));
        audit("a pinned tree");
        assertThat(tree.host().locator("var").allTextContents()).containsExactly("e", "b", "v");
        auditAfterEach(tree.press(say(ControlsMessages.save())), "dialog .tabs button");
        tree.find("dialog select:visible").selectOption("angle:");
        audit("the Save dialog with a sweep");
        page.keyboard().press("Escape");
        auditAfterEach(tree.press(say(ControlsMessages.embed())), "dialog .choices button");
        tree.press(say(QuestionMessages.packageWay())).find(".goal select").selectOption("apexAngle");
        tree.find("dialog button:visible:has-text('tree.zip')").click();
        audit("a package's goal");
        tree.press(say(ShareMessages.embedFrame())).find("[data-limit] input").fill("λάθος");
        audit("the limits of controls");
        auditAfterEach(open("play.html", "spatial?depth=2").press(say(ControlsMessages.save())), "dialog .tabs button");
    }

    @Test
    void aOneFileEmbedAndThePackageOfOneTree(@TempDir Path folder) throws IOException {
        Widget tree = open("play.html", "branching?depth=3")
                .press(say(ControlsMessages.embed()))
                .press(say(ShareMessages.embedFile()));
        Path file = folder.resolve("tree.html");
        page.waitForDownload(() ->
                        tree.find("dialog button:visible:has-text('.html')").click())
                .saveAs(file);
        tree.press(say(QuestionMessages.packageWay())).find(".goal select").selectOption("b");
        tree.find(".goal input").fill("2,5");
        Path zip = folder.resolve("tree.zip");
        page.waitForDownload(() ->
                        tree.find("dialog button:visible:has-text('.zip')").click())
                .saveAs(zip);
        audit("a package that has been saved");

        phone.open(file.toUri().toString());
        audit("a one-file embed");
        Archive.of(zip).unpackInto(folder);
        phone.open(folder.resolve("index.html").toUri().toString());
        page.click(".reply > button");
        page.waitForSelector(".remark:not(:empty)");
        audit("the package of one tree");
    }

    @Test
    void measuresOnThePictureAndTheirFields() {
        Widget tree =
                open("play.html", "branching?depth=3&measures=widths,lengths,areas,angles,apex&unit=5cm&trace=fork");
        audit("measures");
        tree.press(say(ControlsMessages.embed()));
        audit("an embed's measures", "5cm");
        tree.find(".on-picture [type=text]").fill("λάθος");
        audit("a wrong unit", "mm, cm, m, in", "\\bft\\b");
        open("play.html", "branching?depth=3&trace=fork")
                .press(say(ControlsMessages.pin()))
                .press(say(ElementMessages.zoomIn()));
        audit("the buttons on a picture");
        open("play.html", "branching?depth=3").press(say(OverlayMessages.menu()));
        audit("the menu of measures");
        tree.press(say(OverlayMessages.menu()));
    }

    @Test
    void thePhotoAndOutlineEditors() {
        Widget photo = open("play.html", "photo?generations=2");
        auditAfterEach(photo.press(say(PhotoEditorMessages.edit())), ".toolbox button");
        photo.press(say(PhotoEditorMessages.close())).press(say(PhotoEditorMessages.export()));
        photo.find("dialog[open]").waitFor();
        audit("the picture's dialog");

        Widget window = open("play.html", "window?depth=3").press(say(OutlineEditorMessages.reshape()));
        audit("reshaping an outline");
        window.press(say(OutlineEditorMessages.draw()));
        audit("drawing an outline");
    }

    @Test
    void measureWithEachSource() {
        page.navigate(address("measure.html"));
        page.waitForSelector("#fork-results[aria-busy=false]");
        audit("Measure before a fork is given");
        page.fill("#fork-rows", "tree;parent;left;right\nδρυς;31;24;21\nδρυς;24;25;9\nοξιά;50;40;30\nοξιά;20;;9");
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
        page.fill("#numbers", "λάθος");
        page.waitForSelector("#results[data-state=error]");
        audit("Measure with no numbers");
    }

    @Test
    void theTwinBeforeAndAfterAPhoto() {
        auditPage(site.resolve("twin.html"));
        page.click("#example");
        page.click("#fork-summary");
        audit("the twin of the example");
        page.press(".easel", "Enter");
        audit("the twin with a fork half marked");
    }

    @Test
    void theElementWithEveryPageOfEachFamilysControls() {
        page.setViewportSize(320, 480);
        for (Family family : Families.ALL) {
            Widget tree = open("embed.html", small(family) + "&controls=all");
            Locator number = tree.find(".pager span");
            String first = number.textContent();
            do {
                audit("the element with " + family.name() + ", " + number.textContent());
                tree.find(".pager button:last-child").dispatchEvent("click");
            } while (!number.textContent().equals(first));
        }
        Widget tree = open("embed.html", "branching?depth=3&controls=e,diagrams,save");
        for (String diagram : List.of("wind", "boxes")) {
            tree.chooseDiagram(diagram);
            audit("the element with the diagram " + diagram);
        }
    }

    @Test
    void errorMessages() {
        for (String name : List.of("play.html", "embed.html")) {
            page.setViewportSize(320, name.equals("play.html") ? 640 : 320);
            open(name, "branching?depth=3&controls=e&palette=λάθος")
                    .find(".problem")
                    .waitFor();
            audit("a damaged link", "palette", "classic, summer, autumn, blossom, ocean, ink, gold", "frost");
            open(name, "branching?depth=3&controls=e")
                    .enter("e", "λάθος")
                    .find("[data-wrong]")
                    .waitFor();
            audit("a wrong value");
        }
        page.addInitScript("if (location.search === '?old') delete window.HTMLDialogElement");
        page.navigate(address("embed.html?old"));
        page.evaluate("document.getAnimations().forEach(fadeIn => fadeIn.finish())");
        audit("the notice in an old browser");
        page.navigate("about:blank");
    }

    @Test
    void rightToLeftTurnsTheControlsRoundAndLeavesTheTreeAlone() {
        String text = "branching?e=3&b=1.6&depth=3&flip=off&controls=e,handles,diagrams,figures&lang=";
        page.setViewportSize(500, 900);
        Widget tree = open("embed.html", text + "en");
        var picture = tree.picture();
        assertThat(tree.slider("e").boundingBox().x).isLessThan(tree.field("e").boundingBox().x);
        String dragged = dragAndNudge(tree);

        open("embed.html", text + MadeUpSite.RIGHT_TO_LEFT);
        assertThat(tree.slider("e").boundingBox().x)
                .isGreaterThan(tree.field("e").boundingBox().x);
        assertThat(Images.meanDifference(tree.picture(), picture)).isZero();
        assertThat(asSeen(tree.find(".figure:has-text('מרכז המסה') dd"))).matches("\\(-?[\\d.]+, [\\d.]+\\)");
        assertThat(asSeen(tree.find(".figure:has-text('°') dd"))).matches("[\\d.]+° םגו [\\d.]+°");
        assertThat(dragAndNudge(tree)).isEqualTo(dragged);
        tree.chooseDiagram("balance");
        faults.addAll(LayoutAudit.faults(page));

        page.setViewportSize(320, 640);
        page.navigate(address("galleries/hebrew/index.html"));
        List<Locator> ticks =
                page.locator(".grid thead tr:last-child th:not(.axis)").all();
        assertThat(ticks.get(0).boundingBox().x).isGreaterThan(ticks.get(1).boundingBox().x);
        faults.addAll(LayoutAudit.faults(page));
    }

    /** Moves a handle to the right with the mouse and then with a key, and gives the tree that results. */
    private static String dragAndNudge(Widget tree) {
        String before = tree.link().tree().text();
        Locator handle = tree.find("[data-handle=smaller]");
        BoundingBox box = handle.boundingBox();
        handle.hover();
        page.mouse().down();
        page.mouse().move(box.x + box.width / 2 + 20, box.y + box.height / 2);
        page.mouse().up();
        tree.settled();
        handle.press("ArrowRight");
        String after = tree.settled().link().tree().text();
        assertThat(after).isNotEqualTo(before);
        return after;
    }

    /** The letters of one line, from the left of the screen to the right. */
    private static String asSeen(Locator line) {
        return (String) line.evaluate("""
                line => [...line.textContent].map((letter, at) => {
                  const range = new Range();
                  range.setStart(line.firstChild, at);
                  range.setEnd(line.firstChild, at + 1);
                  return {letter, box: range.getBoundingClientRect()};
                }).filter(one => one.box.width > 0).sort((a, b) => a.box.x - b.box.x).map(one => one.letter).join('')""");
    }

    /** A tree that takes little time to draw. The branching one is deep, since its figures are then long. */
    private static String small(Family family) {
        return family.name()
                + switch (family.name()) {
                    case "branching" -> "?depth=40";
                    case "cantor" -> "?splits=3";
                    case "photo" -> "?generations=2";
                    case "plant", "garden" -> "?seed=1";
                    default -> "?depth=3";
                };
    }

    private static String address(String name) {
        return site.toUri() + name;
    }

    /** Closes any dialog and changes the fragment, where the page is already open. */
    private static Widget open(String name, String text) {
        if (!page.url().startsWith(address(name))) {
            return phone.open(address(name) + "#" + text);
        }
        page.keyboard().press("Escape");
        return phone.follow(text);
    }

    private static List<Path> pagesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(site.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".html"))
                    .sorted()
                    .toList();
        }
    }

    private void auditPage(Path file) {
        page.navigate(file.toUri().toString());
        audit(site.relativize(file).toString());
    }

    private void auditAfterEach(Widget tree, String buttons) {
        for (Locator button : tree.host().locator(buttons + ":visible").all()) {
            button.click();
            tree.settled();
            audit("after pressing " + button.textContent());
        }
    }

    /** The spellings are those of a link, which a message may quote. */
    private void audit(String name, String... spellings) {
        List<String> allowed =
                Stream.concat(NAMES.stream(), Stream.of(spellings)).toList();
        Stream.concat(LayoutAudit.faults(page).stream(), LayoutAudit.unmarkedWords(page, allowed).stream())
                .forEach(fault -> faults.add(name + ": " + fault + "\n"));
    }
}
