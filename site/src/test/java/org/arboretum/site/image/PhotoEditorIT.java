package org.arboretum.site.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.FileChooser;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.cutout.CropBox;
import org.arboretum.family.photo.cutout.Doubt;
import org.arboretum.family.photo.cutout.Stroke;
import org.arboretum.site.testing.Axe;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.arboretum.site.testing.Packaged;
import org.arboretum.site.testing.Workspace;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The photo editor, in a site of one published photo. */
class PhotoEditorIT {
    private static final String PUBLISHED = "photo?image=photos/fork.png";

    @TempDir
    static Path folder;

    private static Path photo;

    private final List<String> errors = new ArrayList<>();
    private BrowserContext window;
    private Page page;
    private Frame frame;
    private PhotoEditorPage editor;

    @BeforeAll
    static void buildSite() throws IOException {
        photo = Files.createDirectories(folder.resolve("content/photos")).resolve("fork.png");
        Files.write(photo, MadePictures.encode(BranchPhoto.of(400, 400), "png"));
        Cli.run("build", folder.resolve("content"), "-o", folder.resolve("out")).succeeded();
    }

    @AfterEach
    void close() {
        window.close();
        assertThat(errors).isEmpty();
    }

    @Test
    void anUploadedPhotoIsEditedAndExportedAndTheJarDrawsTheSameTree() throws IOException, InterruptedException {
        open(new Browser.NewContextOptions().setViewportSize(1000, 700), playground(PUBLISHED));
        assertThat(frame.locator("fractal-tree[page]").getAttribute("data-state"))
                .isEqualTo("ready");
        dropAndPaste();
        List<String> requests = new ArrayList<>();
        page.onRequest(request -> requests.add(request.url()));
        // Stored on its side, as a phone would: only a browser that obeys EXIF finds the tag where it is dropped below.
        byte[] jpeg = MadePictures.encode(BranchPhoto.onItsSide(500), "jpeg");
        Path upload =
                Files.write(folder.resolve("My branch.JPG"), MadePictures.jpegWith(jpeg, MadePictures.exif(6, "")));
        page.waitForFileChooser(() -> editor.press("Use your own photo")).setFiles(upload);
        editor.awaitPicture("My-branch");

        growFromOneStroke();
        dropTheTag();
        editJoints();
        cropATenth();

        editor.press("Save");
        assertThat(frame.locator(".caveat").textContent()).contains("link cannot include");
        frame.getByRole(AriaRole.TEXTBOX, new Frame.GetByRoleOptions().setName("Width"))
                .fill("400");
        frame.getByRole(AriaRole.TEXTBOX, new Frame.GetByRoleOptions().setName("Height"))
                .fill("400");
        Bitmap seen = Images.read(editor.download("Save PNG", folder));
        page.keyboard().press("Escape");
        Path content = folder.resolve("exported");
        editor.saveAsContent(content);
        Path embed = editor.saveAsFile(folder.resolve("alone"));
        Tree edited = editor.tree();
        assertThat(Files.readString(embed)).contains("keep=" + edited.value("keep"), "crop=" + edited.value("crop"));

        editor.press("Picture and YAML");
        editor.press("Discard the background");
        frame.getByText("My-branch-cut.png in its photos folder").waitFor();
        assertThat(editor.leavingAsks()).isTrue();
        Bitmap alone = editor.pixelsOf("dialog canvas");
        assertThat(alone.at(100, 400)).isZero();
        assertThat(IntStream.of(alone.pixels()).filter(PhotoEditorIT::isRed)).isEmpty();
        assertSame(seen, editor.exported());
        page.keyboard().press("Escape");
        editor.saveAsFile(folder.resolve("cut"));
        assertThat(editor.leavingAsks()).isFalse();
        assertThat(requests)
                .allMatch(url -> url.startsWith("blob:")
                        || url.startsWith("data:")
                        || url.matches(".*/(icon.svg|arboretum[-a-z]*.js)(\\?v=\\w+)?"));

        Cli.run("build", content, "-o", folder.resolve("rebuilt")).succeeded();
        Tree read = Workspace.read(content, new Problems())
                .galleries()
                .get(0)
                .specimens()
                .get(0)
                .tree();
        assertThat(read).isEqualTo(edited);
        Packaged.run(content, List.of(), "render", read.text(), "--size", "400x400", "-o", "jar.png")
                .succeeded();
        assertSame(seen, Images.read(content.resolve("jar.png")));
        page.navigate(embed.toUri().toString());
        assertSame(seen, editor.exported());
    }

