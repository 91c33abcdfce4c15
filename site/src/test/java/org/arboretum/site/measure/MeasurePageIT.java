package org.arboretum.site.measure;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.arboretum.site.testing.Axe;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Packaged;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class MeasurePageIT {
    /** From 1 up with λ = 2, the bins of 1, 1.2, 1.5, 1.9, 2.5 and 7 are 0, 0, 0, 0, 1, 2, so 2^x = 3. */
    private static final String WORKED_ON_PAPER = "1.58 ± 0.68";

    private static final int PHOTO_WIDTH = 1200;
    private static final List<String> ERRORS = new ArrayList<>();

    private static BrowserContext window;
    private static Page page;

    @BeforeAll
    static void openWindow() {
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        window = Chromium.window(1280, 1000);
        page = window.newPage();
        page.onPageError(ERRORS::add);
        page.onDialog(Dialog::accept);
    }

    @AfterEach
    void nothingWasThrown() {
        Assertions.assertThat(ERRORS).isEmpty();
    }

    @AfterAll
    static void closeWindow() {
        window.close();
    }

    @Test
    void aClassTypesPastesAndPoolsItsForks() throws IOException {
        open("measure.html");
        assertThat(page.locator("#by-forks")).hasAttribute("aria-current", "true");
        page.click("#fork-example");
        assertThat(page.locator("#fork-count")).hasText("from 12 forks");

        // The first fork of one's own replaces the example.
        page.fill("#fork-parent", "31");
        page.fill("#fork-left", "24,0");
        type("#fork-right", "twenty");
        assertThat(page.locator("#fork-added")).containsText("must be a number");
        type("#fork-right", "21");
        assertThat(page.locator("#fork-added")).containsText("Its v is 1.06.");
        assertThat(page.locator("#fork-warnings")).containsText("One fork");
        page.setInputFiles("#fork-files", new FilePayload[] {
            table("right;left;parent\n14;19;24\n15;;21\n15;15;21"), table("id,parent,girth\na,,19\nb,a,16\nc,a,10\n")
        });
        assertThat(page.locator("#fork-count")).hasText("from 4 forks");
        page.fill("#fork-parent", "50");
        page.fill("#fork-left", "40");
        type("#fork-right", "30");
        assertThat(page.locator("#fork-exponent")).hasText("2.02");
        assertThat(page.locator("#fork-interval")).containsText("1.89 to 2.1");
        assertThat(page.locator("#fork-list td:last-child"))
                .hasText(new String[] {"1.06", "0.97", "1.02", "0.99", "1.00"});
        assertThat(page.locator("#fork-notes")).containsText("See line 5.");
        Assertions.assertThat(Axe.of(page).analyze().getViolations()).isEmpty();
        Assertions.assertThat(Cli.run("fit", save("#fork-save"), "--forks")
                        .succeeded()
                        .out())
                .contains("\"exponent\": 2.018");

        page.reload();
        page.click("#fork-clear");
        assertThat(page.locator("#fork-exponent")).isHidden();
        page.click("#fork-undo");
        assertThat(page.locator("#fork-count")).hasText("from 5 forks");

        page.fill("#fork-rows", "tree,parent,left,right\n<b>,10,12,9\nelm,10,11,3");
        assertThat(page.locator("#fork-error")).containsText("No exponent fits");
        page.selectOption("#fork-group", "tree=<b>");
        assertThat(page.locator("#fork-spread")).hasText("This fork’s v is 2.25.");
        page.fill("#fork-rows", "5 4 3\n9 7 5x");
        assertThat(page.locator("#fork-error")).containsText("Line 2");
        assertThat(page.locator("#fork-plot")).isHidden();
    }

    @Test
    void aLinkedTreeIsFittedAndTheFitFollowsItsControls() {
        open("measure.html#vee?shortest=0.0001&exponent=3");
        assertThat(page.locator("#exponent")).containsText("3.00");
        assertThat(page.locator("#origin")).hasText("The true exponent of this tree is 3.");
        page.getByLabel("Exponent as a number").fill("1");
        page.keyboard().press("Enter");
        assertThat(page.locator("#exponent")).containsText("1.00");
        assertThat(page.locator("#lambda")).hasValue("2");
        Assertions.assertThat(Axe.of(page).analyze().getViolations()).isEmpty();

        type("#link", "cantor?lock=thin");
        assertThat(page.locator("#remark")).containsText("no branch widths");
        assertThat(page.locator("#plot")).isHidden();
    }

    @Test
    void aSpreadsheetIsReadAndItsMistakesAreNamed() throws IOException {
        open("measure.html#diameters");
        page.check("#use-numbers");
        String sheet = "Oak\nNr;<b>Größe</b>\n1;1\n2;1,2\n3;NA\n4;1,5\n5;1,9\n6;2,5\n7;7\n8;0,5\n";
        page.setInputFiles(
                "#numbers-file", new FilePayload("oak.csv", "text/csv", sheet.getBytes(StandardCharsets.UTF_16)));
        assertThat(page.locator("#remark")).containsText("Choose a column: Nr or <b>Größe</b>.");
        page.selectOption("#column", "<b>Größe</b>");
        assertThat(page.locator("#notes"))
                .hasText(
                        "Left out 1 NA cell. Line 2 was read as the header. Skipped 1 line of titles, units or notes. See line 1.");
        type("#minimum", "1");
        assertThat(page.locator("#exponent")).hasText(WORKED_ON_PAPER);
        assertThat(page.locator("#counts")).hasText("Branches in the fit: 6 of 7");
        Assertions.assertThat(Files.readString(save("#save-plot")))
                .startsWith("<svg")
                .contains(WORKED_ON_PAPER);

        page.locator("#minimum-slider").press("End");
        assertThat(page.locator("#remark")).containsText("Lower the minimum");
        assertThat(page.locator("#exponent")).isHidden();
        type("#lambda", "one");
        assertThat(page.locator("#remark")).containsText("lambda must be a number");
        page.fill("#numbers", "12\n13\n1x4\n15");
        assertThat(page.locator("#remark")).containsText("Line 3");

        page.fill("#numbers", "diameter,count\n1,4\n2.5,1\n7,1");
        assertThat(page.locator("#notes")).containsText("choose it under Weights");
        page.selectOption("#weights", "count");
        type("#minimum", "1");
        assertThat(page.locator("#exponent")).hasText(WORKED_ON_PAPER);
        assertThat(page.locator("#error-meaning")).containsText("one standard error");
    }

    @Test
    void linesOnAPhotoAreMeasuredInItsPixelsAtAnyZoom() throws IOException {
        open("measure.html#diameters");
        page.check("#use-photo");
        page.setInputFiles("#photo-file", new FilePayload("oak.png", "image/png", new byte[] {1, 2, 3}));
        assertThat(page.locator("#photo-problem")).isVisible();
        page.setInputFiles("#photo-file", photo());
        assertThat(page.locator("#line-count")).hasText("0 lines");
        double[] lengths = {42, 48, 60, 76, 100};
        for (int i = 0; i < lengths.length; i++) {
            drag(100, 100 + 60 * i, 100 + lengths[i], 100 + 60 * i);
        }
        page.locator("#zoom").fill("1");
        drag(500, 350, 500 + 0.6 * 280, 350 + 0.8 * 280);
        assertThat(page.locator("#counts")).hasText("Branches in the fit: 6 of 6");
        type("#minimum", "40");
        assertThat(page.locator("#exponent")).hasText(WORKED_ON_PAPER);
        Assertions.assertThat(Cli.run("fit", save("#save-lines"), "--lambda", 2, "--min", 40)
                        .succeeded()
                        .out())
                .contains("\"exponent\": 1.58496");

        // Picking the first line and pulling its end to 90 moves it up one bin: 2^x = 1 + 6/4.
        page.locator("#zoom").fill("0");
        drag(120, 100, 120, 100);
        drag(142, 100, 190, 100);
        assertThat(page.locator("#exponent")).containsText("1.32");
        drag(120, 160, 120, 160);
        page.keyboard().press("Delete");
        assertThat(page.locator("#line-count")).hasText("5 lines");
        for (String key : List.of("Shift+ArrowRight", "Shift+ArrowDown", "Enter", "Shift+ArrowRight", "Enter")) {
            page.keyboard().press(key);
        }
        assertThat(page.locator("#line-count")).hasText("6 lines");

        page.setInputFiles("#photo-file", photo());
        assertThat(page.locator("#line-count")).hasText("0 lines");
        page.click("#undo");
        assertThat(page.locator("#line-count")).hasText("6 lines");
    }

    @Test
    void aDotOnThePlaneOpensItsTreeInThePlayground() {
        open("galleries/cantor-plane/index.html");
        page.locator(".diagram a[href*='p=1.8&gradient=0.2&']").click();
        assertThat(page).hasURL(Pattern.compile("play\\.html#cantor\\?c=auto&p=1\\.8&gradient=0\\.2&"));
        assertThat(page.locator("fractal-tree")).hasAttribute("data-state", "ready");
    }

    private static void open(String address) {
        // Going from one fragment to another would keep the last test's page.
        page.navigate("about:blank");
        page.navigate(Packaged.GALLERY.toUri() + address);
    }

    private static void type(String field, String text) {
        page.fill(field, text);
        page.press(field, "Enter");
    }

    private static Path save(String button) {
        return page.waitForDownload(() -> page.click(button)).path();
    }

    /** In the photo's own pixels. */
    private static void drag(double fromX, double fromY, double toX, double toY) {
        BoundingBox sheet = page.locator("#sheet").boundingBox();
        double scale = sheet.width / PHOTO_WIDTH;
        page.mouse().move(sheet.x + fromX * scale, sheet.y + fromY * scale);
        page.mouse().down();
        page.mouse().move(sheet.x + toX * scale, sheet.y + toY * scale);
        page.mouse().up();
    }

    private static FilePayload table(String text) {
        return new FilePayload("forks.csv", "text/csv", text.getBytes(StandardCharsets.UTF_8));
    }

    private static FilePayload photo() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(PHOTO_WIDTH, 900, BufferedImage.TYPE_BYTE_GRAY), "png", png);
        return new FilePayload("oak.png", "image/png", png.toByteArray());
    }
}
