package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.link.Families;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Packaged;
import org.arboretum.tree.Family;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The curated site fits a phone of 320 px in a wide font. {@link MadeUpLanguageIT} has the tools and their dialogs. */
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
    void theStarterSite(@TempDir Path folder) {
        Cli.run("init", folder.resolve("content")).succeeded();
        Cli.run("build", folder.resolve("content"), "-o", folder.resolve("out")).succeeded();
        auditPage(folder.resolve("out/index.html"));
        auditPage(folder.resolve("out/galleries/first-trees/index.html"));
    }

    @Test
    void inALowWindowThePlaygroundShowsOneRowOfFiguresUntilAskedForAll() {
        page.setViewportSize(1024, 640);
        Widget tree = phone.play("branching?depth=3&v=1.2");
        assertThat(tree.host().locator(".figure:visible").count()).isEqualTo(3);
        assertThat(tree.canvas().boundingBox().height).isGreaterThan(350);
        audit("the playground");

        tree.press("All figures");
        assertThat(tree.host().locator(".figure:visible").count()).isEqualTo(12);
        audit("all figures");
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

    private void auditPage(Path file) {
        page.navigate(file.toUri().toString());
        LayoutAudit.revealLesson(page);
        audit(file.toString());
    }

    private void audit(String name) {
        LayoutAudit.faults(page).forEach(fault -> faults.add(name + ": " + fault + "\n"));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