    @Test
    void aPublishedTreeOpensEditsAndExportsInASandbox() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        Files.writeString(
                folder.resolve("out/course.html"),
                "<iframe sandbox=allow-scripts width=900 height=650 src='play.html#" + PUBLISHED + "'></iframe>");
        server.createContext("/", exchange -> {
            try (exchange) {
                byte[] bytes = Files.readAllBytes(
                        folder.resolve("out" + exchange.getRequestURI().getPath()));
                exchange.sendResponseHeaders(200, bytes.length);
                exchange.getResponseBody().write(bytes);
            }
        });
        server.start();
        try {
            open(
                    new Browser.NewContextOptions().setViewportSize(1000, 700),
                    "http://localhost:" + server.getAddress().getPort() + "/course.html");
            Path drawn = folder.resolve("published.png");
            Cli.run("render", "photo", "image=" + photo, "--size", "400x400", "-o", drawn)
                    .succeeded();
            assertSame(editor.exported(), Images.read(drawn));
            assertThat(editor.tree().value("base")).isNotEqualTo("auto");
            editor.press("Edit the picture");
            editor.press("Drop");
            frame.getByLabel("Background tolerance", new Frame.GetByLabelOptions().setExact(true))
                    .fill("25");
            assertThat(editor.tree().value("tolerance")).isEqualTo("25");
            editor.draw(List.of(BranchPhoto.TAG_X + 0.01, BranchPhoto.TAG_Y));
            assertThat(editor.alphaAt(BranchPhoto.TAG_X + 0.01, BranchPhoto.TAG_Y))
                    .isZero();
            assertThat(editor.leavingAsks()).isFalse();
            // The link still names the site's picture, and so works for others.
            assertThat(editor.tree().value("image")).isEqualTo("photos/fork.png");
            editor.press("Picture and YAML");
            assertThat(frame.locator("dialog textarea").inputValue())
                    .contains(
                            "image: \"photos/fork-photo.png\"",
                            "drop: \"" + editor.tree().value("drop"));
            assertThat(editor.pixelsOf("dialog canvas").at(200, 340)).isEqualTo(0xff4a3522);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aPhoneEditsAPaintedTreeAndGrowsAPhotoByTouchAndByKeys() throws IOException {
        open(
                new Browser.NewContextOptions().setViewportSize(375, 667).setHasTouch(true),
                playground("photo?generations=4"));
        assertInView(editor.button("Take a photo"));
        editor.button("Edit").tap();
        editPaintedJointsByKeys();
        editor.press("Done");
        FileChooser camera =
                page.waitForFileChooser(() -> editor.button("Take a photo").tap());
        assertThat(camera.element().getAttribute("capture")).isEqualTo("environment");
        camera.setFiles(
                new FilePayload("desk.png", "image/png", MadePictures.encode(BranchPhoto.onCloth(300, 300), "png")));
        editor.awaitPicture("desk");
        pinchAndDraw();
        drawByKeys();
        assertThat(Axe.of(page).analyze().getViolations()).isEmpty();
        for (int[] screen : new int[][] {{375, 667}, {320, 568}, {667, 320}}) {
            page.setViewportSize(screen[0], screen[1]);
            frame.locator(".toolbox button, .actions button, .hint, .easel, .main > canvas")
                    .all()
                    .forEach(this::assertInView);
        }
        page.setViewportSize(375, 667);
        editor.press("Done");
        assertInView(editor.button("Save"));
    }

    private void pinchAndDraw() {
        String before = editor.tree().text();
        double whole = frame.locator(".sheet").boundingBox().width;
        editor.touch(List.of(0.45, 0.75, 0.55, 0.75), List.of(0.4, 0.75, 0.6, 0.75));
        assertThat(frame.locator(".sheet").boundingBox().width).isCloseTo(2 * whole, within(4.0));
        assertThat(editor.tree().text()).isEqualTo(before);
        editor.touch(List.of(0.5, 0.85), List.of(0.5, 0.6));
        assertKept(0.5, 0.85, 0.5, 0.6);
        editor.button("Undo the last edit").tap();
        assertThat(editor.tree().text()).isEqualTo(before);
        editor.button("Show the whole picture").tap();
    }

    private void drawByKeys() {
        Locator pad = frame.getByRole(AriaRole.APPLICATION);
        for (String key : List.of("Space", "ArrowLeft", "Escape", "ArrowRight", "Space")) {
            pad.press(key);
        }
        assertThat(frame.locator(".easel [aria-live]").textContent()).isEqualTo("Point 1 set at 50% across, 90% down.");
        for (String key : List.of("Shift+ArrowUp", "Shift+ArrowUp", "Shift+ArrowUp", "Enter")) {
            pad.press(key);
        }
        assertKept(0.5, 0.9, 0.5, 0.9 - 90 / frame.locator(".sheet").boundingBox().height);
        assertThat(frame.locator(".hint[role=status]").textContent())
                .startsWith("Your tree has " + editor.joints().size());
    }

    private void editPaintedJointsByKeys() {
        editor.button("Joint 1").press("ArrowDown");
        List<Joint> first = editor.joints();
        editor.button("Joint 1").press("Shift+ArrowDown");
        double height = frame.locator(".sheet").boundingBox().height;
        assertThat(editor.joints().get(0).y()).isCloseTo(first.get(0).y() + 12 / height, within(0.002));
        page.keyboard().press("m");
        assertThat(editor.joints().get(0).mirrored()).isNotEqualTo(first.get(0).mirrored());
        page.keyboard().press("Delete");
        assertThat(editor.joints()).isEqualTo(first.subList(1, first.size()));

        List<Joint> placed = editor.joints();
        editor.press("Drop");
        assertThat(editor.alphaAt(0.5, 0.9)).isEqualTo(255);
        editor.touch(List.of(0.4, 0.9), List.of(0.6, 0.9));
        assertThat(editor.alphaAt(0.5, 0.9)).isZero();
        assertThat(editor.joints()).isEqualTo(placed);
    }

    /** Starts from someone else's link to their own picture. A file that cannot be read changes nothing. */
    private void dropAndPaste() throws IOException {
        page.navigate(playground("photo?image=photos/gone.png"));
        frame.locator(".problem").getByText("A link cannot include").waitFor();
        editor.give("drop", "IMG_1.HEIC", MadePictures.latin("\0\0\0\u0018ftypheic"));
        frame.getByText("cannot read IMG_1.HEIC. Open it in Photos or Preview").waitFor();
        assertThat(editor.tree().value("image")).isEqualTo("photos/gone.png");
        for (String way : List.of("drop", "paste")) {
            editor.give(way, way + ".png", Files.readAllBytes(photo));
            editor.awaitPicture(way);
            frame.getByText("Your tree has").waitFor();
            assertThat(editor.alphaAt(0.1, 0.9)).isZero();
            assertThat(editor.alphaAt(0.5, 0.8)).isEqualTo(255);
        }
        assertThat(editor.tree().value("tolerance")
                        + editor.tree().value("base")
                        + editor.tree().value("lean"))
                .doesNotContain("auto");

        // Stored with red at the top left, and blue below it.
        List<byte[]> turned = MadePictures.oriented(6);
        for (int kind : new int[] {0, 5}) {
            editor.give("drop", "turned" + kind, turned.get(kind));
            editor.awaitPicture("turned" + kind);
            Bitmap shown = editor.pixelsOf(".photo canvas");
            assertThat(List.of(shown.width(), shown.at(0, 0), shown.at(31, 0)))
                    .containsExactly(32, MadePictures.BLUE, MadePictures.RED);
        }

        editor.give(
                "drop", "blank.png", MadePictures.encode(new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB), "png"));
        frame.getByText(Doubt.NO_SUBJECT.symptom().english() + " Draw a line along the branch")
                .waitFor();
        assertThat(frame.getByText("Your tree will grow here.").isVisible()).isTrue();
    }

