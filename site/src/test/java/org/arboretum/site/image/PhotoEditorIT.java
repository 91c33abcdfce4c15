package org.arboretum.site.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.link.Link;
import org.arboretum.site.content.ContentFolder;
import org.arboretum.site.content.ContentReader;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.arboretum.site.testing.Packaged;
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
        // Stored on its side, as a phone would: only a browser that obeys EXIF finds the tag where it is erased below.
        byte[] jpeg = MadePictures.encode(BranchPhoto.onItsSide(500), "jpeg");
        Path upload =
                Files.write(folder.resolve("My branch.JPG"), MadePictures.jpegWith(jpeg, MadePictures.exif(6, "")));
        page.waitForFileChooser(() -> press("Use your own photo")).setFiles(upload);
        awaitPicture("My-branch");

        editJoints();
        eraseTheTag();
        cropATenth();

        press("Save");
        assertThat(frame.locator(".caveat").textContent()).contains("link cannot carry");
        frame.getByLabel("Width").fill("400");
        frame.getByLabel("Height").fill("400");
        Bitmap seen = Images.read(download("Save PNG", folder));
        page.keyboard().press("Escape");
        press("Cut-out and YAML");
        Path content = folder.resolve("exported");
        Bitmap cutOut = Images.read(download("Save the cut-out", content.resolve("photos")));
        download("Save the YAML", content);
        page.keyboard().press("Escape");
        press("Embed");
        Path embed = download("Download tree.html", folder.resolve("alone"));
        assertThat(requests)
                .allMatch(url -> url.startsWith("blob:") || url.startsWith("data:") || url.contains("/icon.svg"));

        assertThat(cutOut.width()).isCloseTo(450, within(2));
        assertThat(IntStream.of(cutOut.pixels()).filter(PhotoEditorIT::isRed)).isEmpty();
        Cli.run("build", content, "-o", folder.resolve("rebuilt")).succeeded();
        Tree read = ContentReader.read(new ContentFolder(content), new Problems())
                .galleries()
                .get(0)
                .specimens()
                .get(0)
                .tree();
        Packaged.run(content, List.of(), "render", read.text(), "--size", "400x400", "-o", "jar.png")
                .succeeded();
        assertSame(seen, Images.read(content.resolve("jar.png")));
        page.navigate(embed.toUri().toString());
        assertSame(seen, exported());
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
            assertSame(exported(), Images.read(drawn));
            press("Erase");
            dab(BranchPhoto.TAG_X, BranchPhoto.TAG_Y);
            press("Cut-out and YAML");
            assertThat(frame.locator("dialog textarea").inputValue()).contains("image: \"photos/fork-cut.png\"");
            Bitmap offered = pixelsOf(frame.locator("dialog canvas"));
            assertThat(offered.at((int) (400 * BranchPhoto.TAG_X), (int) (400 * BranchPhoto.TAG_Y)))
                    .isZero();
            assertThat(offered.at(200, 340)).isEqualTo(0xff4a3522);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aPaintedTreeIsEditedByKeysAndByTouchOnAPhone() {
        open(new Browser.NewContextOptions().setViewportSize(375, 740).setHasTouch(true), playground("photo"));
        button("Joints").tap();
        button("Joint 1").press("ArrowDown");
        List<Joint> first = joints();
        button("Joint 1").press("Shift+ArrowDown");
        double height = frame.locator(".sheet").boundingBox().height;
        assertThat(joints().get(0).y()).isCloseTo(first.get(0).y() + 12 / height, within(0.002));
        page.keyboard().press("m");
        assertThat(joints().get(0).mirrored()).isNotEqualTo(first.get(0).mirrored());
        page.keyboard().press("Delete");
        assertThat(joints()).isEqualTo(first.subList(1, first.size()));

        Base base = Base.parse(tree().value("base"));
        BoundingBox dot = button("Base").boundingBox();
        CDPSession screen = window.newCDPSession(page);
        for (int step = 0; step < 3; step++) {
            String type = List.of("touchStart", "touchMove", "touchEnd").get(step);
            String point = step == 2 ? "" : "{x:" + (dot.x + 12) + ",y:" + (dot.y + 12 - 30 * step) + "}";
            String event = "{type:" + type + ",touchPoints:[" + point + "]}";
            screen.send(
                    "Input.dispatchTouchEvent", JsonParser.parseString(event).getAsJsonObject());
        }
        assertThat(Base.parse(tree().value("base")).y()).isCloseTo(base.y() - 30 / height, within(0.005));
        assertThat(new AxeBuilder(page).analyze().getViolations()).isEmpty();

        press("Erase");
        List<Joint> placed = joints();
        Bitmap whole = pixelsOf(frame.locator(".cut"));
        frame.locator(".brush").press("Shift+ArrowDown");
        assertThat(Images.meanDifference(whole, pixelsOf(frame.locator(".cut"))))
                .isPositive();
        assertThat(joints()).isEqualTo(placed);
    }

    /** Starts from someone else's link to their own picture. A file that cannot be read changes nothing. */
    private void dropAndPaste() throws IOException {
        page.navigate(playground("photo?image=photos/gone.png"));
        frame.locator(".problem").getByText("A link cannot carry").waitFor();
        give("drop", "IMG_1.HEIC", MadePictures.latin("\0\0\0\u0018ftypheic"));
        frame.getByText("cannot read IMG_1.HEIC. Open it in Photos or Preview").waitFor();
        assertThat(tree().value("image")).isEqualTo("photos/gone.png");
        for (String way : List.of("drop", "paste")) {
            give(way, way + ".png", Files.readAllBytes(photo));
            awaitPicture(way);
            button("Joint 2").waitFor();
            assertThat(alphaAt(0.1, 0.9)).isZero();
            assertThat(alphaAt(0.5, 0.8)).isEqualTo(255);
        }
    }

    private void editJoints() {
        drag(button("Joint 1"), 4, 6);
        Joint before = joints().get(0);
        drag(button("Joint 1: direction and size"), 12, 0);
        assertThat(joints().get(0).angle()).isGreaterThan(before.angle());
        press("Mirror");
        assertThat(joints().get(0).mirrored()).isNotEqualTo(before.mirrored());
        int count = joints().size();
        press("Add");
        assertThat(joints()).hasSize(count + 1);
    }

    private void eraseTheTag() {
        press("Erase");
        frame.getByLabel("Background tolerance", new Frame.GetByLabelOptions().setExact(true))
                .fill("25");
        assertThat(alphaAt(BranchPhoto.TAG_X, BranchPhoto.TAG_Y)).isEqualTo(255);
        dab(BranchPhoto.TAG_X + 0.015, BranchPhoto.TAG_Y);
        assertThat(alphaAt(BranchPhoto.TAG_X, BranchPhoto.TAG_Y)).isZero();
        dab(0.5, 0.85);
        press("Restore");
        assertThat(alphaAt(0.5, 0.85)).isZero();
        dab(0.5, 0.85);
        assertThat(alphaAt(0.5, 0.85)).isEqualTo(255);
        press("Undo");
        assertThat(alphaAt(0.5, 0.85)).isZero();
        press("Redo");
    }

    private void cropATenth() {
        press("Crop");
        double baseX = Base.parse(tree().value("base")).x();
        drag(button("Top left corner of the crop"), frame.locator(".sheet").boundingBox().width / 10, 0);
        assertThat(Base.parse(tree().value("base")).x()).isCloseTo((baseX - 0.1) / 0.9, within(0.01));
    }

    private static String playground(String tree) {
        return folder.resolve("out/play.html").toUri() + "#" + tree;
    }

    private void open(Browser.NewContextOptions options, String address) {
        window = Chromium.window(options);
        window.setDefaultTimeout(90_000);
        page = window.newPage();
        page.onPageError(errors::add);
        page.navigate(address);
        frame = page.frames().get(page.frames().size() - 1);
        settle();
    }

    private void awaitPicture(String stem) {
        frame.waitForFunction("stem => document.querySelector('fractal-tree').tree.includes(stem + '-cut')", stem);
        settle();
    }

    private void settle() {
        frame.locator("fractal-tree[page]:is([data-state=ready],[data-state=error])")
                .waitFor();
    }

    private Locator button(String name) {
        return frame.getByRole(
                AriaRole.BUTTON, new Frame.GetByRoleOptions().setName(name).setExact(true));
    }

    private void press(String name) {
        button(name).click();
    }

    private void drag(Locator handle, double across, double down) {
        BoundingBox box = handle.boundingBox();
        double x = box.x + box.width / 2;
        double y = box.y + box.height / 2;
        page.mouse().move(x, y);
        page.mouse().down();
        page.mouse().move(x + across, y + down, new Mouse.MoveOptions().setSteps(2));
        page.mouse().up();
    }

    private void dab(double x, double y) {
        BoundingBox sheet = frame.locator(".sheet").boundingBox();
        page.mouse().click(sheet.x + x * sheet.width, sheet.y + y * sheet.height);
    }

    private void give(String way, String name, byte[] bytes) {
        frame.evaluate("""
                ([way, name, base64]) => {
                  const data = new DataTransfer();
                  data.items.add(new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name));
                  dispatchEvent(way == 'drop' ? new DragEvent(way, {dataTransfer: data})
                                              : new ClipboardEvent(way, {clipboardData: data}));
                }""", List.of(way, name, Base64.getEncoder().encodeToString(bytes)));
    }

    private Path download(String label, Path into) {
        Download download = page.waitForDownload(() -> press(label));
        Path file = into.resolve(download.suggestedFilename());
        download.saveAs(file);
        return file;
    }

    private Tree tree() {
        settle();
        return Link.parse((String) frame.evaluate("document.querySelector('fractal-tree').tree"))
                .tree();
    }

    private List<Joint> joints() {
        return Joint.parseAll(tree().value("joints"));
    }

    private int alphaAt(double x, double y) {
        settle();
        Bitmap cutOut = pixelsOf(frame.locator(".cut"));
        return cutOut.at((int) (x * cutOut.width()), (int) (y * cutOut.height())) >>> 24;
    }

    private Bitmap exported() {
        settle();
        return decode(frame.evaluate("""
                async () => {
                  const png = await document.querySelector('fractal-tree').export('png', 400, 400);
                  const reader = new FileReader();
                  await new Promise(done => { reader.onload = done; reader.readAsDataURL(png); });
                  return reader.result;
                }"""));
    }

    private static Bitmap pixelsOf(Locator canvas) {
        return decode(canvas.evaluate("canvas => canvas.toDataURL()"));
    }

    private static Bitmap decode(Object dataUrl) {
        String text = (String) dataUrl;
        return Images.decode(Base64.getDecoder().decode(text.substring(text.indexOf(',') + 1)));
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