    private void growFromOneStroke() {
        editor.draw(List.of(0.5, 0.8));
        frame.getByText("Draw a line, not a dot").waitFor();
        editor.draw(BranchPhoto.STROKE);
        assertThat(editor.alphaAt(0.66, 0.26)).isEqualTo(255);
        assertThat(editor.alphaAt(0.2, 0.7)).isZero();
        Base base = Base.parse(editor.tree().value("base"));
        assertThat(Math.hypot(base.x() - 0.5, base.y() - 0.93)).isLessThan(0.05);
        assertThat(base.angle()).isCloseTo(0, within(10.0));
        assertThat(editor.joints()).hasSizeGreaterThan(1);
    }

    private void dropTheTag() {
        editor.press("Drop");
        editor.draw(List.of(
                BranchPhoto.TAG_X + 0.005,
                BranchPhoto.TAG_Y - 0.02,
                BranchPhoto.TAG_X + 0.005,
                BranchPhoto.TAG_Y + 0.02));
        editor.draw(List.of(0.44, 0.85, 0.56, 0.85));
        assertThat(editor.alphaAt(0.5, 0.85)).isZero();
        editor.press("Keep");
        editor.draw(List.of(0.5, 0.88, 0.5, 0.8));
        assertThat(editor.alphaAt(0.5, 0.85)).isEqualTo(255);
        editor.press("Undo");
        assertThat(editor.alphaAt(0.5, 0.85)).isZero();
        editor.press("Undo");
        assertThat(editor.alphaAt(0.5, 0.85)).isEqualTo(255);
        assertThat(editor.alphaAt(BranchPhoto.TAG_X + 0.005, BranchPhoto.TAG_Y)).isZero();
    }

    private void editJoints() {
        editor.press("Joints");
        BoundingBox sheet = frame.locator(".sheet").boundingBox();
        Base foot = Base.parse(editor.tree().value("base"));
        editor.drag(editor.button("Base"), (0.26 - foot.x()) * sheet.width, (0.21 - foot.y()) * sheet.height);
        assertThat(editor.joints()).as("one is on the old foot").anyMatch(joint -> joint.y() > 0.7);
        editor.press("Undo");
        assertThat(Base.parse(editor.tree().value("base"))).isEqualTo(foot);
        editor.drag(editor.button("Joint 1"), 4, 6);
        Joint before = editor.joints().get(0);
        editor.drag(editor.button("Joint 1: direction and size"), 12, 0);
        assertThat(editor.joints().get(0).angle()).isGreaterThan(before.angle());
        editor.press("Mirror");
        assertThat(editor.joints().get(0).mirrored()).isNotEqualTo(before.mirrored());
        int count = editor.joints().size();
        editor.press("Add");
        assertThat(editor.joints()).hasSize(count + 1);
    }

    private void cropATenth() {
        editor.press("Crop");
        List<Joint> placed = editor.joints();
        editor.drag(
                editor.button("Top left corner of the crop"),
                frame.locator(".sheet").boundingBox().width / 10,
                0);
        assertThat(CropBox.parse(editor.tree().value("crop")).left()).isCloseTo(0.1, within(0.005));
        assertThat(editor.joints()).isEqualTo(placed);
    }

    private void assertKept(double... places) {
        Stroke stroke = Stroke.parseAll("keep", editor.tree().value("keep")).get(0);
        assertThat(new double[] {stroke.x(0), stroke.y(0), stroke.x(1), stroke.y(1)})
                .containsExactly(places, within(0.005));
    }

    /** It lies within the screen, and nothing covers its middle. */
    private void assertInView(Locator part) {
        assertThat(part.evaluate("""
                part => {
                  const box = part.getBoundingClientRect();
                  const top = part.getRootNode().elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
                  return part.contains(top) && Math.min(box.width, box.height) >= 30 && Math.min(box.x, box.y) >= 0
                      && box.right <= innerWidth && box.bottom <= innerHeight || part.outerHTML;
                }""")).isEqualTo(true);
    }

    private static String playground(String tree) {
        return folder.resolve("out/play.html").toUri() + "#" + tree;
    }

    private void open(Browser.NewContextOptions options, String address) {
        window = Chromium.window(options);
        Chromium.leaveThumbnailsEmpty(window);
        window.setDefaultTimeout(90_000);
        page = window.newPage();
        page.onPageError(errors::add);
        page.navigate(address);
        frame = page.frames().get(page.frames().size() - 1);
        editor = new PhotoEditorPage(frame);
        editor.settle();
    }

    /** A canvas rounds the colours of nearly clear pixels, so the two are not equal to the bit. */
    private static void assertSame(Bitmap one, Bitmap other) {
        Bitmap blank = new Bitmap(
                400, 400, IntStream.range(0, 400 * 400).map(i -> one.at(0, 0)).toArray());
        assertThat(Images.meanDifference(one, blank)).isGreaterThan(3);
        assertThat(Images.meanDifference(one, other)).isLessThan(0.1);
    }

    private static boolean isRed(int pixel) {
        return pixel >>> 24 > 0x80 && ((pixel >> 16) & 0xff) > 200 && (pixel & 0xff) < 60;
    }
}
